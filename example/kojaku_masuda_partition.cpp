// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/kojaku_masuda_partition.hpp>

#include <iostream>
#include <random>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Two groups of twelve, joined by one edge. The first three vertices of
    // each group are linked to all the others in it.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (const int first : {0, 12})
        for (int hub = first; hub < first + 3; ++hub)
            for (int v = hub + 1; v < first + 12; ++v)
                add_edge(hub, v, g);
    add_edge(0, 12, g);

    std::vector<std::size_t> group(num_vertices(g));
    std::vector<char> in_core(num_vertices(g));
    const auto result = bg::kojaku_masuda_partition(
        g, group.data(), in_core.data(), 100, std::mt19937(1));

    for (const auto& found : result.groups)
        std::cout << found.size << " vertices with a core of "
                  << found.core_size
                  << (found.significant ? ": significant\n" : ": noise\n");
    std::cout << "vertex 12 is in the " << (in_core[12] ? "core" : "periphery")
              << " of a group of " << result.groups[group[12]].size << '\n';
    return 0;
}
