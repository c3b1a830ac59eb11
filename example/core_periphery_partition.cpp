// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/rich_core.hpp>

#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Vertices 0 to 3 are all linked. Vertex 4 is a hub with three leaves.
    const std::vector<std::pair<int, int>> links = {{0, 1}, {0, 2}, {0, 3},
        {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 4}, {4, 5}, {4, 6}, {4, 7}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 8);

    std::vector<char> in_core(num_vertices(g));
    const auto mcc = bg::core_periphery_partition(g, in_core.data());
    std::cout << "MCC-D: " << mcc.core_size << " vertices of density "
              << mcc.core_density << (in_core[4] ? ", with" : ", without")
              << " the hub\n";

    std::vector<std::size_t> members;
    const auto rich = bg::core_periphery_members(
        g, std::back_inserter(members), bg::rich_core());
    std::cout << "rich-core: " << rich.core_size << " vertices of density "
              << rich.core_density << ", led by vertex " << members.front()
              << '\n';
    return 0;
}
