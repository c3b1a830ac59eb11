// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Graphs as dense matrices, for the plain versions of the methods.

#ifndef CORE_PERIPHERY_TEST_ALGORITHMS_DENSE_HPP
#define CORE_PERIPHERY_TEST_ALGORITHMS_DENSE_HPP

#include "support/graphs.hpp"

#include <cmath>
#include <numeric>
#include <vector>

namespace dense
{

using matrix = std::vector<std::vector<double>>;

using weighted_graph
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, boost::property<boost::edge_weight_t, double>>;

inline matrix zeros(std::size_t n)
{
    return matrix(n, std::vector<double>(n, 0));
}

inline matrix links_of(const support::edge_list& list)
{
    matrix a = zeros(list.size);
    for (const auto& e : list.edges)
        a[e.first][e.second] = a[e.second][e.first] = e.first != e.second;
    return a;
}

// A graph of arcs with repeats and loops, and its cells under one reading.
struct sample
{
    weighted_graph graph;
    matrix cells;

    sample(const support::edge_list& list, bool weighted, bool directed,
        std::mt19937& random)
        : graph(list.size), cells(zeros(list.size))
    {
        for (auto e : list.edges)
        {
            if (random() % 2 == 0)
                std::swap(e.first, e.second);
            const double weight = static_cast<double>(random() % 12) / 4;
            add_edge(e.first, e.second, weight, graph);
            if (e.first == e.second)
                continue;
            double& cell = cells[e.first][e.second];
            cell = weighted ? cell + weight : 1;
            if (!directed)
                cells[e.second][e.first] = cell;
        }
    }

    auto weights() const { return get(boost::edge_weight, graph); }
};

inline double sum_of(const std::vector<double>& x)
{
    return std::accumulate(x.begin(), x.end(), 0.0);
}

// 0 if either is constant.
inline double pearson(
    const std::vector<double>& x, const std::vector<double>& y)
{
    const auto n = static_cast<double>(x.size());
    const double mean_x = sum_of(x) / n, mean_y = sum_of(y) / n;
    double xx = 0, yy = 0, xy = 0;
    for (std::size_t i = 0; i < x.size(); ++i)
    {
        xx += (x[i] - mean_x) * (x[i] - mean_x);
        yy += (y[i] - mean_y) * (y[i] - mean_y);
        xy += (x[i] - mean_x) * (y[i] - mean_y);
    }
    return xx < 1e-20 || yy < 1e-20 ? 0 : xy / std::sqrt(xx * yy);
}

// Pairs link with chance(u, v).
template <class Chance>
support::edge_list planted(
    std::size_t n, const Chance& chance, std::mt19937& random)
{
    support::edge_list g{n, {}};
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (static_cast<double>(random()) < chance(u, v) * 4294967296.0)
                g.link(u, v);
    return g;
}

} // namespace dense

#endif
