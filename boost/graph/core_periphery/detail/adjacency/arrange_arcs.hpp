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
// bits, the low 32 fill the place of a target, and any more overflow into a
// byte of a second array.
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
    }

    const blocks& rows() const { return m_rows; }
    bool overflows() const { return m_overflows; }

    // Where each bucket will start, and then where the last will end.
    template <class ForEachArc>
    std::vector<std::size_t> starts(const ForEachArc& for_each_arc) const
    {
        std::vector<std::size_t> start(m_rows.count() + 1);
        for_each_arc([sizes = start.data() + 1, shift = m_shift](vertex_id from,
                         vertex_id) { ++sizes[from >> shift]; });
        std::partial_sum(start.begin(), start.end(), start.begin());
        return start;
    }

    // high is null unless the arcs overflow.
    template <class ForEachArc>
    void deal(const ForEachArc& for_each_arc, std::vector<std::size_t> start,
        vertex_id* low, std::uint8_t* high) const
    {
        for_each_arc(
            [low, high, next = start.data(), shift = m_shift](
                vertex_id from, vertex_id to)
            {
                const std::size_t place = next[from >> shift]++;
                const std::uint64_t arc = std::uint64_t(to) << shift
                    | (from & ((vertex_id(1) << shift) - 1));
                low[place] = static_cast<vertex_id>(arc);
                if (high != nullptr)
                    high[place] = static_cast<std::uint8_t>(arc >> 32);
            });
    }

    // Writes the rows of bucket b from targets[start] on, and their ends to
    // the offsets. for_each_dealt(f) calls f(low, high) for each of its arcs.
    template <class ForEachDealt>
    void sort(std::size_t b, const ForEachDealt& for_each_dealt,
        std::size_t start, std::size_t* offsets, vertex_id* targets) const
    {
        std::size_t* const cursor = offsets + m_rows.first(b) + 1;
        const std::size_t rows = m_rows.last(b) - m_rows.first(b);
        const unsigned shift = m_shift;
        const vertex_id row_mask = (vertex_id(1) << shift) - 1;

        std::fill_n(cursor, rows, 0);
        for_each_dealt(
            [=](vertex_id low, std::uint64_t) { ++cursor[low & row_mask]; });
        for (std::size_t row = 0; row < rows; ++row)
        {
            const std::size_t length = cursor[row];
            cursor[row] = start;
            start += length;
        }
        for_each_dealt(
            [=](vertex_id low, std::uint64_t high)
            {
                targets[cursor[low & row_mask]++]
                    = static_cast<vertex_id>((high << 32 | low) >> shift);
            });
    }

private:
    unsigned m_shift = 0;
    bool m_overflows = false;
    blocks m_rows{0, 1};
};

// for_each_arc(f) calls f(from, to) for each arc, the same on both of its
// calls. Loops and repeats stay, and each row keeps the order of its arcs.
template <class ForEachArc>
compact_graph arrange_arcs(vertex_id size, vertex_id width,
    const ForEachArc& for_each_arc, const run_context& context)
{
    const auto reporting = [&](const char* stage, std::size_t total)
    {
        return [&, stage, total](auto take)
        {
            constexpr std::size_t arcs_a_report = std::size_t(1) << 20;
            std::size_t done = 0;
            for_each_arc(
                [&, take](vertex_id from, vertex_id to)
                {
                    take(from, to);
                    if (BOOST_UNLIKELY(++done % arcs_a_report == 0))
                        context.report(stage, done, total);
                });
        };
    };
    const arc_buckets buckets(size, width);
    const std::vector<std::size_t> start
        = buckets.starts(reporting("counting the edges", 0));
    const std::size_t arcs = start.back();
    compact_graph g;
    g.offsets.resize(std::size_t(size) + 1);
    g.targets.resize(arcs);
    buffer<std::uint8_t> overflow(buckets.overflows() ? arcs : 0);
    std::uint8_t* const high = overflow.empty() ? nullptr : overflow.data();
    buckets.deal(
        reporting("arranging the edges", arcs), start, g.targets.data(), high);

    const unsigned threads = context.threads_for(arcs);
    std::vector<buffer<vertex_id>> spare(threads);
    cp_detail::parallel_for(buckets.rows().count(), threads,
        [&](std::size_t b, unsigned thread)
        {
            if (thread == 0 && b % 64 == 0)
                context.report("sorting the edges", start[b], arcs);
            buffer<vertex_id>& low = spare[thread];
            low.assign(
                g.targets.data() + start[b], g.targets.data() + start[b + 1]);
            const auto for_each_dealt
                = [&low, high, first = start[b]](auto take)
            {
                for (std::size_t i = 0; i < low.size(); ++i)
                    take(low[i], high != nullptr ? high[first + i] : 0);
            };
            buckets.sort(b, for_each_dealt, start[b], g.offsets.data(),
                g.targets.data());
        });
    return g;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
