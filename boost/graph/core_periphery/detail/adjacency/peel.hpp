// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The k-cores of a graph.
//
// For k = 1, 2, ... a sweep over the k-core queues its vertices of degree k,
// and removing them queues others. A vertex is swept once for each core it is
// in, no more often than it has edges. Unlike a bucket queue this makes one
// random access an arc, and the sweep sees each vertex's degree within its own
// core for nothing.
//
// Threads share a sweep by blocks, and a long queue in rounds. They change the
// order of the queue, on which no result depends.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PEEL_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PEEL_HPP

#include <boost/graph/core_periphery/detail/adjacency/arc_exchange.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct core_decomposition
{
    buffer<vertex_id> coreness;
    // The neighbours of equal or higher coreness.
    buffer<vertex_id> core_degree;
    // The vertices of each k-core, for k up to the largest coreness, then 0.
    std::vector<vertex_id> core_size;
    vertex_id max_coreness = 0;
};

template <class = void>
class peeler
{
public:
    // Threads start for no less work than the grain, in vertices or arcs.
    peeler(const compact_graph& g, unsigned threads, std::size_t grain,
        const run_context& context)
        : m_graph(g),
          m_context(context),
          m_owners(g.size(), threads),
          m_grain(grain),
          m_blocks{g.size(), block_size},
          m_degree(g.size()),
          m_core_degree(g.size()),
          m_members(g.size() + m_blocks.count()),
          m_queue(std::size_t(g.size()) + 1),
          m_exchange(m_owners)
    {
    }

    core_decomposition run() &&
    {
        std::vector<vertex_id> sizes(1, m_graph.size());
        for (vertex_id k = 1;; ++k)
        {
            sizes.push_back(sweep(k, sizes.back()));
            if (sizes.back() == 0)
                return {std::move(m_degree), std::move(m_core_degree),
                    std::move(sizes), k - 1};
            remove_shell(k, sizes.back());
        }
    }

    // For rows that lead one way. The degree of v is then the number of rows
    // that name it, and those of degree 0 have rows to remove too.
    core_decomposition run(buffer<vertex_id> degrees) &&
    {
        m_degree = std::move(degrees);
        m_first_k = 0;
        remove_shell(0, sweep(0, m_graph.size()));
        return std::move(*this).run();
    }

private:
    static constexpr std::size_t block_size = vertex_owners::shortest_run;

    // One thread's additions to the queue, made rarely as the queue is shared.
    class finds
    {
    public:
        explicit finds(peeler& owner) : m_peeler(owner) { }

        // list(place) writes up to block_size vertices and returns their
        // number.
        template <class List>
        void add(const List& list)
        {
            m_count += list(m_vertices + m_count);
            if (m_count >= block_size)
                flush();
        }

        void flush()
        {
            std::copy_n(m_vertices, m_count,
                &m_peeler.m_queue[m_peeler.m_queued.fetch_add(m_count)]);
            m_count = 0;
        }

    private:
        peeler& m_peeler;
        std::size_t m_count = 0;
        vertex_id m_vertices[2 * block_size];
    };

    // Returns the size of the k-core.
    vertex_id sweep(vertex_id k, std::size_t last_size)
    {
        m_queued = 0;
        std::atomic<vertex_id> size(0);
        const bool alone = last_size < m_grain;
        cp_detail::for_each_owner(alone ? 1 : m_owners.count(),
            [&](unsigned owner)
            {
                finds lowest(*this);
                vertex_id kept = 0;
                for (std::size_t b = 0; b < m_blocks.count(); ++b)
                    if (alone || m_owners.of(m_blocks.first(b)) == owner)
                    {
                        kept += k == m_first_k ? start_block(b, k)
                                               : trim_block(b, k);
                        lowest.add([&](vertex_id* out)
                            { return list_lowest(b, k, out); });
                    }
                lowest.flush();
                size += kept;
            });
        return size;
    }

    // Their number, then the places in the block of the core's vertices.
    std::uint16_t* members_of(std::size_t b)
    {
        return m_members.data() + m_blocks.first(b) + b;
    }

    // No branch in these loops depends on the data: each write is made, and
    // then kept or not.
    vertex_id start_block(std::size_t b, vertex_id k)
    {
        const std::size_t first = m_blocks.first(b);
        const std::size_t last = m_blocks.last(b);
        std::uint16_t* const members = members_of(b);
        std::size_t kept = 0;
        for (std::size_t v = first; v < last; ++v)
        {
            const vertex_id d = k == 0
                ? m_degree[v]
                : m_graph.degree(static_cast<vertex_id>(v));
            m_core_degree[v] = m_degree[v] = d;
            members[kept + 1] = static_cast<std::uint16_t>(v - first);
            kept += d >= k;
        }
        return members[0] = static_cast<std::uint16_t>(kept);
    }

