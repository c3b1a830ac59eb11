// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/sequence_block_model_partition.hpp>

#include <iostream>
#include <vector>

int main()
{
    using graph
        = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

    // Three hubs serve the other vertices. In month 3, hub 2 hands over to 3.
    const std::size_t n = 30;
    std::vector<graph> months(6, graph(n));
    for (std::size_t t = 0; t < months.size(); ++t)
        for (const std::size_t hub : {0, 1, t < 3 ? 2 : 3})
            for (std::size_t v = 0; v < n; ++v)
                if ((v + hub + t) % 3 == 0 && v != hub)
                    add_edge(hub, v, months[t]);

    std::vector<std::vector<char>> in_core(months.size(), std::vector<char>(n));
    std::vector<char*> maps;
    maps.reserve(months.size());
    for (std::vector<char>& month : in_core)
        maps.push_back(month.data());
    const auto result
        = boost::graph::sequence_block_model_partition(months, maps);

    std::cout.precision(2);
    for (std::size_t t = 0; t < months.size(); ++t)
    {
        std::cout << "month " << t << ':';
        for (std::size_t v = 0; v < n; ++v)
            if (in_core[t][v])
                std::cout << ' ' << v;
        std::cout << '\n';
    }
    std::cout << "chance of leaving the core: " << result.leaving << '\n';
    return 0;
}
