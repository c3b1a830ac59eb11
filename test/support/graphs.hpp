// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Small graphs as plain lists of edges, fixed and seeded.

#ifndef CORE_PERIPHERY_TEST_SUPPORT_GRAPHS_HPP
#define CORE_PERIPHERY_TEST_SUPPORT_GRAPHS_HPP

#include <boost/graph/adjacency_list.hpp>

#include <fstream>
#include <map>
#include <random>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace support
{

struct edge_list
{
    std::size_t size = 0;
    std::vector<std::pair<std::size_t, std::size_t>> edges;

    void link(std::size_t u, std::size_t v)
    {
        edges.emplace_back(u, v);
        size = std::max({size, u + 1, v + 1});
    }

    void add_clique(std::size_t first, std::size_t count)
    {
        for (std::size_t u = first; u < first + count; ++u)
            for (std::size_t v = first; v < u; ++v)
                link(u, v);
    }
};

using graph
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

inline graph graph_of(const edge_list& list)
{
    return {list.edges.begin(), list.edges.end(), list.size};
}

inline std::vector<graph> graphs_of(const std::vector<edge_list>& lists)
{
    std::vector<graph> layers(lists.size());
    std::transform(lists.begin(), lists.end(), layers.begin(), graph_of);
    return layers;
}

inline edge_list complete(std::size_t n)
{
    edge_list g{n, {}};
    g.add_clique(0, n);
    return g;
}

inline edge_list complete_bipartite(std::size_t a, std::size_t b)
{
    edge_list g;
    for (std::size_t u = 0; u < a; ++u)
        for (std::size_t v = a; v < a + b; ++v)
            g.link(u, v);
    return g;
}

inline edge_list grid(std::size_t rows, std::size_t columns)
{
    edge_list g;
    for (std::size_t v = 0; v < rows * columns; ++v)
    {
        if (v % columns != 0)
            g.link(v - 1, v);
        if (v >= columns)
            g.link(v - columns, v);
    }
    return g;
}

inline edge_list erdos_renyi(
    std::size_t n, double density, std::mt19937& random)
{
    edge_list g{n, {}};
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (static_cast<double>(random()) < density * 4294967296.0)
                g.link(u, v);
    return g;
}

// With hubs, loops and repeats.
inline edge_list skewed(std::size_t n, std::size_t edges, std::mt19937& random)
{
    const auto end = [&]
    {
        const std::size_t below = 1 + random() % n;
        return random() % below * 7919 % n;
    };
    edge_list g{n, {}};
    while (g.edges.size() < edges)
    {
        const std::size_t u = end();
        g.link(u, end());
    }
    return g;
}

// Sparse or dense, even or skewed, and now and then two equal halves.
inline edge_list any_graph(std::size_t most, std::mt19937& random)
{
    const std::size_t n = 1 + random() % most;
    if (random() % 5 == 0 && n > 1)
    {
        const edge_list half = any_graph(n / 2, random);
        edge_list both = half;
        for (const auto& e : half.edges)
            both.link(e.first + half.size, e.second + half.size);
        return both;
    }
    const double share = static_cast<double>(random() % 101) / 100;
    return random() % 2 == 0 ? erdos_renyi(n, share * share, random)
                             : skewed(n, random() % (4 * n), random);
}

struct weighted_list : edge_list
{
    std::vector<double> weights;
};

// One of the example networks, numbered as the command numbers it.
inline weighted_list example_network(const std::string& name)
{
    std::ifstream file(CORE_PERIPHERY_SOURCE_DIR "/example/data/" + name);
    std::map<std::string, std::size_t> numbers;
    const auto number = [&](const std::string& label)
    { return numbers.emplace(label, numbers.size()).first->second; };
    weighted_list g;
    for (std::string line, source, target; std::getline(file, line);)
    {
        std::istringstream cells(line);
        if (!(cells >> source >> target) || source[0] == '#')
            continue;
        const std::size_t u = number(source);
        g.link(u, number(target));
        g.weights.push_back(1);
        cells >> g.weights.back();
    }
    return g;
}

} // namespace support

#endif
