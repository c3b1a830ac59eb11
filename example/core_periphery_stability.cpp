// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_stability.hpp>

#include <iostream>
#include <random>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Two triangles, joined through vertex 3. Only 2 and 4 stand out.
    const std::vector<std::pair<int, int>> links
        = {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {4, 6}, {5, 6}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 7);

    std::vector<double> share(num_vertices(g));
    const auto result
        = bg::core_periphery_stability(g, share.data(), 100, std::mt19937(1));

    std::cout << "the core has " << result.min_core_size << " to "
              << result.max_core_size << " vertices\nshares:";
    for (const double s : share)
        std::cout << ' ' << s;
    std::cout << '\n';
    return 0;
}
