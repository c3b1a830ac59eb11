// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A CSR graph is always directed. One arc for each edge is enough.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery/coreness.hpp>

#include <iostream>
#include <vector>

int main()
{
    const std::vector<std::pair<std::size_t, std::size_t>> arcs = {{0, 1},
        {0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 5}, {2, 3}, {2, 6}, {4, 5}};
    const boost::compressed_sparse_row_graph<> g(
        boost::edges_are_sorted, arcs.begin(), arcs.end(), 7);

    std::vector<int> k(num_vertices(g));
    const std::size_t largest = boost::graph::coreness(g, k.data());

    std::cout << "coreness up to " << largest << ":";
    for (const int value : k)
        std::cout << ' ' << value;
    std::cout << '\n';
    return 0;
}
