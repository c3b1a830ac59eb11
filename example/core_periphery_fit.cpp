// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_fit.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    const std::vector<std::pair<int, int>> links = {{0, 1}, {0, 2}, {0, 3},
        {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 5}, {2, 6}, {3, 6}, {2, 5}, {4, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 7);

    // The core to judge can come from any method, or from you.
    const std::vector<char> in_core = {1, 1, 1, 1, 0, 0, 0};
    const auto fit = bg::core_periphery_fit(g, in_core.data());

    std::cout << "density in the core: " << fit.core_density
              << "\ndensity between: " << fit.between_density
              << "\ndensity in the periphery: " << fit.periphery_density
              << "\ncorrelation: " << fit.correlation << '\n';
    return 0;
}
