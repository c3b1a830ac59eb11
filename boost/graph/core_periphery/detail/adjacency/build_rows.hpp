// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Builds a compact_graph from rows or from pairs, dropping loops and repeats.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_BUILD_ROWS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_BUILD_ROWS_HPP

#include <boost/graph/core_periphery/detail/adjacency/arrange_arcs.hpp>
#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/adjacency/simplify_row.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <algorithm>
#include <cstring>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Moves each block of rows down to where the one before it now ends.
inline void close_gaps(compact_graph& g, const blocks& rows,
    const std::vector<std::size_t>& block_end)
{
    std::size_t end = 0;
    for (std::size_t b = 0; b < rows.count(); ++b)
    {
        const std::size_t start = g.offsets[rows.first(b)];
        if (start != end)
        {
            std::memmove(g.targets.data() + end, g.targets.data() + start,
                (block_end[b] - start) * sizeof(vertex_id));
            for (std::size_t v = rows.first(b); v < rows.last(b); ++v)
                g.offsets[v] -= start - end;
        }
        end += block_end[b] - start;
    }
    g.offsets.back() = end;
    g.targets.resize(end);
}

// Given offsets that leave room for every row, fills the rows and simplifies
// them. write_row(v, from, to, writer) hands to a row_writer the row that was
// allotted [from, to). Rows refer to vertices below width.
template <class WriteRow>
void fill_rows(compact_graph& g, vertex_id width, const WriteRow& write_row,
    unsigned threads, const run_context& context)
{
    const vertex_id n = g.size();
    const blocks rows{n, 4096};
    std::vector<std::size_t> block_end(rows.count());
    std::vector<row_simplifier> simplifiers(threads, row_simplifier(width));
    parallel_for(rows.count(), threads,
        [&](std::size_t b, unsigned thread)
        {
            if (thread == 0)
                context.report("copying the graph", rows.first(b), n);
            const auto first = static_cast<vertex_id>(rows.first(b));
            const auto last = static_cast<vertex_id>(rows.last(b));
            vertex_id* const targets = g.targets.data();
            row_simplifier& simplifier = simplifiers[thread];
            std::size_t from = g.offsets[first];
            vertex_id* out = targets + from;
            for (vertex_id v = first; v < last; ++v)
            {
                const std::size_t to = g.offsets[v + 1];
                row_writer writer = simplifier.start(v, out);
                write_row(v, from, to, writer);
                out = writer.is_simple()
                    ? writer.end()
                    : simplifier.simplify(v, out, writer.end());
                from = to;
                // The next block reads its own first offset meanwhile.
                if (v + 1 < last)
                    g.offsets[v + 1] = static_cast<std::size_t>(out - targets);
            }
            block_end[b] = static_cast<std::size_t>(out - targets);
        });
    close_gaps(g, rows, block_end);
}

inline void simplify_rows(
    compact_graph& g, vertex_id width, const run_context& context)
{
    const auto move_row = [old = g.targets.data()](vertex_id, std::size_t from,
                              std::size_t to, row_writer& writer)
    {
        for (const vertex_id u : vertex_range{old + from, old + to})
            writer(u);
    };
    fill_rows(g, width, move_row, context.threads_for(g.arcs()), context);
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
    compact_graph g = arrange_arcs(n, n, for_each_arc, context);
    simplify_rows(g, n, context);
    return g;
}

// Whether every arc has its reverse. Opposite arcs cancel in a 64-bit sum of
// hashes, which spares a random access an arc.
inline bool is_symmetric(const compact_graph& g)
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

inline void add_reverse_arcs(compact_graph& g, const run_context& context)
{
    const auto for_each_arc = [&](auto take)
    {
        for (vertex_id v = 0; v < g.size(); ++v)
            for (const vertex_id u : g.row(v))
                take(v, u);
    };
    if (!is_symmetric(g))
        g = graph_from_pairs(g.size(), for_each_arc, context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
