// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/maximum_clique.hpp>
#include <boost/graph/core_periphery/minres_coreness.hpp>

#include <iostream>
#include <iterator>
#include <string>
#include <vector>

struct person
{
    std::string name;
    int id = 0;
    bool in_core = false;
    double score = 0;
};

int main()
{
    namespace bg = boost::graph;
    using graph = boost::adjacency_list<boost::listS, boost::listS,
        boost::undirectedS, person>;
    graph g;
    std::vector<graph::vertex_descriptor> v;
    int next_id = 0;
    for (const char* name : {"Ann", "Bo", "Cy", "Di", "Ed", "Flo"})
        v.push_back(add_vertex(person{name, next_id++}, g));
    const int links[][2] = {{0, 1}, {0, 2}, {1, 2}, {0, 3}, {1, 4}, {2, 5}};
    for (const auto& link : links)
        add_edge(v[link[0]], v[link[1]], g);
    const auto index = get(&person::id, g);

    // This algorithm takes a richness, so the index follows one.
    bg::core_periphery_partition(
        g, get(&person::in_core, g), bg::mcc_degree(), index);

    // This one takes weights, so the index follows them.
    bg::minres_coreness(g, get(&person::score, g), boost::dummy_property_map(),
        bg::unweighted(), index);

    // This one takes neither, so the index follows the output.
    std::vector<graph::vertex_descriptor> clique;
    bg::maximum_clique(g, std::back_inserter(clique), index);

    std::cout.precision(2);
    for (const auto u : v)
        std::cout << g[u].name << (g[u].in_core ? ": core" : ": periphery")
                  << ", score " << g[u].score << '\n';
    std::cout << "largest clique:";
    for (const auto u : clique)
        std::cout << ' ' << g[u].name;
    std::cout << '\n';
    return 0;
}
