// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Seeded graphs for the benchmarks, the same with every standard library.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_GENERATORS_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_GENERATORS_HPP

#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace core_periphery::benchmarks
{

struct edge_list
{
    std::size_t vertices = 0;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
};

// A power law of exponent 2.5 and mean degree 12, with shuffled ids and edges
// in no order. Like real files it holds a few loops and repeats.
edge_list chung_lu(std::size_t edges, std::uint64_t seed);

// The same on any number of vertices, a few thousand edges at a time.
void chung_lu_in_parts(std::size_t vertices, std::size_t edges,
    std::uint64_t seed, const std::function<void(const edge_list&)>& take);

// Shapes that tempt an algorithm to turn quadratic, each of about size edges.
edge_list star(std::size_t size);
edge_list path(std::size_t size);
edge_list grid(std::size_t size);
edge_list clique(std::size_t size);
edge_list small_components(std::size_t size);
// It has the most shells that so many edges allow, about sqrt(size).
edge_list many_shells(std::size_t size);

// A layer that holds only its own vertices, the i-th of which is shared[i].
struct small_layer
{
    edge_list graph;
    std::vector<std::uint32_t> shared;
};

// Layers of about 1,000 vertices and 3,000 edges, each overlapping the next.
std::vector<small_layer> small_layers(std::size_t count, std::uint64_t seed);

} // namespace core_periphery::benchmarks

#endif
