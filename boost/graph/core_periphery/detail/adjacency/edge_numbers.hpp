// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Numbers the edges of a compact graph in the order of their lower ends.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_EDGE_NUMBERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_EDGE_NUMBERS_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// One number for each arc, which opposite arcs share. Time O(V + E).
inline buffer<std::size_t> number_edges(const compact_graph& g)
{
    // Each row first collects the edges from lower vertices, in rising order.
    buffer<std::size_t> numbers(g.arcs());
    buffer<vertex_id> lower_ends(g.arcs());
    buffer<std::size_t> filled(g.offsets);
    buffer<std::size_t> from(g.size());
    std::size_t next = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        for (std::size_t a = g.offsets[v]; a < filled[v]; ++a)
            from[lower_ends[a]] = numbers[a];
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
        {
            const vertex_id u = g.targets[a];
            numbers[a] = u < v ? from[u] : next++;
            if (v < u)
            {
                lower_ends[filled[u]] = v;
                numbers[filled[u]++] = numbers[a];
            }
        }
    }
    return numbers;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
