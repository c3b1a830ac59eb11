// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/directed_coreness.hpp>
#include <boost/graph/core_periphery/strength_coreness.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // 0 and 1 trade with each other, 2 only buys, and 3 only sells.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, double>
        g;
    add_edge(0, 1, 2.0, g);
    add_edge(1, 0, 3.0, g);
    add_edge(0, 2, 1.0, g);
    add_edge(1, 2, 1.0, g);
    add_edge(3, 0, 0.5, g);

    std::vector<int> in(4), out(4);
    std::vector<double> strength(4);
    bg::directed_coreness(g, in.data(), bg::counted_arcs::in);
    bg::directed_coreness(g, out.data(), bg::counted_arcs::out);
    bg::strength_coreness(g, strength.data(), get(boost::edge_bundle, g));

    for (std::size_t v = 0; v < 4; ++v)
        std::cout << v << ": in " << in[v] << ", out " << out[v]
                  << ", strength " << strength[v] << '\n';
    return 0;
}
