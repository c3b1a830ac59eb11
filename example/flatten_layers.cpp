// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/flatten_layers.hpp>

#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    const std::vector<std::pair<int, int>> road
        = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {0, 4}, {1, 5}};
    const std::vector<std::pair<int, int>> rail
        = {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {0, 3}, {0, 4}};
    std::vector<
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>>
        layers;
    layers.emplace_back(road.begin(), road.end(), 6);
    layers.emplace_back(rail.begin(), rail.end(), 6);

    std::vector<std::size_t> original;
    const boost::simple_graph all
        = bg::flatten_layers(layers, std::back_inserter(original));
    std::cout << num_edges(all) << " pairs are linked by road or rail\n";

    std::vector<std::size_t> core;
    bg::core_periphery_members(all, std::back_inserter(core));
    std::cout << "core:";
    for (const std::size_t v : core)
        std::cout << ' ' << original[v];
    std::cout << '\n';
    return 0;
}