    vertex_id trim_block(std::size_t b, vertex_id k)
    {
        const vertex_id* const degree = m_degree.data() + m_blocks.first(b);
        std::uint16_t* const members = members_of(b);
        std::size_t kept = 0;
        for (std::size_t i = 1, count = members[0]; i <= count; ++i)
        {
            const std::uint16_t v = members[i];
            members[kept + 1] = v;
            kept += degree[v] >= k;
        }
        return members[0] = static_cast<std::uint16_t>(kept);
    }

    // Also records the degrees within the k-core.
    std::size_t list_lowest(std::size_t b, vertex_id k, vertex_id* lowest)
    {
        const auto first = static_cast<vertex_id>(m_blocks.first(b));
        const std::uint16_t* const members = members_of(b);
        std::size_t found = 0;
        for (std::size_t i = 1, count = members[0]; i <= count; ++i)
        {
            const vertex_id v = first + members[i];
            const vertex_id d = m_degree[v];
            m_core_degree[v] = d;
            lowest[found] = v;
            found += d == k;
        }
        return found;
    }

    // Once the whole core is queued, no degree is left to lower.
    void remove_shell(vertex_id k, std::size_t core_size)
    {
        vertex_id* const queue = m_queue.data();
        std::size_t queued = m_queued;
        std::size_t retired = 0;
        for (std::size_t done = 0, next_report = 0;
             done < queued && queued < core_size;)
        {
            if (done >= next_report)
            {
                m_context.report("finding the k-cores",
                    m_graph.size() - core_size + done, m_graph.size());
                next_report = done + 65536;
            }
            const vertex_range waiting{
                queue + done, queue + (std::min)(queued, done + (1 << 20))};
            if (m_owners.count() > 1 && is_worth_sharing(waiting))
            {
                m_queued = queued;
                done += remove_together(
                    waiting, {queue + retired, queue + queued}, k);
                retired = queued;
                queued = m_queued;
                continue;
            }
            cp_detail::for_arc_batches(m_graph, waiting,
                [&](vertex_range targets)
                { queued += lower(targets, k, queue + queued); });
            done += waiting.size();
        }
    }

    bool is_worth_sharing(vertex_range vertices) const
    {
        std::size_t arcs = 0;
        for (const vertex_id v : vertices)
            if ((arcs += m_graph.degree(v)) >= m_grain)
                return true;
        return false;
    }

    // Returns how many of the first vertices it has removed.
    std::size_t remove_together(
        vertex_range vertices, vertex_range newly_queued, vertex_id k)
    {
        const std::size_t removed
            = m_exchange.send(m_graph, vertices, newly_queued);
        cp_detail::for_each_owner(m_owners.count(),
            [&](unsigned owner)
            {
                finds fallen(*this);
                m_exchange.receive(owner,
                    [&](vertex_range targets) {
                        fallen.add([&](vertex_id* out)
                            { return lower(targets, k, out); });
                    });
                fallen.flush();
            });
        return removed;
    }

    // A degree stops at k, and so ends as the coreness. Lists the vertices that
    // reach it, and may write one place more. Returns their number.
    std::size_t lower(vertex_range targets, vertex_id k, vertex_id* fallen)
    {
        vertex_id* const degree = m_degree.data();
        std::size_t count = 0;
        for (const vertex_id* t = targets.first; t != targets.last; ++t)
        {
            if (targets.last - t > 32)
                prefetch(degree + t[32]);
            const vertex_id u = *t;
            const vertex_id d = degree[u];
            degree[u] = d - (d > k);
            fallen[count] = u;
            count += d == k + 1;
        }
        return count;
    }

    const compact_graph& m_graph;
    const run_context& m_context;
    vertex_owners m_owners;
    std::size_t m_grain;
    blocks m_blocks;
    vertex_id m_first_k = 1;
    buffer<vertex_id> m_degree;
    buffer<vertex_id> m_core_degree;
    scratch_buffer<std::uint16_t> m_members;
    scratch_buffer<vertex_id> m_queue;
    std::atomic<std::size_t> m_queued{0};
    arc_exchange<> m_exchange;
};

// The degrees are given only for rows that lead one way.
template <class = void, class... Degrees>
core_decomposition peel(
    const compact_graph& g, const run_context& context, Degrees... degrees)
{
    // Threads cost more than they save while one's cache holds the graph.
    const unsigned threads = context.threads_for(g.arcs() / 128);
    return peeler<>(g, threads, 4096, context).run(std::move(degrees)...);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
