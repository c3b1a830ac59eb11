// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // The repeated pair {1, 0} and the loop {3, 3} are dropped.
    const std::vector<std::pair<int, int>> links
        = {{0, 1}, {1, 0}, {0, 2}, {1, 2}, {2, 3}, {3, 3}};
    const boost::simple_graph g(links.begin(), links.end(), 4);
    std::cout << num_vertices(g) << " vertices, " << num_edges(g) << " edges\n";

    // Neither call copies g, and the second reuses the k-cores of the first.
    std::vector<int> k(num_vertices(g));
    std::cout << "largest coreness: " << bg::coreness(g, k.data()) << '\n';
    std::vector<char> in_core(num_vertices(g));
    std::cout << "core size: "
              << bg::core_periphery_partition(g, in_core.data()).core_size
              << '\n';
    return 0;
}
