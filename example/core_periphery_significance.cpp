// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_significance.hpp>

#include <iostream>
#include <random>

int main()
{
    namespace bg = boost::graph;
    // A ring of 60 vertices, of which every tenth is in a clique.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (int v = 0; v < 60; ++v)
        add_edge(v, (v + 1) % 60, g);
    for (int u = 0; u < 60; u += 10)
        for (int v = 0; v < u; v += 10)
            add_edge(u, v, g);

    const auto test = bg::core_periphery_significance(g, 99, std::mt19937(1));

    std::cout << "tested core:";
    for (const std::size_t index : test.core_indices)
        std::cout << ' ' << index;
    std::cout << "\np = " << test.p_value << '\n';
    return 0;
}
