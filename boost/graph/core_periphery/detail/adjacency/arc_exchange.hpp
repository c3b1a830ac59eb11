// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Threads hand each arc to the thread that owns its target. An owner updates
// its vertices without atomic operations, and a hub is no point of contention.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_ARC_EXCHANGE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_ARC_EXCHANGE_HPP

#include <boost/graph/core_periphery/detail/adjacency/arc_batches.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Deals runs of vertices out to the threads, by a hash. Long runs keep one
// processor from prefetching what another writes, and many keep them even.
class vertex_owners
{
public:
    static constexpr vertex_id shortest_run = 4096;

    vertex_owners(vertex_id vertices, unsigned count) : m_count(count)
    {
        while (vertices >> m_shift > 32 * m_count)
            ++m_shift;
    }

    unsigned count() const { return static_cast<unsigned>(m_count); }
    unsigned of(std::size_t v) const
    {
        const auto hash
            = static_cast<std::uint32_t>((v >> m_shift) * 0x9e3779b9u);
        return static_cast<unsigned>(hash * m_count >> 32);
    }

private:
    std::uint64_t m_count;
    unsigned m_shift = 12;
};

class arc_exchange
{
public:
    explicit arc_exchange(vertex_owners owners)
        : m_owners(owners),
          m_threads(owners.count()),
          m_boxes(std::size_t(m_threads) * m_threads)
    {
    }

    // Posts the rows of the first vertices, as many as make a round, and
    // returns their number. It replaces the last round.
    std::size_t send(const compact_graph& g, vertex_range vertices)
    {
        const blocks shares{vertices.size(),
            (std::min)(std::size_t(512), vertices.size() / 8 / m_threads + 1)};
        std::atomic<std::size_t> next(0);
        for_each_owner(m_threads,
            [&](unsigned s)
            {
                box* const boxes = &m_boxes[std::size_t(s) * m_threads];
                for (unsigned owner = 0; owner < m_threads; ++owner)
                    boxes[owner].targets.clear();
                for (std::size_t sent = 0, b = 0;
                     sent < round_arcs && (b = next++) < shares.count();)
                    cp_detail::for_arc_batches(g,
                        {vertices.first + shares.first(b),
                            vertices.first + shares.last(b)},
                        [&](vertex_range targets)
                        {
                            post(targets, boxes, 0, m_threads);
                            sent += targets.size();
                        });
            });
        return shares.last(next - 1);
    }

    // Calls take(range) for ranges of at most arc_batch that together are the
    // targets posted to one owner.
    template <class Take>
    void receive(unsigned owner, const Take& take) const
    {
        for (std::size_t from = 0; from < m_threads; ++from)
        {
            const scratch_buffer<vertex_id>& posted
                = m_boxes[from * m_threads + owner].targets;
            const blocks batches{posted.size(), arc_batch};
            for (std::size_t b = 0; b < batches.count(); ++b)
            {
                for (std::size_t i = batches.last(b); i < batches.last(b + 1);
                     i += 16)
                    prefetch(posted.data() + i);
                take(vertex_range{posted.data() + batches.first(b),
                    posted.data() + batches.last(b)});
            }
        }
    }

private:
    // For each thread. It bounds the memory, and keeps the boxes in cache.
    static constexpr std::size_t round_arcs = std::size_t(1) << 17;

    // The padding keeps two threads' boxes off one cache line.
    struct box
    {
        scratch_buffer<vertex_id> targets;
        char padding[64];
    };

    // Halving among the owners from first to last keeps the two cursors in
    // registers, which is faster than one pass with a cursor for each.
    void post(
        vertex_range targets, box* boxes, unsigned first, unsigned last) const
    {
        if (last - first == 1)
        {
            scratch_buffer<vertex_id>& posted = boxes[first].targets;
            const std::size_t used = posted.size();
            posted.reserve(round_arcs / m_threads);
            posted.resize(used + targets.size());
            std::copy(targets.first, targets.last, posted.data() + used);
            return;
        }
        const unsigned middle = (first + last) / 2;
        const vertex_owners owners = m_owners;
        vertex_id low[arc_batch];
        vertex_id high[arc_batch];
        std::size_t lows = 0;
        for (std::size_t i = 0; i < targets.size(); ++i)
        {
            const vertex_id u = targets.first[i];
            low[lows] = high[i - lows] = u;
            lows += owners.of(u) < middle;
        }
        post({low, low + lows}, boxes, first, middle);
        post({high, high + (targets.size() - lows)}, boxes, middle, last);
    }

    vertex_owners m_owners;
    unsigned m_threads;
    // By sender, then by owner.
    std::vector<box> m_boxes;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
