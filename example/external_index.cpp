// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A listS graph has no vertex index, so pass one. Indices need only differ.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>

#include <iostream>
#include <map>
#include <vector>

int main()
{
    using graph
        = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS>;
    graph g;
    std::vector<graph::vertex_descriptor> v;
    std::map<graph::vertex_descriptor, int> id;
    for (const int number : {10, 20, 30, 40, 50})
    {
        v.push_back(add_vertex(g));
        id[v.back()] = number;
    }
    const int links[][2] = {{0, 1}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    for (const auto& link : links)
        add_edge(v[link[0]], v[link[1]], g);

    std::map<graph::vertex_descriptor, bool> in_core;
    boost::graph::core_periphery_partition(g,
        boost::make_assoc_property_map(in_core), boost::graph::mcc_degree(),
        boost::make_assoc_property_map(id));

    for (const auto u : v)
        std::cout << id[u] << (in_core[u] ? ": core\n" : ": periphery\n");
    return 0;
}
