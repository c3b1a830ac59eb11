// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sorts arcs, in any order, into the rows of a compact_graph.
//
// Writing each arc straight to its row would miss the cache twice. So arcs are
// first dealt out to a few thousand buckets of rows, in the space that those
// rows will take, and then each bucket is sorted within the cache.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_ARRANGE_ARCS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_ARRANGE_ARCS_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A dealt arc is its target followed by its row within the bucket. Of those 40
// bits, 32 lie in the graph's targets, and any more in a byte beside them.
class arc_buckets
{
public:
    // The arcs leave vertices below size, for vertices below width.
    arc_buckets(vertex_id size, vertex_id width)
    {
        unsigned bits = 0;
        while (std::uint64_t(1) << bits < width)
            ++bits;
        // 1,024 buckets are the fastest, but up to 4,096 may spare the byte.
        m_overflows = bits > 22;
        m_shift = m_overflows ? (std::min)(bits - 10, 40 - bits)
                              : (std::max)(bits, 12u) - 12;
        m_rows = {size, std::size_t(1) << m_shift};
        m_start.assign(m_rows.count() + 1, 0);
    }

    template <class ForEachArc>
    compact_graph arrange(
        const ForEachArc& for_each_arc, const run_context& context)
    {
        count(for_each_arc, context);
        compact_graph g;
        g.targets.resize(m_start.back());
        m_overflow.resize(m_overflows ? m_start.back() : 0);
        deal(for_each_arc, g.targets.data(), context);

        g.offsets.resize(m_rows.items + 1);
        g.offsets.back() = m_start.back();
        const unsigned threads = context.threads_for(g.arcs());
        std::vector<buffer<vertex_id>> spare(threads);
        parallel_for(m_rows.count(), threads,
            [&](std::size_t b, unsigned thread)
            {
                if (thread == 0 && b % 64 == 0)
                    context.report("sorting the edges", m_start[b], g.arcs());
                sort_bucket(g, b, spare[thread]);
            });
        return g;
    }

private:
    static constexpr std::size_t arcs_a_report = std::size_t(1) << 20;

    template <class ForEachArc>
    void count(const ForEachArc& for_each_arc, const run_context& context)
    {
        std::size_t done = 0;
        for_each_arc(
            [&, sizes = m_start.data() + 1, shift = m_shift](
                vertex_id from, vertex_id)
            {
                ++sizes[from >> shift];
                if (BOOST_UNLIKELY(++done % arcs_a_report == 0))
                    context.report("counting the edges", done, 0);
            });
        std::partial_sum(m_start.begin(), m_start.end(), m_start.begin());
    }

    template <class ForEachArc>
    void deal(const ForEachArc& for_each_arc, vertex_id* low,
        const run_context& context)
    {
        std::vector<std::size_t> ends(m_start);
        std::size_t done = 0;
        for_each_arc(
            [&, low, next = ends.data(), shift = m_shift,
                high = m_overflows ? m_overflow.data() : nullptr](
                vertex_id from, vertex_id to)
            {
                const std::size_t place = next[from >> shift]++;
                const std::uint64_t arc = std::uint64_t(to) << shift
                    | (from & ((vertex_id(1) << shift) - 1));
                low[place] = static_cast<vertex_id>(arc);
                if (high != nullptr)
                    high[place] = static_cast<std::uint8_t>(arc >> 32);
                if (BOOST_UNLIKELY(++done % arcs_a_report == 0))
                    context.report("arranging the edges", done, m_start.back());
            });
    }

    // Rows fill from their ends, which leaves their offsets.
    void sort_bucket(
        compact_graph& g, std::size_t b, buffer<vertex_id>& low) const
    {
        const std::size_t start = m_start[b];
        vertex_id* const targets = g.targets.data();
        low.assign(targets + start, targets + m_start[b + 1]);
        std::size_t* const cursor = g.offsets.data() + m_rows.first(b);
        std::size_t* const last = g.offsets.data() + m_rows.last(b);
        const unsigned shift = m_shift;
        const vertex_id row_mask = (vertex_id(1) << shift) - 1;

        std::fill(cursor, last, 0);
        *cursor = start;
        for (const vertex_id arc : low)
            ++cursor[arc & row_mask];
        std::partial_sum(cursor, last, cursor);
        for (std::size_t i = low.size(); i-- != 0;)
        {
            const std::uint64_t high = m_overflows ? m_overflow[start + i] : 0;
            targets[--cursor[low[i] & row_mask]]
                = static_cast<vertex_id>((high << 32 | low[i]) >> shift);
        }
    }

    unsigned m_shift = 0;
    bool m_overflows = false;
    blocks m_rows{0, 1};
    std::vector<std::size_t> m_start;
    buffer<std::uint8_t> m_overflow;
};

// for_each_arc(f) calls f(from, to) for each arc, the same on both of its
// calls. Loops and repeats stay.
template <class ForEachArc>
compact_graph arrange_arcs(vertex_id size, vertex_id width,
    const ForEachArc& for_each_arc, const run_context& context)
{
    return arc_buckets(size, width).arrange(for_each_arc, context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
