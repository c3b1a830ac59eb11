// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Calls every algorithm once, for the checks of compilers and standards.

#include "../support/every_algorithm.hpp"

#include <boost/graph/adjacency_list.hpp>

int main()
{
    using graph
        = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
            boost::no_property, boost::property<boost::edge_weight_t, double>>;
    graph g;
    for (int u = 0; u < 4; ++u)
        for (int v = 0; v < u; ++v)
            add_edge(u, v, 1.0, g);
    add_edge(0, 4, 1.0, g);

    using notebook = support::notebook<std::size_t>;
    const auto itself = [](std::size_t v) { return v; };
    const support::answers one = support::graph_answers(
        g, notebook(5, itself), get(boost::edge_weight, g));
    const support::answers two = support::multiplex_answers(
        std::vector<graph>{g, g}, notebook(5, itself));
    char in_core[5];
    const bool is_right = one.at("maximum clique")[0] == 4
        && two.at("maximum clique")[0] == 4
        && boost::graph::core_periphery_partition(
               g, +in_core, boost::graph::weighted_rich_core())
                .core_size
            == 4;
    return is_right ? 0 : 1;
}
