// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes the result straight into the vertices' own structs.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/mcc_eigenvector.hpp>

#include <iostream>
#include <string>

struct bank
{
    std::string name;
    bool in_core = false;
};

int main()
{
    // A loan in either direction links two banks.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, bank> g;
    for (const char* name : {"North", "East", "South", "Hill", "Lake"})
        add_vertex(bank{name}, g);
    const int loans[][2] = {{0, 1}, {1, 0}, {1, 2}, {2, 0}, {3, 0}, {4, 1}};
    for (const auto& loan : loans)
        add_edge(loan[0], loan[1], g);

    boost::graph::core_periphery_partition(
        g, get(&bank::in_core, g), boost::graph::mcc_eigenvector());

    for (const auto v : boost::make_iterator_range(vertices(g)))
        std::cout << g[v].name << (g[v].in_core ? ": core\n" : ": periphery\n");
    return 0;
}
