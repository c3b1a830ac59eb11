// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_tiers.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Vertices 0 to 3 are linked to all others. Each of 4 to 19 is linked to
    // half of its own kind, and to a quarter of the outermost 80.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (int u = 0; u < 20; ++u)
        for (int v = u + 1; v < 100; ++v)
            if (u < 4 || (u + v) % (v < 20 ? 2 : 4) == 0)
                add_edge(u, v, g);

    std::vector<int> tier(num_vertices(g));
    const auto result = bg::core_periphery_tiers(g, tier.data());

    std::cout.precision(2);
    for (const auto& each : result.tiers)
        std::cout << each.size << " vertices of density " << each.density
                  << '\n';
    std::cout << "vertex 10 is in tier " << tier[10] << '\n';
    return 0;
}
