// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A multiplex is a vector of graphs whose vertex indices agree.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_partition.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    const std::vector<std::pair<int, int>> road
        = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {0, 4}, {1, 5}, {0, 6}};
    const std::vector<std::pair<int, int>> rail
        = {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {0, 3}, {0, 4}};
    std::vector<
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>>
        layers;
    layers.emplace_back(road.begin(), road.end(), 7);
    layers.emplace_back(rail.begin(), rail.end(), 5);

    bg::core_periphery_options options;
    options.layer_weights = {1, 2}; // Rail counts twice as much as road.
    std::vector<char> in_core(7);
    const auto core = bg::multiplex_core_periphery_partition(
        layers, in_core.data(), options);
    std::cout << core.core_size << " in the core; density " << core.core_density
              << " in all, " << core.layer_densities[0] << " by road, "
              << core.layer_densities[1] << " by rail\n";
    return 0;
}
