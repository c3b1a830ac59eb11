// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The greedy clique is quick, and says whether it is sure to be a largest one.
// maximum_clique makes sure.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/greedy_rank_clique.hpp>
#include <boost/graph/core_periphery/maximum_clique.hpp>

#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    // Each of 0, 1 and 2 is linked to each of 3, 4 and 5. These six lead the
    // ranking but hold no triangle. The triangle 6, 7, 8 lies apart.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (int i = 0; i < 3; ++i)
    {
        for (int j = 3; j < 6; ++j)
            add_edge(i, j, g);
        add_edge(6 + i, 6 + (i + 1) % 3, g);
    }

    std::vector<std::size_t> clique;
    auto found = bg::greedy_rank_clique(g, std::back_inserter(clique));
    std::cout << "greedy: " << found.size << " of at most " << found.upper_bound
              << '\n';

    bg::core_periphery_options options;
    options.time_limit = 60;
    clique.clear();
    found = bg::maximum_clique(g, std::back_inserter(clique), options);
    std::cout << (found.proven_maximum ? "maximum:" : "best so far:");
    for (const std::size_t v : clique)
        std::cout << ' ' << v;
    std::cout << '\n';
    return 0;
}
