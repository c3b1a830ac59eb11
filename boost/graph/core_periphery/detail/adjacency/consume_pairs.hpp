// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns a vector of pairs into a compact_graph, on all threads and in little
// more memory than either of them takes.
//
// A pair is as large as its two dealt arcs, so each segment of the vector can
// be dealt into buckets where it lies. The buckets are then gathered from all
// segments, a batch at a time, and the pages that a batch leaves are released
// before its rows take new ones.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_CONSUME_PAIRS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_CONSUME_PAIRS_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/core_periphery/detail/support/release_pages.hpp>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

using pair_vector = std::vector<std::pair<vertex_id, vertex_id>>;

// The arcs of a vector of pairs, dealt segment by segment over the pairs.
class dealt_segments
{
public:
    dealt_segments(pair_vector pairs, const arc_buckets& buckets,
        std::size_t segment_size, const run_context& context)
        : m_pairs(std::move(pairs)),
          m_overflow(buckets.overflows() ? 2 * m_pairs.size() : 0),
          m_segments{m_pairs.size(), segment_size},
          m_start((buckets.rows().count() + 1) * count())
    {
        const std::size_t n = buckets.rows().items;
        const unsigned threads = context.threads_for(m_pairs.size());
        std::vector<buffer<vertex_id>> spare(threads);
        std::vector<vertex_id> largest(count());
        parallel_for(count(), threads,
            [&](std::size_t s, unsigned thread)
            {
                if (thread == 0)
                    context.report("arranging the edges", s, count());
                largest[s] = largest_end(s);
                if (largest[s] < n)
                    deal(s, buckets, spare[thread]);
            });
        // Only now, so that the message does not depend on the threads.
        for (const vertex_id v : largest)
            checked_end(v, n, context);
    }

    std::size_t count() const { return m_segments.count(); }

    // The number of arcs in the buckets before b.
    std::size_t arcs_before(std::size_t b) const
    {
        std::size_t arcs = 0;
        for (std::size_t s = 0; s < count(); ++s)
            arcs += start(b, s) - start(0, s);
        return arcs;
    }

    template <class Take>
    void for_each_dealt(std::size_t b, Take take) const
    {
        const auto low = reinterpret_cast<const char*>(m_pairs.data());
        const auto high = m_overflow.empty() ? nullptr : m_overflow.data();
        for (std::size_t s = 0; s < count(); ++s)
        {
            const std::size_t end = start(b + 1, s);
            for (std::size_t i = start(b, s); i < end; ++i)
            {
                vertex_id arc;
                std::memcpy(&arc, low + i * sizeof arc, sizeof arc);
                take(arc, high != nullptr ? high[i] : 0);
            }
        }
    }

    // Gives up what segment s holds of the buckets before b.
    void release(std::size_t s, std::size_t b)
    {
        const std::size_t arcs = start(b, s) - start(0, s);
        release_pages(&m_pairs[m_segments.first(s)], arcs * sizeof(vertex_id));
        if (!m_overflow.empty())
            release_pages(&m_overflow[start(0, s)], arcs);
    }

private:
    static_assert(sizeof(pair_vector::value_type) == 2 * sizeof(vertex_id),
        "Two arcs must fill the place of a pair.");

    std::size_t start(std::size_t b, std::size_t s) const
    {
        return m_start[b * count() + s];
    }

    vertex_id largest_end(std::size_t s) const
    {
        vertex_id largest = 0;
        for (std::size_t i = m_segments.first(s); i < m_segments.last(s); ++i)
            largest = (std::max)(
                largest, (std::max)(m_pairs[i].first, m_pairs[i].second));
        return largest;
    }

    void deal(std::size_t s, const arc_buckets& buckets, buffer<vertex_id>& low)
    {
        const auto first = m_pairs.data() + m_segments.first(s);
        const auto last = m_pairs.data() + m_segments.last(s);
        const auto for_each_arc = [first, last](auto take)
        {
            for (auto pair = first; pair != last; ++pair)
            {
                const vertex_id u = pair->first;
                const vertex_id v = pair->second;
                take(u, v);
                take(v, u);
            }
        };
        const std::size_t arcs_before = 2 * m_segments.first(s);
        const std::vector<std::size_t> start = buckets.starts(for_each_arc);
        for (std::size_t b = 0; b < start.size(); ++b)
            m_start[b * count() + s] = arcs_before + start[b];
        low.resize(start.back());
        buckets.deal(for_each_arc, start, low.data(),
            m_overflow.empty() ? nullptr : &m_overflow[arcs_before]);
        std::memcpy(static_cast<void*>(first), low.data(),
            low.size() * sizeof(vertex_id));
    }

