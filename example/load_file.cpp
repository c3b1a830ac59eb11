// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Loads a file in any of the formats, with its labels and weights. This one is
// C++17, and links with CorePeriphery::io.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/weighted_rich_core.hpp>
#include <core_periphery/io/read_graph.hpp>

#include <iostream>
#include <iterator>
#include <string>
#include <vector>

int main(int argc, char** argv)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::property<boost::vertex_name_t, std::string>,
        boost::property<boost::edge_weight_t, double>>
        g;
    const auto name = get(boost::vertex_name, g);
    const auto weight = get(boost::edge_weight, g);
    try
    {
        core_periphery::io::read_graph(
            argc > 1 ? argv[1] : "data/les_miserables.txt", g, name, weight);
    }
    catch (const core_periphery::io::read_error& error)
    {
        std::cerr << error.what() << '\n';
        return 1;
    }

    std::vector<std::size_t> core;
    boost::graph::core_periphery_members(
        g, std::back_inserter(core), boost::graph::weighted_rich_core(weight));
    for (const std::size_t v : core)
        std::cout << name[v] << '\n';
}
