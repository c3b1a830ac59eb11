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
#include <type_traits>
#include <utility>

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
    edge_bag edges;
    for (vertex_id v = 0; v < num_vertices(g); ++v)
        dist::for_each_target(g, v, ranges,
            [&](std::uint64_t u)
            { edges.push(ranges.first[team.rank()] + v, u); });
    return dist::part_from_edges(
        team, ranges, std::move(edges), num_vertices(g), context)
        .part;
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
    buffer<Key> keys(rows.arcs());
    Key* next = keys.data();
    for (vertex_id v = 0; v < n; ++v)
        dist::for_each_target(g, v, ranges,
            [&](std::uint64_t u) { *next++ = static_cast<Key>(u); });

    part_numbering number(ranges, n + keys.size());
    for (vertex_id v = 0; v < n; ++v)
        number.add(ranges.first[team.rank()] + v);
    for (const Key key : keys)
        number.add(key);
    graph_part part = number.close(team, context);
    rows.targets.resize(rows.arcs());
    const auto write_row
        = [&](vertex_id, std::size_t from, std::size_t to, row_writer& row)
    {
        for (std::size_t i = from; i < to; ++i)
            row(number(keys[i]));
    };
    cp_detail::fill_rows(rows, part.width(), write_row,
        context.threads_for(rows.arcs()), context);
    part.rows = std::move(rows);
    number.connect(part);
    return part;
}

template <class Graph>
graph_part copy_part(const Graph& g, process_team& team,
    const key_ranges& ranges, const run_context& context, undirected_tag)
{
    return ranges.highest >> 32 == 0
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
