// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Seeded networks whose structure is known, the same with every standard
// library.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_PLANTED_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_PLANTED_HPP

#include "generators.hpp"

#include <functional>
#include <string>
#include <vector>

namespace core_periphery::benchmarks
{

// Vertices are in shuffled order. An edge of weight w is listed w times.
struct planted_network
{
    std::vector<edge_list> layers;
    std::vector<bool> in_core;
    // Only where tiers were planted: each vertex's, from 1.
    std::vector<std::size_t> tier = {};
};

struct planted_family
{
    std::string name;
    std::function<planted_network(std::uint64_t seed)> make;
};

// Each has one layer of 1,000 vertices, and no weights.
std::vector<planted_family> ten_families();
planted_network three_pairs(std::uint64_t seed);
planted_network five_layers(std::uint64_t seed);
planted_network poisson_weights(std::uint64_t seed);

// Cores among 600 vertices that break the block model: heavy tails, a periphery
// of communities, a cluster beside the core, and a periphery without edges.
std::vector<planted_family> four_families();
std::vector<planted_family> tiered_families();

// Even degrees, lattices, clumps in space, communities and two sides.
std::vector<planted_family> families_without_core(std::uint32_t size);
// Uneven degrees, and nothing else.
std::vector<planted_family> smooth_families(std::uint32_t size);

// Layers without structure: independent ones that each lack some vertices, and
// samples of the edges of one graph.
std::vector<planted_family> families_with_gaps();
std::vector<planted_family> families_of_samples();

// Graphs with nothing planted: of even degrees, and of two power laws.
std::vector<planted_family> families_without_groups();

double matthews_correlation(
    const std::vector<bool>& found, const std::vector<bool>& planted);

} // namespace core_periphery::benchmarks

#endif
