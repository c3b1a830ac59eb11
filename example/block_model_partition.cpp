// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/block_model_partition.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Vertices 0 to 4 are all linked, and each of the others hangs from two.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (int u = 0; u < 5; ++u)
        for (int v = 0; v < u; ++v)
            add_edge(u, v, g);
    for (int v = 5; v < 25; ++v)
    {
        add_edge(v, v % 5, g);
        add_edge(v, (v + 1) % 5, g);
    }

    std::vector<char> in_core(num_vertices(g));
    std::vector<double> probability(num_vertices(g));
    const auto result
        = bg::block_model_partition(g, in_core.data(), probability.data());

    std::cout.precision(3);
    if (result.verdict == bg::block_model_verdict::core)
        std::cout << "a core of " << result.core_size << " vertices\n"
                  << "chance of a link between core and periphery: "
                  << result.layers[0].between
                  << "\nprobability that vertex 0 is in the core: "
                  << probability[0] << '\n';
    return 0;
}
