// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The adjacency matrix without its diagonal, as the methods that weigh pairs
// read it: sparse and symmetric.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_MATRIX_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_MATRIX_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/adjacency/weighted_rows.hpp>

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

    template <class = void>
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

// The weights of the arcs into a vertex from one neighbour, and out to it.
struct two_ways
{
    double in;
    double out;

    void operator+=(const two_ways& more)
    {
        in += more.in;
        out += more.out;
    }
};

template <class = void>
cell_matrix cells_of_edges(vertex_id n, const std::vector<weighted_edge>& list,
    cell_rule rule, const run_context& context)
{
    double largest = 0;
    for (const weighted_edge& e : list)
        largest = (std::max)(largest, e.weight);
    // A power of two, so that equal sums stay equal.
    const int scale = largest > 0 ? -std::ilogb(largest) : 0;
    const auto cell_of
        = [&](double sum) { return rule.weighted || sum == 0 ? sum : 1; };

    if (!rule.directed)
    {
        auto sums = cp_detail::rows_of_edges<double>(n, list,
            [&](double weight, bool) { return std::ldexp(weight, scale); });
        cp_detail::add_up_repeats(sums, context);
        for (double& sum : sums.weights)
            sum = cell_of(sum);
        return {cp_detail::share(std::move(sums.rows)), std::move(sums.weights),
            {}};
    }

    auto sums = cp_detail::rows_of_edges<two_ways>(n, list,
        [&](double weight, bool outwards)
        {
            const double scaled = std::ldexp(weight, scale);
            return outwards ? two_ways{0, scaled} : two_ways{scaled, 0};
        });
    cp_detail::add_up_repeats(sums, context);
    const std::size_t arcs = sums.rows.arcs();
    cell_matrix cells{cp_detail::share(std::move(sums.rows)),
        buffer<double>(arcs), buffer<double>(arcs)};
    for (std::size_t arc = 0; arc < arcs; ++arc)
    {
        const double in = cell_of(sums.weights[arc].in);
        const double out = cell_of(sums.weights[arc].out);
        cells.values[arc] = (in + out) / 2;
        cells.squares[arc] = (in * in + out * out) / 2;
    }
    return cells;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
