// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A caller's graph with other edges: a BGL graph whose vertices, with their
// properties, are the caller's own, and whose edges are a simple_graph's.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_REWIRED_VIEW_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_REWIRED_VIEW_HPP

#include <boost/graph/core_periphery/simple_graph.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <type_traits>
#include <utility>

namespace boost
{

namespace graph
{
namespace cp_detail
{

// Rows also lets argument-dependent lookup find the functions below.
template <class Vertices, class Rows = simple_graph>
struct rewired_view
{
    using original_type = typename Vertices::graph_type;
    using vertex_descriptor = vertex_of<original_type>;

    struct to_descriptor
    {
        const Vertices* known = nullptr;
        vertex_descriptor operator()(vertex_id v) const
        {
            return known->descriptor(v);
        }
    };

    using edge_descriptor = typename Rows::edge_descriptor;
    using directed_category = typename Rows::directed_category;
    using edge_parallel_category = typename Rows::edge_parallel_category;
    using traversal_category = typename Rows::traversal_category;
    using vertex_iterator =
        typename graph_traits<original_type>::vertex_iterator;
    using adjacency_iterator
        = transform_iterator<to_descriptor, typename Rows::adjacency_iterator,
            vertex_descriptor, vertex_descriptor>;
    using out_edge_iterator = typename Rows::out_edge_iterator;
    using in_edge_iterator = typename Rows::in_edge_iterator;
    using edge_iterator = typename Rows::edge_iterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    static vertex_descriptor null_vertex()
    {
        return graph_traits<original_type>::null_vertex();
    }

    const original_type& original() const { return known->source_graph(); }

    // A vertex's bundle, or the graph's.
    template <class Key>
    decltype(auto) operator[](const Key& key) const
    {
        return original()[key];
    }

    vertex_descriptor local_to_global(const vertex_descriptor& v) const
    {
        return original().local_to_global(v);
    }

    const Vertices* known;
    Rows rows;
};

template <class Vertices>
using view_vertex = typename rewired_view<Vertices>::vertex_descriptor;

template <class Vertices, class Tag, class = void>
struct view_property
{
    using type =
        typename property_map<typename Vertices::graph_type, Tag>::const_type;
    static type of(const rewired_view<Vertices>& g, Tag tag)
    {
        return get(tag, g.original());
    }
};

template <class Vertices>
struct view_property<Vertices, vertex_index_t,
    std::enable_if_t<!has_own_index<typename Vertices::graph_type>::value>>
{
    using type = position_map<Vertices>;
    static type of(const rewired_view<Vertices>& g, vertex_index_t)
    {
        return type(*g.known);
    }
};

template <class Vertices>
struct view_property<Vertices, edge_index_t>
{
    using type = property_map<simple_graph, edge_index_t>::type;
    static type of(const rewired_view<Vertices>& g, edge_index_t)
    {
        return get(edge_index, g.rows);
    }
};

} // namespace cp_detail
} // namespace graph

template <class V, class Tag>
struct property_map<graph::cp_detail::rewired_view<V>, Tag>
{
    using type = typename graph::cp_detail::view_property<V, Tag>::type;
    using const_type = type;
};

template <class V, class Tag>
struct property_map<const graph::cp_detail::rewired_view<V>, Tag>
    : property_map<graph::cp_detail::rewired_view<V>, Tag>
{
};

template <class Tag, class V>
auto get(Tag tag, const graph::cp_detail::rewired_view<V>& g)
{
    return graph::cp_detail::view_property<V, Tag>::of(g, tag);
}

template <class Tag, class V, class Key>
auto get(Tag tag, const graph::cp_detail::rewired_view<V>& g, const Key& key)
{
    return get(get(tag, g), key);
}

template <class V>
auto vertices(const graph::cp_detail::rewired_view<V>& g)
{
    return vertices(g.original());
}

// As a filter does, it counts all of the vertices that a map needs room for.
template <class V>
std::size_t num_vertices(const graph::cp_detail::rewired_view<V>& g)
{
    return num_vertices(g.original());
}

template <class V>
auto edges(const graph::cp_detail::rewired_view<V>& g)
{
    return edges(g.rows);
}

template <class V>
std::size_t num_edges(const graph::cp_detail::rewired_view<V>& g)
{
    return num_edges(g.rows);
}

template <class V>
auto source(
    simple_graph::edge_descriptor e, const graph::cp_detail::rewired_view<V>& g)
{
    return g.known->descriptor(e.from);
}

template <class V>
auto target(
    simple_graph::edge_descriptor e, const graph::cp_detail::rewired_view<V>& g)
{
    return g.known->descriptor(e.to);
}

template <class V>
auto edge(graph::cp_detail::view_vertex<V> u,
    graph::cp_detail::view_vertex<V> v,
    const graph::cp_detail::rewired_view<V>& g)
{
    return edge(g.known->position(u), g.known->position(v), g.rows);
}

template <class V>
auto adjacent_vertices(graph::cp_detail::view_vertex<V> v,
    const graph::cp_detail::rewired_view<V>& g)
{
    using iterator =
        typename graph::cp_detail::rewired_view<V>::adjacency_iterator;
    const auto row = adjacent_vertices(g.known->position(v), g.rows);
    return std::make_pair(
        iterator(row.first, {g.known}), iterator(row.second, {g.known}));
}

template <class V>
auto out_edges(graph::cp_detail::view_vertex<V> v,
    const graph::cp_detail::rewired_view<V>& g)
{
    return out_edges(g.known->position(v), g.rows);
}

template <class V>
auto in_edges(graph::cp_detail::view_vertex<V> v,
    const graph::cp_detail::rewired_view<V>& g)
{
    return in_edges(g.known->position(v), g.rows);
}

template <class V>
std::size_t degree(graph::cp_detail::view_vertex<V> v,
    const graph::cp_detail::rewired_view<V>& g)
{
    return boost::degree(g.known->position(v), g.rows);
}

template <class V>
std::size_t out_degree(graph::cp_detail::view_vertex<V> v,
    const graph::cp_detail::rewired_view<V>& g)
{
    return boost::degree(g.known->position(v), g.rows);
}

template <class V>
std::size_t in_degree(graph::cp_detail::view_vertex<V> v,
    const graph::cp_detail::rewired_view<V>& g)
{
    return boost::degree(g.known->position(v), g.rows);
}

} // namespace boost

#endif
