// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_and_clique.hpp>

#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Vertices 0 to 4 are all linked, except for the pairs 1, 2 and 3, 4.
    const std::vector<std::pair<int, int>> links = {
        {0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {0, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 6);

    std::vector<std::size_t> core, clique;
    const auto result = bg::core_and_clique(
        g, std::back_inserter(core), std::back_inserter(clique));

    std::cout << "core of density " << result.core.core_density << ':';
    for (const std::size_t v : core)
        std::cout << ' ' << v;
    std::cout << "\nclique:";
    for (const std::size_t v : clique)
        std::cout << ' ' << v;
    std::cout << '\n';
    return 0;
}
