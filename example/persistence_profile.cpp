// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/persistence_profile.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Vertices 0 to 3 are all linked, and 4 to 6 hang from them.
    const std::vector<std::pair<int, int>> links = {{0, 1}, {0, 2}, {0, 3},
        {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 5}, {2, 6}, {4, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 7);

    std::vector<double> persistence(num_vertices(g));
    bg::persistence_profile(g, persistence.data());

    // In this graph, the vertices rank in the order of their numbers.
    std::cout.precision(2);
    for (std::size_t v = 0; v < persistence.size(); ++v)
        std::cout << "up to vertex " << v << ": " << persistence[v] << '\n';
    return 0;
}
