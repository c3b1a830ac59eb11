// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Peels vertices of a distributed graph until each that is left has enough
// neighbours.
//
// A vertex falls once it has lost as many as its margin. Each process follows
// that as far as it can on its own, and then tells the owner of each ghost how
// many that has lost. So a round is spent only where the cascade crosses from
// one process to another.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_CASCADE_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_CASCADE_HPP

#include <boost/graph/core_periphery/detail/adjacency/arc_batches.hpp>
#include <boost/graph/core_periphery/detail/support/bits.hpp>
#include <boost/graph/distributed/core_periphery/detail/graph_part.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

class cascade
{
public:
    explicit cascade(const graph_part& g)
        : m_part(g),
          m_margin(g.width(), no_vertex),
          m_touched(g.width() / 64 + 1, 0),
          m_queue(std::size_t(g.size()) + 1),
          m_outbox(g.team->size())
    {
    }

    // Of an own vertex: 0 if it has fallen.
    vertex_id margin(vertex_id v) const { return m_margin[v]; }

    // Own neighbours that are not among the vertices must have fallen before.
    template <class Margin>
    void run(const std::vector<vertex_id>& vertices, const Margin& first_margin)
    {
        std::size_t queued = 0;
        for (const vertex_id v : vertices)
        {
            m_margin[v] = first_margin(v);
            m_queue[queued] = v;
            queued += m_margin[v] == 0;
        }
        const auto suffer = [&](vertex_id v, vertex_id lost)
        {
            const vertex_id before = m_margin[v];
            m_margin[v] = before - (std::min)(before, lost);
            m_queue[queued] = v;
            queued += before != 0 && before <= lost;
        };
        do
        {
            drain_queue(std::exchange(queued, 0));
            post_losses();
        } while (m_part.tell_owners(m_outbox, suffer));
    }

private:
    void drain_queue(std::size_t queued)
    {
        vertex_id* const queue = m_queue.data();
        for (std::size_t done = 0; done < queued;)
        {
            const vertex_range fallen{queue + done, queue + queued};
            done = queued;
            cp_detail::for_arc_batches(m_part.rows, fallen,
                [&](vertex_range targets)
                { queued += lower(targets, queue + queued); });
        }
    }

    // Lists the vertices that fall, and may write one place more. Returns their
    // number. A ghost's margin starts too high for that.
    std::size_t lower(vertex_range targets, vertex_id* fallen)
    {
        vertex_id* const margin = m_margin.data();
        std::uint64_t* const touched = m_touched.data();
        std::size_t count = 0;
        for (const vertex_id* t = targets.first; t != targets.last; ++t)
        {
            if (targets.last - t > 32)
                prefetch(margin + t[32]);
            const vertex_id u = *t;
            const vertex_id before = margin[u];
            margin[u] = before - (before != 0);
            touched[u / 64] |= std::uint64_t(1) << u % 64;
            fallen[count] = u;
            count += before == 1;
        }
        return count;
    }

    // In rising order, which spares both sides their cache misses.
    void post_losses()
    {
        const vertex_id own = m_part.size();
        vertex_id* const margin = m_margin.data();
        for (std::size_t i = own / 64, words = m_touched.size(); i < words; ++i)
            for (std::uint64_t bits = std::exchange(m_touched[i], 0); bits != 0;
                 bits &= bits - 1)
            {
                const auto u
                    = static_cast<vertex_id>(64 * i + lowest_bit(bits));
                if (u >= own)
                    m_part.post(m_outbox, u,
                        no_vertex - std::exchange(margin[u], no_vertex));
            }
    }

    const graph_part& m_part;
    buffer<vertex_id> m_margin;
    // A bit for each vertex that has lost a neighbour in this round.
    std::vector<std::uint64_t> m_touched;
    buffer<vertex_id> m_queue;
    mail<placed<vertex_id>> m_outbox;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
