// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns a vector of pairs into a compact_graph, on all threads and in little
// more memory than either of them takes.
//
// Each segment of the vector is dealt into buckets of rows and then released.
// Were every bucket filled at its own place, all pages of the graph would be
// touched at once. So the buckets form a few batches, each filled from its
// start with the runs of one segment after another, and sorted afterwards.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_CONSUME_PAIRS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_CONSUME_PAIRS_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/core_periphery/detail/adjacency/pair_segments.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class pair_consumer
{
public:
    pair_consumer(vertex_id n, std::size_t pairs, const run_context& context)
        : m_buckets(n, n),
          m_rows(m_buckets.rows()),
          m_context(context),
          m_threads(context.threads_for(2 * pairs))
    {
    }

    compact_graph build(pair_vector pairs)
    {
        // A segment should have a long run of arcs for each bucket.
        deal({std::move(pairs), 1 + m_rows.count() / 2048});
        m_graph.offsets.resize(m_rows.items + 1);
        m_simplifiers.assign(m_threads, row_simplifier(m_graph.size()));
        std::size_t largest = 0;
        for (const batch& each : m_batches)
            largest = (std::max)(largest, each.arcs);
        m_sorted.resize(largest);
        for (const batch& each : m_batches)
        {
            m_context.report("sorting the edges", each.first, m_rows.count());
            sort(each);
            place(each);
        }
        m_graph.targets.resize(m_graph.arcs());
        return std::move(m_graph);
    }

private:
    // The buckets from first to last, whose arcs lie from targets[start] on.
    struct batch
    {
        std::size_t first;
        std::size_t last;
        std::size_t start;
        std::size_t arcs;
    };

    // Where the arcs of one segment for one bucket lie.
    struct run
    {
        std::size_t first;
        std::size_t last;
    };

    void deal(pair_segments segments)
    {
        count(segments);
        form_batches();
        lay_out_runs();
        m_graph.targets.resize(m_arcs_before.back());
        m_overflow.resize(m_buckets.overflows() ? m_arcs_before.back() : 0);
        cp_detail::parallel_for(m_segments, m_threads,
            [&](std::size_t s, unsigned thread)
            {
                if (thread == 0)
                    m_context.report("arranging the edges", s, m_segments);
                std::vector<std::size_t> start(m_rows.count());
                for (std::size_t b = 0; b < start.size(); ++b)
                    start[b] = run_of(s, b).first;
                m_buckets.deal(segments.arcs(s), std::move(start),
                    m_graph.targets.data(), overflow());
                segments.release(s);
            });
    }

    void count(const pair_segments& segments)
    {
        m_segments = segments.count();
        m_runs.resize(m_segments * m_rows.count());
        std::vector<vertex_id> largest(m_segments);
        cp_detail::parallel_for(m_segments, m_threads,
            [&](std::size_t s, unsigned thread)
            {
                if (thread == 0)
                    m_context.report("counting the edges", s, m_segments);
                largest[s] = segments.largest_end(s);
                if (largest[s] >= m_rows.items)
                    return;
                const auto start = m_buckets.starts(segments.arcs(s));
                for (std::size_t b = 0; b < m_rows.count(); ++b)
                    run_of(s, b) = {start[b], start[b + 1]};
            });
        // Only now, so that the message does not depend on the threads.
        cp_detail::checked_end(
            *std::max_element(largest.begin(), largest.end()), m_rows.items,
            m_context);

        m_arcs_before.assign(m_rows.count() + 1, 0);
        for (std::size_t s = 0; s < m_segments; ++s)
            for (std::size_t b = 0; b < m_rows.count(); ++b)
                m_arcs_before[b + 1] += run_of(s, b).last;
    }

    // Each batch has a huge page partly filled while it is dealt, and one batch
    // at a time is held twice while it is sorted. This size evens the two out.
    void form_batches()
    {
        const auto enough = static_cast<std::size_t>(
            std::sqrt(static_cast<double>(m_arcs_before.back())
                / sizeof(vertex_id) * huge_page));
        for (std::size_t b = 0; b < m_rows.count(); ++b)
        {
            if (b == 0 || m_batches.back().arcs > enough)
                m_batches.push_back({b, b, m_arcs_before[b], 0});
            m_batches.back().last = b + 1;
            m_batches.back().arcs += m_arcs_before[b + 1] - m_arcs_before[b];
        }
    }

    void lay_out_runs()
    {
        std::size_t next = 0;
        for (const batch& each : m_batches)
            for (std::size_t s = 0; s < m_segments; ++s)
                for (std::size_t b = each.first; b < each.last; ++b)
                {
                    run& arcs = run_of(s, b);
                    arcs = {next, next + arcs.last - arcs.first};
                    next = arcs.last;
                }
    }

    template <class Take>
    void for_each_dealt(std::size_t b, Take take)
    {
        const vertex_id* const low = m_graph.targets.data();
        const std::uint8_t* const high = overflow();
        for (std::size_t s = 0; s < m_segments; ++s)
        {
            const run arcs = run_of(s, b);
            for (std::size_t i = arcs.first; i < arcs.last; ++i)
                take(low[i], high != nullptr ? high[i] : 0);
        }
    }

    // Leaves simple rows in m_sorted, with gaps between the buckets.
    void sort(const batch& each)
    {
        std::size_t* const offsets = m_graph.offsets.data();
        cp_detail::parallel_for(each.last - each.first, m_threads,
            [&](std::size_t i, unsigned thread)
            {
                const std::size_t b = each.first + i;
                const std::size_t start = m_arcs_before[b] - each.start;
                m_buckets.sort(
                    b, [&](auto take) { this->for_each_dealt(b, take); }, start,
                    offsets, m_sorted.data());
                cp_detail::fill_block(m_rows.first(b), m_rows.last(b), start,
                    offsets, m_sorted.data(), rows_in_place{m_sorted.data()},
                    m_simplifiers[thread]);
            });
    }

    // Copies the rows to where those before them end.
    void place(const batch& each)
    {
        std::size_t* const offsets = m_graph.offsets.data();
        std::vector<std::size_t> to{offsets[m_rows.first(each.first)]};
        for (std::size_t b = each.first; b < each.last; ++b)
            to.push_back(to.back() + offsets[m_rows.last(b)]
                - (m_arcs_before[b] - each.start));
        cp_detail::parallel_for(each.last - each.first, m_threads,
            [&](std::size_t i, unsigned)
            {
                const std::size_t b = each.first + i;
                const std::size_t from = m_arcs_before[b] - each.start;
                std::copy_n(m_sorted.data() + from, to[i + 1] - to[i],
                    m_graph.targets.data() + to[i]);
                const std::size_t shift = to[i] - from;
                const std::size_t last = m_rows.last(b);
                for (std::size_t v = m_rows.first(b); v < last; ++v)
                    offsets[v + 1] += shift;
            });
    }

    run& run_of(std::size_t s, std::size_t b)
    {
        return m_runs[s * m_rows.count() + b];
    }
    std::uint8_t* overflow()
    {
        return m_overflow.empty() ? nullptr : m_overflow.data();
    }

    arc_buckets m_buckets;
    blocks m_rows;
    const run_context& m_context;
    unsigned m_threads;
    std::size_t m_segments = 0;
    buffer<run> m_runs;
    std::vector<std::size_t> m_arcs_before; // each bucket
    std::vector<batch> m_batches;
    compact_graph m_graph;
    buffer<std::uint8_t> m_overflow;
    buffer<vertex_id> m_sorted;
    std::vector<row_simplifier> m_simplifiers;
};

// The same graph as graph_from_pairs makes. Throws bad_graph unless all ends
// are below n.
template <class = void>
compact_graph consume_pairs(
    vertex_id n, pair_vector pairs, const run_context& context)
{
    if (pairs.empty())
        return cp_detail::graph_from_pairs(
            n, [](auto) {}, context);
    pair_consumer<> consumer(n, pairs.size(), context);
    return consumer.build(std::move(pairs));
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
