// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The adjacency that all kernels work on.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_COMPACT_GRAPH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_COMPACT_GRAPH_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <boost/graph/core_periphery/detail/support/vertex_id.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A simple undirected graph in compressed rows. Each edge is in both of its
// rows, and a row is in no particular order.
struct compact_graph
{
    buffer<std::size_t> offsets = buffer<std::size_t>(1, 0);
    buffer<vertex_id> targets;

    vertex_id size() const
    {
        return static_cast<vertex_id>(offsets.size() - 1);
    }
    std::size_t arcs() const { return offsets.back(); }
    vertex_id degree(vertex_id v) const
    {
        return static_cast<vertex_id>(offsets[v + 1] - offsets[v]);
    }
    vertex_range row(vertex_id v) const
    {
        return {targets.data() + offsets[v], targets.data() + offsets[v + 1]};
    }
};

template <class Counts>
vertex_id count_neighbours(
    const compact_graph& g, vertex_id v, const Counts& counts)
{
    vertex_id count = 0;
    for (const vertex_id u : g.row(v))
        count += counts(u);
    return count;
}

inline double degree_centrality(vertex_id degree, std::uint64_t vertices)
{
    return degree / static_cast<double>(vertices - 1);
}

inline double density(std::size_t vertices, std::size_t edges)
{
    const auto n = static_cast<double>(vertices);
    return vertices < 2 ? 0 : 2 * static_cast<double>(edges) / (n * (n - 1));
}

// The size, edges and density of a core given as one flag a vertex.
template <class = void>
void measure_core(const compact_graph& g, const std::vector<bool>& in_core,
    core_periphery_result& result)
{
    result.core_size = result.core_edges = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
        if (in_core[v])
        {
            ++result.core_size;
            for (const vertex_id u : g.row(v))
                result.core_edges += u < v && in_core[u];
        }
    result.core_density = density(result.core_size, result.core_edges);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
