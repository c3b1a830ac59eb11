// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/correlation_partition.hpp>

#include <iostream>
#include <vector>

struct trade
{
    double volume = 0;
};

int main()
{
    namespace bg = boost::graph;
    // Every pair of six countries trades, but 1, 3 and 5 trade the most.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, trade>
        g;
    for (int u = 0; u < 6; ++u)
        for (int v = 0; v < u; ++v)
            add_edge(
                u, v, trade{u % 2 == 1 && v % 2 == 1 ? 9.0 : 1.0 + v % 3}, g);

    std::vector<char> in_core(num_vertices(g));
    const auto volume = get(&trade::volume, g);
    const auto result = bg::correlation_partition(g, in_core.data(), volume);

    std::cout << "core:";
    for (std::size_t v = 0; v < in_core.size(); ++v)
        if (in_core[v])
            std::cout << ' ' << v;
    std::cout.precision(3);
    std::cout << "\ncorrelation: " << result.correlation << '\n';

    const std::vector<char> guess = {1, 1, 0, 1, 0, 1};
    std::cout << "with country 0 added: "
              << bg::core_correlation(g, guess.data(), volume) << '\n';
    return 0;
}
