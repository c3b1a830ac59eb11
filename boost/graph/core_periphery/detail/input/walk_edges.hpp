// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one walk over the edges of a caller's graph, by whichever of BGL's
// concepts it offers.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_WALK_EDGES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_WALK_EDGES_HPP

#include <boost/graph/core_periphery/detail/input/indexed_vertices.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// What an AdjacencyGraph has in place of an edge descriptor.
struct unnamed_edge
{
};

// Calls take(target, edge) for each edge out of v.
template <class Graph, class Take>
void for_each_out_edge(
    const Graph& g, const vertex_of<Graph>& v, Take take, incidence_graph_tag)
{
    for (auto e = out_edges(v, g); e.first != e.second; ++e.first)
        take(target(*e.first, g), *e.first);
}

template <class Graph, class Take>
void for_each_out_edge(
    const Graph& g, const vertex_of<Graph>& v, Take take, adjacency_graph_tag)
{
    for (auto u = adjacent_vertices(v, g); u.first != u.second; ++u.first)
        take(*u.first, unnamed_edge());
}

// Calls take(from, to, edge) once for each edge, with the positions of its
// ends among the known vertices.
template <class Vertices, class Take>
void for_each_edge(const Vertices& known, Take take, edge_list_graph_tag)
{
    const auto& g = known.source_graph();
    for (auto e = edges(g); e.first != e.second; ++e.first)
        take(known.position(source(*e.first, g)),
            known.position(target(*e.first, g)), *e.first);
}

template <class Vertices, class Take, class Traversal>
void for_each_edge(const Vertices& known, Take take, Traversal by_rows)
{
    using Graph = typename Vertices::graph_type;
    for (vertex_id from = 0; from < known.size(); ++from)
        cp_detail::for_each_out_edge(
            known.source_graph(), known.descriptor(from),
            [&](const vertex_of<Graph>& u, const auto& edge)
            {
                // An undirected edge shows at both of its ends.
                const vertex_id to = known.position(u);
                if (is_directed_graph<Graph>::value || from <= to)
                    take(from, to, edge);
            },
            by_rows);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
