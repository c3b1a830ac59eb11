// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The table of what lies between each two blocks of vertices, and the policy
// that gives it a meaning. The counting here, the judge and the mover know the
// links only through a link model, which is plain_links or flow_links. A model
// is cheap to copy, and has:
//
//   table, vertex_sums   a block_table of what its cells sum, and the type of
//                        that sum over some arcs of one vertex
//   graph                a pointer to the linked pairs
//   of_arc(a), total()   what one arc of the graph adds to a cell, and all do
//   reversed(sums)       the same links, as seen from their other ends
//   flow(sums)           how much passes; for plain links, their number
//   mode_of(v)           0, or 1 for a vertex of a second mode
//   richness(v)          a whole number that grows with the flow at v
//   pairs(table, r, s)   the pairs of a cell that could be linked
//   partners(table, r, s, mode)   as many for one vertex of block r
//
// The rest take the whole table, as a likelihood need not be a sum over cells:
//
//   likelihood(table)                  over that of one block
//   likelihood_beyond_degrees(table)   of two blocks, over their degrees alone
//   cost_of_split(table, vertices)     of the parameters of a second block
//   rates(table, mode)                 for each cell, the likelihood per_pair,
//                                      and that of_links(vertex_sums)
//   length(table)                      of the links and parameters in that fit
//   describe(table, block, result)     fills the tiers and what is between
//   nests                              whether that fit can only fall outwards
//
// All likelihoods are logarithms, and costs and lengths are in nats.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_BLOCK_TABLE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_BLOCK_TABLE_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Block 0 is the innermost. A link is counted from both its ends, so one within
// a block is twice in its cell. Counts may be expected ones, and so fractions.
template <class Sums>
struct block_table
{
    struct cell
    {
        double pairs = 0;
        Sums sums{};

        void add(const cell& more)
        {
            pairs += more.pairs;
            sums += more.sums;
        }
    };

    std::vector<double> sizes;
    // The part of each size that is of a second mode.
    std::vector<double> seconds;
    std::vector<cell> cells;

    explicit block_table(std::size_t count = 2)
        : sizes(count), seconds(count), cells(count * count)
    {
    }

    std::size_t count() const { return sizes.size(); }
    cell& at(std::size_t r, std::size_t s) { return cells[r * count() + s]; }
    const cell& at(std::size_t r, std::size_t s) const
    {
        return cells[r * count() + s];
    }

    double size_of(std::size_t r, unsigned mode) const
    {
        return mode == 0 ? sizes[r] - seconds[r] : seconds[r];
    }

    void add_vertices(std::size_t r, unsigned mode, double more)
    {
        sizes[r] += more;
        seconds[r] += mode * more;
    }

    cell row(std::size_t r) const
    {
        cell sum;
        for (std::size_t s = 0; s < count(); ++s)
            sum.add(at(r, s));
        return sum;
    }

    cell whole() const
    {
        cell sum;
        for (const cell& each : cells)
            sum.add(each);
        return sum;
    }

    double vertices() const
    {
        double sum = 0;
        for (const double size : sizes)
            sum += size;
        return sum;
    }

    void add_cells(const block_table& more)
    {
        for (std::size_t c = 0; c < cells.size(); ++c)
            cells[c].add(more.cells[c]);
    }
};

// The logarithm of the number of ways to choose k of n.
inline double log_choose(double n, double k)
{
    return std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1);
}

// Of saying which vertices of each mode are in which block.
template <class Table>
double cost_of_naming(const Table& table)
{
    double cost = 0;
    for (const unsigned mode : {0U, 1U})
    {
        double placed = 0;
        for (std::size_t r = 0; r < table.count(); ++r)
        {
            placed += table.size_of(r, mode);
            cost += cp_detail::log_choose(placed, table.size_of(r, mode));
        }
    }
    return cost;
}

// The flow for each pair of a cell.
template <class Model>
double density_of(
    const typename Model::table& table, std::size_t r, std::size_t s)
{
    const double flow = Model::flow(table.at(r, s).sums);
    return table.at(r, s).pairs > 0 && flow > 0 ? flow / table.at(r, s).pairs
                                                : 0;
}

template <class Model>
double mean_degree_of(const typename Model::table& table, std::size_t r)
{
    return Model::flow(table.row(r).sums) / table.sizes[r];
}

// After any change of the sizes.
template <class Model>
void count_pairs(const Model& model, typename Model::table& table)
{
    for (std::size_t r = 0; r < table.count(); ++r)
        for (std::size_t s = 0; s < table.count(); ++s)
            table.at(r, s).pairs = model.pairs(table, r, s);
}

// Sums the arcs of v by the block that they lead to.
template <class Model, class BlockOf>
void sum_row(const Model& model, vertex_id v, std::size_t count,
    const BlockOf& block_of, typename Model::vertex_sums* row)
{
    const compact_graph& g = *model.graph;
    std::fill_n(row, count, typename Model::vertex_sums{});
    for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
        row[block_of(g.targets[a])] += model.of_arc(a);
}

// The table of the vertices that have a link; row_of(v) gives their sum_row.
// The outermost block has what is left, so its rows are never asked for.
template <class Model, class BlockOf, class RowOf>
typename Model::table count_blocks(const Model& model, std::size_t count,
    const BlockOf& block_of, const RowOf& row_of)
{
    typename Model::table table(count);
    const std::size_t last = count - 1;
    for (vertex_id v = 0; v < model.graph->size(); ++v)
    {
        if (model.graph->degree(v) == 0)
            continue;
        const std::size_t r = block_of(v);
        table.add_vertices(r, model.mode_of(v), 1);
        if (r == last)
            continue;
        const auto* const row = row_of(v);
        for (std::size_t s = 0; s < count; ++s)
            table.at(r, s).sums += row[s];
    }
    for (std::size_t r = 0; r < last; ++r)
        table.at(last, r).sums = Model::reversed(table.at(r, last).sums);
    auto rest = model.total();
    rest -= table.whole().sums;
    table.at(last, last).sums = rest;
    cp_detail::count_pairs(model, table);
    return table;
}

template <class Model, class BlockOf>
typename Model::table count_blocks(
    const Model& model, std::size_t count, const BlockOf& block_of)
{
    std::vector<typename Model::vertex_sums> row(count);
    return cp_detail::count_blocks(model, count, block_of,
        [&](vertex_id v)
        {
            cp_detail::sum_row(model, v, count, block_of, row.data());
            return row.data();
        });
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
