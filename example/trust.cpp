// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Can the core be trusted? Its fit, its stability, and a test against chance.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/borgatti_everett_partition.hpp>
#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/core_periphery_significance.hpp>
#include <boost/graph/core_periphery/core_periphery_stability.hpp>

#include <iostream>
#include <random>
#include <vector>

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

    std::vector<char> in_core(num_vertices(g));
    bg::core_periphery_partition(g, in_core.data());
    const auto fit = bg::core_periphery_fit(g, in_core.data());
    std::cout << "densities " << fit.core_density << ", " << fit.between_density
              << ", " << fit.periphery_density << '\n';

    std::mt19937 random(1);
    std::vector<double> share(num_vertices(g));
    const auto ties = bg::core_periphery_stability(g, share.data(), 99, random);
    std::cout << "core sizes " << ties.min_core_size << " to "
              << ties.max_core_size << '\n';

    const auto test = bg::core_periphery_significance(g, 99, random);
    std::cout << "p = " << test.p_value << '\n';

    const auto baseline = bg::borgatti_everett_partition(g, in_core.data());
    std::cout << "Borgatti-Everett: " << baseline.core_size << " vertices, "
              << baseline.errors << " errors\n";
    return 0;
}
