// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The field's other methods, on a core of five with two leaves each.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery.hpp>

#include <iostream>
#include <random>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (int u = 0; u < 5; ++u)
        for (int v = 0; v < u; ++v)
            add_edge(u, v, g);
    for (int leaf = 5; leaf < 15; ++leaf)
        add_edge(leaf % 5, leaf, g);
    std::vector<char> in_core(num_vertices(g));
    std::vector<double> value(num_vertices(g));
    std::cout.precision(3);

    const auto blocks
        = bg::block_model_partition(g, in_core.data(), value.data());
    if (blocks.verdict == bg::block_model_verdict::core)
        std::cout << "block model: " << blocks.core_size << " vertices, "
                  << blocks.log_likelihood
                  << " nats; vertex 0 is in with probability " << value[0]
                  << '\n';

    const auto fit = bg::correlation_partition(g, in_core.data());
    std::cout << "correlation: " << fit.core_size
              << " vertices, r = " << fit.correlation << '\n';

    bg::minres_coreness(g, value.data(), in_core.data());
    std::cout << "MINRES: " << value[0] << " in the core, " << value[5]
              << " for a leaf\n";

    std::cout << "centralization: "
              << bg::rossa_profile(g, value.data()).centralization << '\n';
    std::cout << "density above degree 1: "
              << bg::rich_club_curve(g)[1].coefficient << '\n';

    std::vector<std::size_t> group(num_vertices(g));
    const auto found = bg::kojaku_masuda_partition(
        g, group.data(), in_core.data(), 100, std::mt19937(1));
    std::cout << "the best group is "
              << (found.groups[0].significant ? "significant" : "noise")
              << '\n';
    return 0;
}