    pair_vector m_pairs;
    buffer<std::uint8_t> m_overflow;
    blocks m_segments;
    buffer<std::size_t> m_start; // by bucket, then by segment
};

// Makes the rows of one batch of buckets after another.
class batch_builder
{
public:
    batch_builder(dealt_segments& dealt, const arc_buckets& buckets,
        const run_context& context)
        : m_dealt(dealt),
          m_buckets(buckets),
          m_rows(buckets.rows()),
          m_arcs_before(m_rows.count() + 1),
          m_place(m_rows.count() + 1),
          m_context(context)
    {
        for (std::size_t b = 0; b <= m_rows.count(); ++b)
            m_arcs_before[b] = dealt.arcs_before(b);
        m_threads = context.threads_for(m_arcs_before.back());
        m_simplifiers.assign(
            m_threads, row_simplifier(static_cast<vertex_id>(m_rows.items)));
    }

    compact_graph build()
    {
        const std::size_t arcs = m_arcs_before.back();
        const std::size_t batch = (std::min)(arcs / 16, std::size_t(1) << 26);
        m_graph.offsets.resize(m_rows.items + 1);
        m_graph.targets.resize(arcs);
        for (std::size_t first = 0; first < m_rows.count();)
        {
            m_context.report("sorting the edges", m_arcs_before[first], arcs);
            std::size_t last = first + 1;
            while (
                last < m_rows.count() && offset_in_batch(first, last) < batch)
                ++last;
            sort_batch(first, last);
            place_batch(first, last);
            first = last;
        }
        m_graph.targets.resize(m_graph.arcs());
        return std::move(m_graph);
    }

private:
    std::size_t offset_in_batch(std::size_t first, std::size_t b) const
    {
        return m_arcs_before[b] - m_arcs_before[first];
    }

    // Leaves simple rows in m_batch, with gaps between the buckets.
    void sort_batch(std::size_t first, std::size_t last)
    {
        const std::size_t arcs = offset_in_batch(first, last);
        if (m_batch.size() < arcs)
            m_batch = buffer<vertex_id>(arcs + arcs / 8);
        std::size_t* const offsets = m_graph.offsets.data();
        parallel_for(last - first, m_threads,
            [&](std::size_t i, unsigned thread)
            {
                const std::size_t b = first + i;
                const std::size_t start = offset_in_batch(first, b);
                m_buckets.sort(
                    b, [&](auto take) { m_dealt.for_each_dealt(b, take); },
                    start, offsets, m_batch.data());
                fill_block(m_rows.first(b), m_rows.last(b), start, offsets,
                    m_batch.data(), rows_in_place{m_batch.data()},
                    m_simplifiers[thread]);
            });
        for (std::size_t b = first; b < last; ++b)
            m_place[b + 1] = m_place[b] + offsets[m_rows.last(b)]
                - offset_in_batch(first, b);
    }

    void place_batch(std::size_t first, std::size_t last)
    {
        parallel_for(m_dealt.count(), m_threads,
            [&](std::size_t s, unsigned) { m_dealt.release(s, last); });
        parallel_for(last - first, m_threads,
            [&](std::size_t i, unsigned)
            {
                const std::size_t b = first + i;
                const std::size_t from = offset_in_batch(first, b);
                std::copy_n(m_batch.data() + from, m_place[b + 1] - m_place[b],
                    m_graph.targets.data() + m_place[b]);
                for (std::size_t v = m_rows.first(b); v < m_rows.last(b); ++v)
                    m_graph.offsets[v + 1] += m_place[b] - from;
            });
    }

    dealt_segments& m_dealt;
    const arc_buckets& m_buckets;
    blocks m_rows;
    // Where each bucket starts among all arcs, and among those that stay.
    std::vector<std::size_t> m_arcs_before;
    std::vector<std::size_t> m_place;
    const run_context& m_context;
    unsigned m_threads = 1;
    std::vector<row_simplifier> m_simplifiers;
    buffer<vertex_id> m_batch;
    compact_graph m_graph;
};

// The same graph as graph_from_pairs makes. Throws bad_graph unless all ends
// are below n.
inline compact_graph consume_pairs(
    vertex_id n, pair_vector pairs, const run_context& context)
{
    const arc_buckets buckets(n, n);
    // Each segment should have a long run of arcs for each bucket.
    const std::size_t segment_size
        = 128 * (std::max)(buckets.rows().count(), std::size_t(4096));
    dealt_segments dealt(std::move(pairs), buckets, segment_size, context);
    return batch_builder(dealt, buckets, context).build();
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
