// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/multiplex_greedy_rank_clique.hpp>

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

    std::vector<std::size_t> clique;
    bg::multiplex_greedy_rank_clique(layers, std::back_inserter(clique));
    std::cout << clique.size() << " towns are all linked by road or rail\n";

    bg::core_periphery_options options;
    options.pairs = bg::linked_in::every_layer;
    clique.clear();
    bg::multiplex_greedy_rank_clique(
        layers, std::back_inserter(clique), options);
    std::cout << clique.size() << " towns are all linked by both\n";
    return 0;
}
