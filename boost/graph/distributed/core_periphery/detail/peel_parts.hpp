// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The k-core decomposition of a distributed graph.
//
// As in peel(), a sweep over the k-core queues its vertices of degree k. Each
// process removes all that it can on its own, then tells the owner of each
// ghost how many neighbours that has lost. So a round is spent only where a
// cascade crosses from one process to another.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PEEL_PARTS_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PEEL_PARTS_HPP

#include <boost/graph/core_periphery/detail/support/run_context.hpp>
#include <boost/graph/distributed/core_periphery/detail/graph_part.hpp>

#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// The counterpart of core_decomposition.
struct part_cores
{
    // Of the own vertices.
    buffer<vertex_id> coreness;
    buffer<vertex_id> core_degree;
    // Of the whole graph.
    std::vector<std::uint64_t> core_size;
    vertex_id max_coreness = 0;
};

class part_peeler
{
public:
    explicit part_peeler(const graph_part& g)
        : m_part(g),
          m_degree(g.width(), 0),
          m_core(g.size()),
          m_queue(std::size_t(g.size()) + 1),
          m_touched(std::size_t(g.width() - g.size()) + 1),
          m_outbox(g.team->size())
    {
        std::iota(m_core.begin(), m_core.end(), vertex_id(0));
        for (vertex_id v = 0; v < g.size(); ++v)
            m_degree[v] = g.rows.degree(v);
    }

    part_cores run(const run_context& context)
    {
        part_cores cores;
        cores.coreness.resize(m_part.size());
        cores.core_degree.resize(m_part.size());
        for (vertex_id k = 0;; ++k)
        {
            sweep(k, cores);
            const auto size = m_part.team->sum<std::uint64_t>(m_core.size());
            if (size == 0 && k != 0)
                break;
            cores.max_coreness = k;
            cores.core_size.push_back(size);
            context.report("finding the k-cores", cores.core_size[0] - size,
                cores.core_size[0]);
            do
                remove_queued(k);
            while (exchange_losses(k));
        }
        cores.core_size.push_back(0);
        return cores;
    }

private:
    void sweep(vertex_id k, part_cores& cores)
    {
        std::size_t kept = 0;
        for (const vertex_id v : m_core)
        {
            m_core[kept] = v;
            kept += m_degree[v] >= k;
        }
        m_core.resize(kept);
        std::size_t queued = 0;
        for (const vertex_id v : m_core)
        {
            cores.coreness[v] = k;
            cores.core_degree[v] = m_degree[v];
            m_queue[queued] = v;
            queued += m_degree[v] == k;
        }
        m_queued = queued;
    }

    // A ghost's degree counts down from 0, and so wraps at its first loss.
    void remove_queued(vertex_id k)
    {
        const compact_graph& g = m_part.rows;
        vertex_id* const degree = m_degree.data();
        vertex_id* const queue = m_queue.data();
        vertex_id* touched = m_touched.data();
        const std::size_t ahead = 8;
        std::size_t queued = m_queued;
        for (std::size_t i = 0; i < queued; ++i)
        {
            if (i + 2 * ahead < queued)
                prefetch(&g.offsets[queue[i + 2 * ahead]]);
            if (i + ahead < queued)
                prefetch(g.row(queue[i + ahead]).first);
            for (const vertex_id u : g.row(queue[i]))
            {
                const vertex_id left = --degree[u];
                *touched = u;
                touched += left == no_vertex;
                if (BOOST_UNLIKELY(left == k))
                    queue[queued++] = u;
            }
        }
        m_queued = 0;
        for (const vertex_id u : vertex_range{m_touched.data(), touched})
        {
            m_part.post(m_outbox, u, vertex_id(0 - degree[u]));
            degree[u] = 0;
        }
    }

    bool exchange_losses(vertex_id k)
    {
        return m_part.tell_owners(m_outbox,
            [this, k](vertex_id v, vertex_id lost)
            {
                const vertex_id before = m_degree[v];
                m_degree[v] = before - lost;
                if (BOOST_UNLIKELY(before - k - 1 < lost))
                    m_queue[m_queued++] = v;
            });
    }

    const graph_part& m_part;
    buffer<vertex_id> m_degree;
    buffer<vertex_id> m_core;
    // One spare place each, as they are written before it is decided to keep.
    buffer<vertex_id> m_queue;
    buffer<vertex_id> m_touched;
    std::size_t m_queued = 0;
    mail<placed<vertex_id>> m_outbox;
};

inline part_cores peel_parts(const graph_part& g, const run_context& context)
{
    return part_peeler(g).run(context);
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
