// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>

#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Vertices 0 to 3 are all linked, and 4 to 6 hang from them.
    const std::vector<std::pair<int, int>> links = {{0, 1}, {0, 2}, {0, 3},
        {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 5}, {2, 6}, {4, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 7);

    // Ranks the vertices by the sum of their neighbours' degrees.
    const auto reach = [](const auto& graph, auto /*index*/, auto out)
    {
        for (const auto v : boost::make_iterator_range(vertices(graph)))
        {
            bg::richness_value value;
            for (const auto u :
                boost::make_iterator_range(adjacent_vertices(v, graph)))
                value.level += static_cast<double>(out_degree(u, graph));
            put(out, v, value);
        }
    };

    std::vector<std::size_t> core;
    bg::core_periphery_members(g, std::back_inserter(core), reach);
    std::cout << "core:";
    for (const std::size_t v : core)
        std::cout << ' ' << v;
    std::cout << '\n';
    return 0;
}
