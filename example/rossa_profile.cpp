// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/rossa_profile.hpp>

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

    std::vector<double> coreness(num_vertices(g));
    const auto result = bg::rossa_profile(g, coreness.data());

    std::cout.precision(2);
    std::cout << "random-walk coreness:";
    for (const double value : coreness)
        std::cout << ' ' << value;
    std::cout << "\ncentralization: " << result.centralization << '\n';
    return 0;
}
