// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The subgraph on some of the vertices, renumbered, with its rows sorted.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_INDUCED_SUBGRAPH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_INDUCED_SUBGRAPH_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// position[v] is the place of v among the members, or no less than their
// number for any other vertex. Sorted rows make sums over them independent of
// the order in which the edges came.
inline compact_graph induced_subgraph(
    const compact_graph& g, vertex_range members, const vertex_id* position)
{
    const auto n = static_cast<vertex_id>(members.size());
    std::size_t volume = 0;
    for (const vertex_id v : members)
        volume += g.degree(v);

    compact_graph sub;
    sub.offsets.resize(std::size_t(n) + 1);
    // One spare place, as the loop writes before it decides to keep.
    buffer<vertex_id> unsorted(volume + 1);
    std::size_t arcs = 0;
    for (vertex_id i = 0; i < n; ++i)
    {
        if (n - i > 4)
            prefetch(g.row(members.first[i + 4]).first);
        for (const vertex_id u : g.row(members.first[i]))
        {
            const vertex_id place = position[u];
            unsorted[arcs] = place;
            arcs += place < n;
        }
        sub.offsets[i + 1] = arcs;
    }

    // The graph is its own transpose, and transposing sorts.
    sub.targets.resize(arcs);
    buffer<std::size_t> next(sub.offsets);
    for (vertex_id i = 0; i < n; ++i)
        for (std::size_t a = sub.offsets[i]; a < sub.offsets[i + 1]; ++a)
            sub.targets[next[unsorted[a]]++] = i;
    return sub;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
