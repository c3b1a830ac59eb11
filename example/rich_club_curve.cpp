// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/rich_club_curve.hpp>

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

    const auto curve = bg::normalized_rich_club_curve(g, 99, std::mt19937(1));

    std::cout.precision(2);
    for (const auto& club : {curve[1], curve[2]})
        std::cout << "above degree " << club.degree << ": " << club.vertices
                  << " vertices, density " << club.coefficient
                  << ", p = " << club.p_value << '\n';
    return 0;
}
