// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Graphs without structure, drawn without the library's rewiring, and numbered
// as the readers number a sorted edge list.

#ifndef CORE_PERIPHERY_TEST_SUPPORT_NULL_GRAPHS_HPP
#define CORE_PERIPHERY_TEST_SUPPORT_NULL_GRAPHS_HPP

#include "graphs.hpp"

#include <cmath>
#include <set>

namespace support
{

enum class family
{
    regular,
    two_degrees,
    uniform,
    power_law
};

using pair_set = std::set<std::pair<std::size_t, std::size_t>>;

// Every simple graph with these degrees is equally likely, as a pairing with a
// loop or a repeat is thrown away whole.
inline pair_set with_degrees(
    const std::vector<std::size_t>& degrees, std::mt19937& random)
{
    std::vector<std::size_t> ends;
    for (std::size_t v = 0; v < degrees.size(); ++v)
        ends.insert(ends.end(), degrees[v], v);
    pair_set pairs;
    while (2 * pairs.size() < ends.size())
    {
        const std::size_t i = 2 * pairs.size();
        for (const std::size_t j : {i, i + 1})
            std::swap(ends[j], ends[j + random() % (ends.size() - j)]);
        if (ends[i] == ends[i + 1]
            || !pairs.insert(std::minmax(ends[i], ends[i + 1])).second)
            pairs.clear();
    }
    return pairs;
}

// Each pair with a chance whose odds are the product of its ends' weights.
// That too makes all graphs of equal degrees equally likely.
inline pair_set with_power_law(std::size_t n, std::mt19937& random)
{
    pair_set pairs;
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < u; ++v)
        {
            const double odds = 0.7 * std::cbrt(static_cast<double>(n))
                / std::pow(static_cast<double>((u + 1) * (v + 1)), 2.0 / 3);
            if (static_cast<double>(random())
                < odds / (1 + odds) * 4294967296.0)
                pairs.emplace(v, u);
        }
    return pairs;
}

// n must be a multiple of 4.
inline pair_set null_pairs(family kind, std::size_t n, std::mt19937& random)
{
    if (kind == family::power_law)
        return with_power_law(n, random);
    if (kind != family::uniform)
    {
        std::vector<std::size_t> degrees(n, 4);
        for (std::size_t v = 0; kind == family::two_degrees && v < n; v += 2)
            degrees[v] = 3;
        return with_degrees(degrees, random);
    }
    pair_set pairs;
    while (pairs.size() < 2 * n)
    {
        const std::size_t u = random() % n;
        const std::size_t v = random() % n;
        if (u != v)
            pairs.insert(std::minmax(u, v));
    }
    return pairs;
}

// Vertices are numbered by first appearance, through all layers in turn.
inline std::vector<edge_list> null_layers(
    family kind, std::size_t n, std::size_t count, std::mt19937& random)
{
    std::map<std::size_t, std::size_t> numbers;
    const auto number = [&](std::size_t v)
    { return numbers.emplace(v, numbers.size()).first->second; };
    std::vector<edge_list> layers(count);
    for (edge_list& layer : layers)
        for (const auto& pair : null_pairs(kind, n, random))
        {
            const std::size_t u = number(pair.first);
            layer.link(u, number(pair.second));
        }
    return layers;
}

} // namespace support

#endif
