// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The adjacency matrix without its diagonal, as the methods that weigh pairs
// read it: sparse and symmetric.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_MATRIX_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_MATRIX_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/richness/weighted_edges.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct cell_matrix
{
    // The pairs whose cell is not 0.
    shared_storage storage;
    // For each arc; empty if all are 1. Every method is free of scale, so they
    // are scaled to keep sums of squares in range. Where directions stay apart,
    // this is the mean of the two.
    buffer<double> values;
    // Where directions stay apart, the mean of their two squares.
    buffer<double> squares;

    const compact_graph& graph() const { return storage->graph(); }
    vertex_id size() const { return graph().size(); }
    double value(std::size_t arc) const
    {
        return values.empty() ? 1 : values[arc];
    }
    double square(std::size_t arc) const
    {
        return squares.empty() ? value(arc) * value(arc) : squares[arc];
    }

    // Calls take(u, value) for each cell in the row of v.
    template <class Take>
    void for_each_cell(vertex_id v, const Take& take) const
    {
        const vertex_range row = graph().row(v);
        if (values.empty())
            for (const vertex_id u : row)
                take(u, 1.0);
        else
        {
            const double* value = values.data() + graph().offsets[v];
            for (const vertex_id u : row)
                take(u, *value++);
        }
    }

    std::vector<double> strengths() const
    {
        std::vector<double> sums(size(), 0);
        for (vertex_id v = 0; v < size(); ++v)
            if (values.empty())
                sums[v] = graph().degree(v);
            else
                for_each_cell(v, [&](vertex_id, double x) { sums[v] += x; });
        return sums;
    }
};

inline double pairs_among(double vertices)
{
    return vertices * (vertices - 1) / 2;
}

struct cell_rule
{
    // Whether repeats add up, or any edge makes a cell 1.
    bool weighted;
    bool directed;
};

inline cell_matrix cells_of_edges(vertex_id n,
    const std::vector<weighted_edge>& list, cell_rule rule,
    const run_context& context)
{
    struct entry
    {
        vertex_id target;
        bool outwards;
        double weight;
    };
    std::vector<std::size_t> starts(std::size_t(n) + 1, 0);
    double largest = 0;
    for (const weighted_edge& e : list)
        if (e.weight > 0)
        {
            ++starts[e.first];
            ++starts[e.second];
            largest = (std::max)(largest, e.weight);
        }
    for (vertex_id v = 0; v < n; ++v)
        starts[v + 1] += starts[v];
    // A power of two, so that equal sums stay equal.
    const int scale = largest > 0 ? -std::ilogb(largest) : 0;
    buffer<entry> entries(starts.back());
    for (const weighted_edge& e : list)
        if (e.weight > 0)
        {
            const double weight = std::ldexp(e.weight, scale);
            entries[--starts[e.first]] = {e.second, true, weight};
            entries[--starts[e.second]] = {e.first, false, weight};
        }

    cell_matrix cells;
    compact_graph rows;
    // A negative sum marks a vertex that the row has not met.
    const std::pair<double, double> unmet(-1, -1);
    std::vector<std::pair<double, double>> sums(n, unmet);
    for (vertex_id v = 0; v < n; ++v)
    {
        if (v % 65536 == 0)
            context.report("adding up the weights", v, n);
        for (std::size_t i = starts[v]; i < starts[v + 1]; ++i)
        {
            std::pair<double, double>& both = sums[entries[i].target];
            if (both.first < 0)
            {
                rows.targets.push_back(entries[i].target);
                both = {0, 0};
            }
            double& sum = rule.directed && entries[i].outwards ? both.second
                                                               : both.first;
            sum = rule.weighted ? sum + entries[i].weight : 1;
        }
        rows.offsets.push_back(rows.targets.size());
        for (const vertex_id u : rows.row(v))
        {
            const double in = sums[u].first, out = sums[u].second;
            cells.values.push_back(rule.directed ? (in + out) / 2 : in);
            if (rule.directed)
                cells.squares.push_back((in * in + out * out) / 2);
            sums[u] = unmet;
        }
    }
    cells.storage = share(std::move(rows));
    return cells;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
