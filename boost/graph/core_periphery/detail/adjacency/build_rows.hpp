// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Builds a compact_graph from rows or from pairs, dropping loops and repeats.
//
// 1. Each row gets room for all its arcs. Pairs, which come in any order, are
//    first sorted into their rows by arrange_arcs.
// 2. fill_rows writes the rows on all threads, a block at a time, and a
//    row_simplifier drops the loops and repeats as they pass.
// 3. close_gaps moves the blocks together.
// 4. If an edge may have been seen from one end only, add_reverse_arcs checks
//    the rows, and builds them again with every arc in both directions.
//
// consume_pairs.hpp takes the same steps in less memory, for pairs that it may
// use up. graph_storage keeps the result, with the k-cores that peel finds.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_BUILD_ROWS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_BUILD_ROWS_HPP

#include <boost/graph/core_periphery/detail/adjacency/arrange_arcs.hpp>
#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/adjacency/simplify_row.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>
#include <boost/graph/exception.hpp>

#include <algorithm>
#include <cstring>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Writes the rows from first to last, simplified and without gaps, from
// targets[from] on. The offsets give the end of the room of each row before,
// and the end of the row after.
template <class WriteRow>
void fill_block(std::size_t first, std::size_t last, std::size_t from,
    std::size_t* offsets, vertex_id* targets, const WriteRow& write_row,
    row_simplifier& simplifier)
{
    vertex_id* out = targets + from;
    for (auto v = static_cast<vertex_id>(first); v < last; ++v)
    {
        const std::size_t to = offsets[v + 1];
        row_writer writer = simplifier.start(v, out);
        write_row(v, from, to, writer);
        out = writer.is_simple() ? writer.end()
                                 : simplifier.simplify(v, out, writer.end());
        offsets[v + 1] = static_cast<std::size_t>(out - targets);
        from = to;
    }
}

// Moves each block of rows down to where the one before it now ends.
template <class = void>
void close_gaps(compact_graph& g, const blocks& rows,
    const std::vector<std::size_t>& block_start)
{
    for (std::size_t b = 0; b < rows.count(); ++b)
    {
        const std::size_t from = block_start[b];
        const std::size_t to = g.offsets[rows.first(b)];
        if (from == to)
            continue;
        std::memmove(g.targets.data() + to, g.targets.data() + from,
            (g.offsets[rows.last(b)] - from) * sizeof(vertex_id));
        for (std::size_t v = rows.first(b); v < rows.last(b); ++v)
            g.offsets[v + 1] -= from - to;
    }
    g.targets.resize(g.arcs());
}

// Given offsets that leave room for every row, fills the rows and simplifies
// them. write_row(v, from, to, writer) hands to a row_writer the row that was
// allotted [from, to). Rows refer to vertices below width.
template <class WriteRow>
void fill_rows(compact_graph& g, vertex_id width, const WriteRow& write_row,
    unsigned threads, const run_context& context)
{
    const blocks rows{g.size(), 4096};
    std::vector<std::size_t> block_start(rows.count());
    for (std::size_t b = 0; b < rows.count(); ++b)
        block_start[b] = g.offsets[rows.first(b)];
    std::vector<row_simplifier> simplifiers(threads, row_simplifier(width));
    cp_detail::parallel_for(rows.count(), threads,
        [&](std::size_t b, unsigned thread)
        {
            if (thread == 0)
                context.report("copying the graph", rows.first(b), rows.items);
            cp_detail::fill_block(rows.first(b), rows.last(b), block_start[b],
                g.offsets.data(), g.targets.data(), write_row,
                simplifiers[thread]);
        });
    close_gaps(g, rows, block_start);
}

// A write_row for rows that already stand in their room.
struct rows_in_place
{
    const vertex_id* targets;

    void operator()(
        vertex_id, std::size_t from, std::size_t to, row_writer& writer) const
    {
        for (const vertex_id u : vertex_range{targets + from, targets + to})
            writer(u);
    }
};

template <class = void>
void simplify_rows(
    compact_graph& g, vertex_id width, const run_context& context)
{
    fill_rows(g, width, rows_in_place{g.targets.data()},
        context.threads_for(g.arcs()), context);
}

template <class Vertex>
[[noreturn]] BOOST_NOINLINE void fail_for_end(
    Vertex v, std::size_t n, const run_context& context)
{
    context.fail<bad_graph>("an edge ends at vertex " + std::to_string(v)
        + ", but there are " + std::to_string(n) + " vertices");
}

template <class Vertex>
vertex_id checked_end(Vertex v, std::size_t n, const run_context& context)
{
    if (BOOST_UNLIKELY(static_cast<std::uint64_t>(v) >= n))
        cp_detail::fail_for_end(v, n, context);
    return static_cast<vertex_id>(v);
}

// for_each_pair(f) calls f(u, v) for each link, the same on both of its calls.
template <class ForEachPair>
compact_graph graph_from_pairs(
    vertex_id n, const ForEachPair& for_each_pair, const run_context& context)
{
    const auto for_each_arc = [&](auto take)
    {
        for_each_pair(
            [&](vertex_id u, vertex_id v)
            {
                take(u, v);
                take(v, u);
            });
    };
    compact_graph g = cp_detail::arrange_arcs(n, n, for_each_arc, context);
    simplify_rows(g, n, context);
    return g;
}

// Whether every arc has its reverse. Opposite arcs cancel in a 64-bit sum of
// hashes, which spares a random access an arc.
template <class = void>
bool is_symmetric(const compact_graph& g)
{
    std::uint64_t balance = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
        for (const vertex_id u : g.row(v))
        {
            const std::uint64_t low = (std::min)(u, v);
            const std::uint64_t hash = mix_bits(low << 32 | (std::max)(u, v));
            balance += u < v ? hash : 0 - hash;
        }
    return balance == 0;
}

template <class = void>
void add_reverse_arcs(compact_graph& g, const run_context& context)
{
    const auto for_each_arc = [&](auto take)
    {
        for (vertex_id v = 0; v < g.size(); ++v)
            for (const vertex_id u : g.row(v))
                take(v, u);
    };
    if (!is_symmetric(g))
        g = cp_detail::graph_from_pairs(g.size(), for_each_arc, context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
