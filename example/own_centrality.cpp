// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// MCC with betweenness as the centrality within each k-core.

#include <boost/graph/betweenness_centrality.hpp>
#include <boost/graph/core_periphery/core_periphery_profile.hpp>
#include <boost/graph/core_periphery/mcc.hpp>

#include <iostream>
#include <vector>

int main()
{
    // Two triangles joined through vertex 3: one 2-core.
    const std::vector<std::pair<int, int>> links
        = {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {4, 6}, {5, 6}};
    const boost::simple_graph g(links.begin(), links.end(), 7);

    const auto betweenness = [](const boost::simple_graph& core, auto out)
    { boost::brandes_betweenness_centrality(core, out); };

    std::vector<int> rank(num_vertices(g));
    boost::graph::richness_rank(g, rank.data(), boost::graph::mcc(betweenness));

    std::cout << "ranks:";
    for (const int r : rank)
        std::cout << ' ' << r;
    std::cout << '\n';
    return 0;
}
