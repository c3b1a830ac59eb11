// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "generators.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace core_periphery::benchmarks
{
namespace
{

void link(edge_list& g, std::size_t u, std::size_t v)
{
    g.edges.emplace_back(
        static_cast<std::uint32_t>(u), static_cast<std::uint32_t>(v));
    g.vertices = std::max({g.vertices, u + 1, v + 1});
}

std::size_t root_of(std::size_t square)
{
    return static_cast<std::size_t>(std::sqrt(static_cast<double>(square)));
}

std::vector<std::uint32_t> shuffled_ids(
    std::size_t vertices, std::mt19937_64& generator)
{
    std::vector<std::uint32_t> id(vertices);
    std::iota(id.begin(), id.end(), 0);
    for (std::size_t i = vertices; i > 1; --i)
        std::swap(id[i - 1], id[generator() % i]);
    return id;
}

edge_list power_law(const std::vector<std::uint32_t>& id, std::size_t edges,
    std::mt19937_64& generator)
{
    const std::size_t vertices = id.size();
    // Vertex i has a weight of i^(-2/3), whose integral is a cube root.
    const double top = std::cbrt(static_cast<double>(vertices) + 1);
    const auto draw = [&]
    {
        const double root = 1
            + (top - 1)
                * std::ldexp(static_cast<double>(generator() >> 11), -53);
        return id[std::min(
                      static_cast<std::size_t>(root * root * root), vertices)
            - 1];
    };
    edge_list g;
    g.vertices = vertices;
    g.edges.resize(edges);
    for (auto& [u, v] : g.edges)
    {
        u = draw();
        v = draw();
    }
    return g;
}

} // namespace

edge_list chung_lu(std::size_t edges, std::uint64_t seed)
{
    std::mt19937_64 generator(seed);
    return power_law(shuffled_ids(edges / 6 + 1, generator), edges, generator);
}

void chung_lu_in_parts(std::size_t vertices, std::size_t edges,
    std::uint64_t seed, const std::function<void(const edge_list&)>& take)
{
    constexpr std::size_t part = 4096;
    std::mt19937_64 generator(seed);
    const std::vector<std::uint32_t> id = shuffled_ids(vertices, generator);
    for (std::size_t done = 0; done < edges; done += part)
        take(power_law(id, std::min(part, edges - done), generator));
}

edge_list star(std::size_t size)
{
    edge_list g;
    for (std::size_t v = 1; v <= size; ++v)
        link(g, 0, v);
    return g;
}

edge_list path(std::size_t size)
{
    edge_list g;
    for (std::size_t v = 1; v <= size; ++v)
        link(g, v - 1, v);
    return g;
}

edge_list grid(std::size_t size)
{
    edge_list g;
    const std::size_t side = root_of(size / 2);
    for (std::size_t v = 0; v < side * side; ++v)
    {
        if (v % side != 0)
            link(g, v - 1, v);
        if (v >= side)
            link(g, v - side, v);
    }
    return g;
}

edge_list clique(std::size_t size)
{
    edge_list g;
    for (std::size_t v = 1, n = root_of(2 * size); v < n; ++v)
        for (std::size_t u = 0; u < v; ++u)
            link(g, u, v);
    return g;
}

// Triangles with a tail: irregular, so that each needs its own eigenproblem.
edge_list small_components(std::size_t size)
{
    edge_list g;
    for (std::size_t v = 0; v < size; v += 4)
    {
        link(g, v, v + 1);
        link(g, v, v + 2);
        link(g, v + 1, v + 2);
        link(g, v + 2, v + 3);
    }
    return g;
}

edge_list many_shells(std::size_t size)
{
    edge_list g;
    for (std::size_t v = 1, n = 2 * root_of(size); v < n; ++v)
        for (std::size_t u = 0; u < v && u + v < n; ++u)
            link(g, u, v);
    return g;
}

std::vector<small_layer> small_layers(std::size_t count, std::uint64_t seed)
{
    std::mt19937_64 generator(seed);
    std::vector<small_layer> layers(count);
    for (std::size_t l = 0; l < count; ++l)
    {
        layers[l].graph
            = power_law(shuffled_ids(1100, generator), 3000, generator);
        layers[l].shared.resize(1100);
        std::iota(layers[l].shared.begin(), layers[l].shared.end(),
            static_cast<std::uint32_t>(l * 1000));
    }
    return layers;
}

} // namespace core_periphery::benchmarks
