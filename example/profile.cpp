// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Prints every step of the method for every vertex.

#include <boost/graph/core_periphery/core_periphery_profile.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <iostream>
#include <vector>

int main()
{
    const std::vector<std::pair<int, int>> links = {{0, 1}, {0, 2}, {0, 3},
        {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 5}, {2, 6}, {4, 5}};
    const boost::simple_graph g(links.begin(), links.end(), 7);

    std::vector<boost::graph::vertex_profile> profile(num_vertices(g));
    boost::graph::core_periphery_profile(g, profile.data());

    for (const auto& p : profile)
        std::cout << "rank " << p.rank << ": coreness " << p.level
                  << ", centrality " << p.centrality << ", d+ " << p.d_plus
                  << (p.in_core ? ", core\n" : "\n");
    return 0;
}
