// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads rows of exporter, importer and value from standard input.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_and_tiers.hpp>

#include <iostream>
#include <map>
#include <string>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, double>
        g;
    std::map<std::string, std::size_t> countries;
    const auto vertex_of = [&](const std::string& name)
    { return countries.emplace(name, countries.size()).first->second; };
    std::string from, to;
    for (double value = 0; std::cin >> from >> to >> value;)
        add_edge(vertex_of(from), vertex_of(to), value, g);

    std::vector<int> in_core(num_vertices(g)), tier(num_vertices(g));
    bg::core_periphery_options options;
    options.directed = true;
    const auto found = bg::core_and_tiers(
        g, in_core.data(), tier.data(), get(boost::edge_bundle, g), options);

    std::cout << "core:";
    for (const auto& country : countries)
        if (in_core[country.second] != 0)
            std::cout << ' ' << country.first;
    std::cout.precision(4);
    for (std::size_t t = 0; t < found.tiering.tiers.size(); ++t)
    {
        std::cout << "\ntier " << t + 1 << ", of "
                  << found.tiering.tiers[t].size << ", sends";
        for (const auto& cell : found.tiering.between[t])
            std::cout << ' ' << cell.flow;
    }
    std::cout << '\n';
    return 0;
}
