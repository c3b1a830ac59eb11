// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one copy of a caller's graph into a compact_graph.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COPY_GRAPH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COPY_GRAPH_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/core_periphery/detail/input/walk_edges.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Counted as it will be walked: rows are written unchecked, and some graphs'
// out_degree disagrees with their out_edges.
template <class Graph, class Traversal>
std::size_t row_length(const Graph& g, const vertex_of<Graph>& v,
    Traversal traversal, std::false_type /*plain*/)
{
    std::size_t length = 0;
    cp_detail::for_each_out_edge(
        g, v, [&](const vertex_of<Graph>&, const auto&) { ++length; },
        traversal);
    return length;
}

template <class Graph, class Traversal>
std::size_t row_length(const Graph& g, const vertex_of<Graph>& v, Traversal,
    std::true_type /*plain*/)
{
    return out_degree(v, g);
}

template <class Vertices, class Vertex>
vertex_id position_of(
    const Vertices& known, const Vertex& v, std::false_type /*plain*/)
{
    return known.position(v);
}

template <class Vertices, class Vertex>
vertex_id position_of(
    const Vertices&, const Vertex& v, std::true_type /*plain*/)
{
    return static_cast<vertex_id>(v);
}

// Without a branch, which would be missed too often.
template <class Row>
auto prefetch_start(const Row& row, int /*preferred*/)
    -> decltype(void(row.data()))
{
    const auto first = reinterpret_cast<const char*>(row.data());
    const std::size_t bytes = row.size() * sizeof(*row.data());
    for (std::size_t line = 0; line < 8; ++line)
        prefetch(first + (std::min)(64 * line, bytes));
}

template <class Row>
void prefetch_start(const Row& row, long)
{
    if (!row.empty())
        cp_detail::prefetch(&*row.begin());
}

// Each row of an adjacency_list is a heap block of its own, which the
// processor cannot foresee.
template <class Graph>
void prefetch_row(const Graph& g, vertex_id v, std::true_type /*plain*/)
{
    const auto& row = g.out_edge_list(v);
    cp_detail::prefetch_start(row, 0);
}

template <class Graph>
void prefetch_row(const Graph&, vertex_id, std::false_type /*plain*/)
{
}

// Each row has the targets of the edges out of its vertex.
template <class Graph, class IndexMap, class Traversal>
compact_graph copy_arcs(const indexed_vertices<Graph, IndexMap>& known,
    Traversal traversal, const run_context& context)
{
    const typename is_plain_vector_graph<Graph, IndexMap>::type plain;
    const Graph& g = known.source_graph();
    const vertex_id n = known.size();
    compact_graph copy;
    copy.offsets.resize(std::size_t(n) + 1);
    for (vertex_id v = 0; v < n; ++v)
        copy.offsets[v + 1] = copy.offsets[v]
            + cp_detail::row_length(g, known.descriptor(v), traversal, plain);
    copy.targets.resize(copy.arcs());

    const auto write_row
        = [&](vertex_id v, std::size_t, std::size_t, row_writer& row)
    {
        const vertex_id ahead = 16;
        if (n - v > ahead)
            cp_detail::prefetch_row(g, v + ahead, plain);
        cp_detail::for_each_out_edge(
            g, known.descriptor(v),
            [&](const vertex_of<Graph>& u, const auto&)
            { row(cp_detail::position_of(known, u, plain)); },
            traversal);
    };
    cp_detail::fill_rows(copy, n, write_row,
        plain ? context.threads_for(copy.arcs()) : 1, context);
    return copy;
}

template <class Graph, class IndexMap>
compact_graph copy_arcs(const indexed_vertices<Graph, IndexMap>& known,
    edge_list_graph_tag traversal, const run_context& context)
{
    const auto for_each_arc = [&](auto take)
    {
        cp_detail::for_each_edge(
            known, [&](vertex_id u, vertex_id v, const auto&) { take(u, v); },
            traversal);
    };
    compact_graph copy = cp_detail::arrange_arcs(
        known.size(), known.size(), for_each_arc, context);
    cp_detail::simplify_rows(copy, known.size(), context);
    return copy;
}

template <class Graph, class IndexMap, class Traversal>
compact_graph copy_graph(const indexed_vertices<Graph, IndexMap>& known,
    Traversal traversal, const run_context& context)
{
    compact_graph copy = cp_detail::copy_arcs(known, traversal, context);
    if (!has_symmetric_rows<Graph>::value)
        add_reverse_arcs(copy, context);
    return copy;
}

template <class Graph, class IndexMap>
compact_graph copy_graph(const indexed_vertices<Graph, IndexMap>& known,
    edge_list_graph_tag, const run_context& context)
{
    const auto for_each_pair = [&](auto take)
    {
        cp_detail::for_each_edge(
            known, [&](vertex_id u, vertex_id v, const auto&) { take(u, v); },
            edge_list_graph_tag());
    };
    return cp_detail::graph_from_pairs(known.size(), for_each_pair, context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
