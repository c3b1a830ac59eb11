// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one copy of a process's part of a distributed adjacency_list.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_COPY_PART_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_COPY_PART_HPP

#include <boost/graph/core_periphery/detail/input/graph_kinds.hpp>
#include <boost/graph/distributed/adjacency_list.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_from_edges.hpp>

#include <cstdint>
#include <numeric>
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

template <class Graph>
vertex_of<Graph> own_vertex(const Graph& g, vertex_id v)
{
    return {g.processor(), v};
}

// Calls take(key) for the target of each edge out of an own vertex.
template <class Graph, class Take>
void for_each_target(
    const Graph& g, vertex_id v, const key_ranges& ranges, const Take& take)
{
    for (auto e = out_edges(dist::own_vertex(g, v), g); e.first != e.second;
         ++e.first)
    {
        const vertex_of<Graph> u = target(*e.first, g);
        take(ranges.first[static_cast<std::size_t>(u.owner)] + u.local);
    }
}

// The owner of an arc's target has yet to hear of it.
template <class Graph>
graph_part copy_part(const Graph& g, process_team& team,
    const key_ranges& ranges, const run_context& context, directed_tag)
{
    const auto for_each_edge = [&](auto take)
    {
        for (vertex_id v = 0; v < num_vertices(g); ++v)
        {
            const std::uint64_t key = ranges.first[team.rank()] + v;
            take(key, key);
            dist::for_each_target(
                g, v, ranges, [&](std::uint64_t u) { take(key, u); });
        }
    };
    return dist::part_from_edges(team, ranges, for_each_edge, context).part;
}

// An edge costs a cache miss to read, so its key is kept for the second pass.
template <class Key, class Graph>
graph_part copy_rows(const Graph& g, process_team& team,
    const key_ranges& ranges, const run_context& context)
{
    const auto n = static_cast<vertex_id>(num_vertices(g));
    compact_graph rows;
    rows.offsets.resize(std::size_t(n) + 1);
    for (vertex_id v = 0; v < n; ++v)
        rows.offsets[v + 1]
            = rows.offsets[v] + out_degree(dist::own_vertex(g, v), g);
    std::vector<buffer<Key>> keys(2);
    keys[0].resize(rows.arcs());
    Key* next = keys[0].data();
    for (vertex_id v = 0; v < n; ++v)
        dist::for_each_target(g, v, ranges,
            [&](std::uint64_t u) { *next++ = static_cast<Key>(u); });
    keys[1].resize(n);
    std::iota(keys[1].begin(), keys[1].end(),
        static_cast<Key>(ranges.first[team.rank()]));

    graph_part part = dist::number_keys(team, ranges, keys, context).part;
    rows.targets.resize(rows.arcs());
    const auto write_row
        = [&](vertex_id, std::size_t from, std::size_t to, row_writer& row)
    {
        for (std::size_t i = from; i < to; ++i)
            row(static_cast<vertex_id>(keys[0][i]));
    };
    cp_detail::fill_rows(rows, part.width(), write_row,
        context.threads_for(rows.arcs()), context);
    part.rows = std::move(rows);
    return part;
}

template <class Graph>
graph_part copy_part(const Graph& g, process_team& team,
    const key_ranges& ranges, const run_context& context, undirected_tag)
{
    return ranges.have_short_keys()
        ? dist::copy_rows<std::uint32_t>(g, team, ranges, context)
        : dist::copy_rows<std::uint64_t>(g, team, ranges, context);
}

// The own vertices keep their local numbers.
template <class Graph>
graph_part copy_part(
    const Graph& g, process_team& team, const run_context& context)
{
    return dist::copy_part(g, team,
        dist::consecutive_keys(
            team, cp_detail::checked_vertex_count(num_vertices(g), context)),
        context, typename graph_traits<Graph>::directed_category());
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
