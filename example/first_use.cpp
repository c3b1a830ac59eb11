// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>

#include <iostream>
#include <vector>

int main()
{
    const std::vector<std::pair<int, int>> links = {{0, 1}, {0, 2}, {0, 3},
        {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 5}, {2, 6}, {4, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 7);

    std::vector<char> in_core(num_vertices(g));
    const auto result
        = boost::graph::core_periphery_partition(g, in_core.data());

    std::cout << "core of density " << result.core_density << ":";
    for (std::size_t v = 0; v < in_core.size(); ++v)
        if (in_core[v])
            std::cout << ' ' << v;
    std::cout << '\n';
    return 0;
}
