// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What becomes of the core when one vertex fails? A view answers without
// changing the graph.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <iostream>
#include <iterator>
#include <vector>

struct all_but
{
    std::size_t failed = 0;
    bool operator()(std::size_t v) const { return v != failed; }
};

int main()
{
    const std::vector<std::pair<int, int>> links = {{0, 1}, {0, 2}, {0, 3},
        {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 5}, {2, 6}, {4, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        links.begin(), links.end(), 7);

    for (const std::size_t failed : {0, 6})
    {
        const auto view
            = boost::make_filtered_graph(g, boost::keep_all(), all_but{failed});
        std::vector<std::size_t> core;
        boost::graph::core_periphery_members(view, std::back_inserter(core));

        std::cout << "core without " << failed << ":";
        for (const std::size_t v : core)
            std::cout << ' ' << v;
        std::cout << '\n';
    }
    return 0;
}
