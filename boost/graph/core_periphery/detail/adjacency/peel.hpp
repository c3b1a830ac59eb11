// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The k-core decomposition, in O(V + E).
//
// For k = 0, 1, ... a sweep over the k-core queues its vertices of degree k,
// and removing them queues others. A vertex is swept once for each core it is
// in, no more often than it has edges. Unlike a bucket queue this makes one
// random access an arc, and the sweep sees each vertex's degree within its own
// core for nothing.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PEEL_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PEEL_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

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

// Removes the queued vertices and all whose degree then falls to k, unless
// they are the whole core. A removed vertex's degree stays below later k, so
// degrees are lowered without a test.
inline void remove_shell(const compact_graph& g, vertex_id k, vertex_id* degree,
    vertex_id* queue, std::size_t queued, std::size_t core_size,
    const run_context& context)
{
    const std::size_t ahead = 8;
    for (std::size_t i = 0; i < queued && queued < core_size; ++i)
    {
        if (i % 65536 == 0)
            context.report(
                "finding the k-cores", g.size() - core_size + i, g.size());
        if (i + 2 * ahead < queued)
            prefetch(&g.offsets[queue[i + 2 * ahead]]);
        if (i + ahead < queued)
            prefetch(g.row(queue[i + ahead]).first);
        for (const vertex_id u : g.row(queue[i]))
            if (BOOST_UNLIKELY(--degree[u] == k))
                queue[queued++] = u;
    }
}

inline core_decomposition peel(
    const compact_graph& g, const run_context& context)
{
    struct member
    {
        vertex_id vertex;
        vertex_id core_degree;
    };
    const vertex_id n = g.size();
    buffer<vertex_id> degree(n);
    buffer<member> core(n);
    // One spare place each, as the sweep writes before it decides to keep.
    buffer<member> peeled(std::size_t(n) + 1);
    buffer<vertex_id> queue(std::size_t(n) + 1);
    for (vertex_id v = 0; v < n; ++v)
    {
        degree[v] = g.degree(v);
        core[v] = {v, 0};
    }

    core_decomposition result;
    std::size_t swept = n;
    std::size_t removed = 0;
    for (vertex_id k = 0; k == 0 || swept != 0; ++k)
    {
        std::size_t kept = 0;
        std::size_t queued = 0;
        for (std::size_t i = 0; i < swept; ++i)
        {
            const member m = core[i];
            const vertex_id d = degree[m.vertex];
            peeled[removed] = m;
            removed += d < k;
            core[kept] = {m.vertex, d};
            kept += d >= k;
            queue[queued] = m.vertex;
            queued += d == k;
        }
        swept = kept;
        result.core_size.push_back(static_cast<vertex_id>(kept));
        remove_shell(g, k, degree.data(), queue.data(), queued, kept, context);
    }
    if (n == 0)
        result.core_size.push_back(0);
    result.max_coreness = static_cast<vertex_id>(result.core_size.size() - 2);

    result.coreness = std::move(degree);
    result.core_degree = std::move(queue);
    result.core_degree.resize(n);
    for (vertex_id k = 0; k <= result.max_coreness; ++k)
        for (vertex_id i = n - result.core_size[k];
             i < n - result.core_size[k + 1]; ++i)
        {
            result.coreness[peeled[i].vertex] = k;
            result.core_degree[peeled[i].vertex] = peeled[i].core_degree;
        }
    return result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
