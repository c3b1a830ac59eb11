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

template <class = void>
class arc_exchange
{
public:
    explicit arc_exchange(vertex_owners owners)
        : m_owners(owners), m_senders(owners.count())
    {
    }

    // Posts the rows of the first vertices, as many as make a round, and
    // returns their number. It replaces the last round. From now on, nothing
    // is posted to the retired vertices.
    std::size_t send(
        const compact_graph& g, vertex_range vertices, vertex_range retired)
    {
        const unsigned threads = m_owners.count();
        const blocks shares{vertices.size(),
            (std::min)(std::size_t(512), vertices.size() / 8 / threads + 1)};
        std::atomic<std::size_t> next(0);
        cp_detail::for_each_owner(threads,
            [&](unsigned s)
            {
                sender& from = m_senders[s];
                from.start_round(g.size(), threads, retired);
                for (std::size_t sent = 0, b = 0;
                     sent < round_arcs && (b = next++) < shares.count();)
                    cp_detail::for_arc_batches(g,
                        {vertices.first + shares.first(b),
                            vertices.first + shares.last(b)},
                        [&](vertex_range targets)
                        { sent += from.post(targets, m_owners); });
            });
        return shares.last(next - 1);
    }

    // Calls take(range) for ranges of at most arc_batch that together are the
    // targets posted to one owner.
    template <class Take>
    void receive(unsigned owner, const Take& take) const
    {
        for (const sender& from : m_senders)
        {
            const buffer<vertex_id>& posted = from.box(owner);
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

    class sender
    {
    public:
        void start_round(
            vertex_id vertices, unsigned owners, vertex_range retired)
        {
            // The spare boxes keep two senders' off one cache line.
            m_boxes.resize(owners + 3);
            for (unsigned owner = 0; owner < owners; ++owner)
            {
                m_boxes[owner].clear();
                m_boxes[owner].reserve(4 * round_arcs / owners);
            }
            m_wanted.resize(vertices / 64 + 1, ~std::uint64_t(0));
            for (const vertex_id v : retired)
                m_wanted[v / 64] &= ~(std::uint64_t(1) << v % 64);
        }

        // Returns how many it has posted.
        std::size_t post(vertex_range targets, vertex_owners owners)
        {
            const std::uint64_t* const wanted = m_wanted.data();
            vertex_id kept[arc_batch];
            std::size_t count = 0;
            for (const vertex_id u : targets)
            {
                kept[count] = u;
                count += wanted[u / 64] >> u % 64 & 1;
            }
            deal({kept, kept + count}, owners, 0, owners.count());
            return count;
        }

        const buffer<vertex_id>& box(unsigned owner) const
        {
            return m_boxes[owner];
        }

    private:
        // Halving among the owners from first to last keeps the cursors in
        // registers, which is faster than one pass with a cursor for each.
        void deal(vertex_range targets, vertex_owners owners, unsigned first,
            unsigned last)
        {
            if (last - first == 1)
            {
                buffer<vertex_id>& posted = m_boxes[first];
                const std::size_t used = posted.size();
                posted.resize(used + targets.size());
                std::copy(targets.first, targets.last, posted.data() + used);
                return;
            }
            const unsigned middle = (first + last) / 2;
            vertex_id low[arc_batch];
            vertex_id high[arc_batch];
            std::size_t lows = 0;
            for (std::size_t i = 0; i < targets.size(); ++i)
            {
                const vertex_id u = targets.first[i];
                low[lows] = high[i - lows] = u;
                lows += owners.of(u) < middle;
            }
            deal({low, low + lows}, owners, first, middle);
            deal({high, high + (targets.size() - lows)}, owners, middle, last);
        }

        std::vector<buffer<vertex_id>> m_boxes;
        // A bit for each vertex. Half of all arcs lead to retired ones, and a
        // copy of its own spares the sender another processor's cache.
        scratch_buffer<std::uint64_t> m_wanted;
    };

    vertex_owners m_owners;
    std::vector<sender> m_senders;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
