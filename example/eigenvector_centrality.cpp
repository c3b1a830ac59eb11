// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A star is bipartite, which defeats plain power iteration.

#include <boost/graph/core_periphery/eigenvector_centrality.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <iostream>
#include <vector>

int main()
{
    const std::vector<std::pair<int, int>> links
        = {{0, 1}, {0, 2}, {0, 3}, {0, 4}};
    const boost::simple_graph g(links.begin(), links.end(), 5);

    std::vector<double> x(num_vertices(g));
    const auto result = boost::graph::eigenvector_centrality(g, x.data());

    std::cout << "eigenvalue " << result.eigenvalue << ", hub " << x[0]
              << ", leaf " << x[1] << '\n';
    return 0;
}
