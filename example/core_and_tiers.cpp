// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_and_tiers.hpp>

#include <fstream>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

struct character
{
    std::string name;
    bool in_core = false;
    int tier = 0;
};

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        character>
        g;
    std::map<std::string, std::size_t> known;
    const auto vertex_named = [&](const std::string& name)
    {
        if (known.count(name) == 0)
            known[name] = add_vertex(character{name}, g);
        return known[name];
    };
    std::ifstream file("data/les_miserables.txt");
    for (std::string row, a, b; std::getline(file, row);)
        if (std::istringstream(row) >> a >> b && a[0] != '#')
            add_edge(vertex_named(a), vertex_named(b), g);

    const auto found = boost::graph::core_and_tiers(
        g, get(&character::in_core, g), get(&character::tier, g));

    if (found.has_core())
        std::cout << "a core of " << found.core_size << ", in tiers of";
    for (const auto& tier : found.tiering.tiers)
        std::cout << ' ' << tier.size;
    std::cout << "\nthe runner-up has " << found.runner_up.block_size << '\n';
    for (const char* name : {"Gavroche", "Valjean", "Napoleon"})
        std::cout << name << " is in tier " << g[vertex_named(name)].tier
                  << '\n';
    return 0;
}
