// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The neighbours of many vertices, as a few long ranges.
//
// A loop over a short row costs less than the mispredicted branch at its end,
// which also keeps the next row's cache misses from starting. Short rows are
// therefore copied end to end, by moves of a fixed size.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_ARC_BATCHES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_ARC_BATCHES_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>

#include <cstring>

namespace boost
{
namespace graph
{
namespace cp_detail
{

constexpr std::size_t arc_batch = 1024;

// Calls take(range) for ranges of at most arc_batch that together are the rows
// of the vertices, in no particular order.
template <class Take>
void for_arc_batches(
    const compact_graph& g, vertex_range vertices, const Take& take)
{
    constexpr std::size_t move = 16;
    constexpr std::size_t ahead = 16;
    const std::size_t* const offsets = g.offsets.data();
    const vertex_id* const targets = g.targets.data();
    const std::size_t arcs = g.arcs();
    vertex_id batch[arc_batch];
    std::size_t used = 0;
    for (const vertex_id* v = vertices.first; v != vertices.last; ++v)
    {
        const auto left = static_cast<std::size_t>(vertices.last - v);
        if (left > 2 * ahead)
            prefetch(offsets + v[2 * ahead]);
        if (left > ahead)
        {
            prefetch(targets + offsets[v[ahead]]);
            prefetch(targets + offsets[v[ahead] + 1]);
        }
        std::size_t first = offsets[*v];
        const std::size_t last = offsets[*v + 1];
        const bool is_long = last - first > arc_batch / 4;
        const bool move_would_overrun = last + move > arcs;
        if (is_long || move_would_overrun)
        {
            for (; last - first > arc_batch; first += arc_batch)
                take(
                    vertex_range{targets + first, targets + first + arc_batch});
            take(vertex_range{targets + first, targets + last});
            continue;
        }
        vertex_id* out = batch + used;
        used += last - first;
        for (; first < last; first += move, out += move)
            std::memcpy(out, targets + first, move * sizeof(vertex_id));
        if (used > arc_batch - arc_batch / 4)
        {
            take(vertex_range{batch, batch + used});
            used = 0;
        }
    }
    take(vertex_range{batch, batch + used});
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
