// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/sequence_core_and_tiers.hpp>

#include <iostream>
#include <vector>

struct loan
{
    double amount = 0;
};

int main()
{
    using graph = boost::adjacency_list<boost::vecS, boost::vecS,
        boost::undirectedS, boost::no_property, loan>;

    // All 20 banks lend to each other. Three are large, and in year 2 a fourth.
    std::vector<graph> years(4);
    for (int year = 0; year < 4; ++year)
    {
        const auto size
            = [&](int bank) { return bank < (year < 2 ? 3 : 4) ? 10.0 : 1.0; };
        for (int u = 0; u < 20; ++u)
            for (int v = 0; v < u; ++v)
                add_edge(u, v, {size(u) * size(v) * (1 + (u + v + year) % 3)},
                    years[year]);
    }

    std::vector<std::vector<int>> tier(4, std::vector<int>(20));
    const std::vector<int*> maps{
        tier[0].data(), tier[1].data(), tier[2].data(), tier[3].data()};
    const auto found = boost::graph::sequence_core_and_tiers(
        years, boost::dummy_property_map(), maps, &loan::amount);

    for (int year = 0; year < 4; ++year)
        std::cout << "year " << year << ": a core of "
                  << found.snapshots[year].core_size
                  << ", and bank 3 is in tier " << tier[year][3] << '\n';
    return 0;
}
