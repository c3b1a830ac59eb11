// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What is known of a graph type at compile time.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_GRAPH_KINDS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_GRAPH_KINDS_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/make_void.hpp>

#include <type_traits>
#include <utility>

namespace boost
{

// Declared here so that a program pays only for the graph headers it uses.
template <class, class, class, class, class, class, class>
class adjacency_list;
template <class, class, class, class, class>
class adjacency_matrix;
template <class, class, class, class, class, class>
class compressed_sparse_row_graph;
template <class, class, class>
class directed_graph;
template <class, class, class>
class undirected_graph;
template <class, class, class>
class filtered_graph;
template <class, class>
class reverse_graph;
template <class>
class subgraph;
template <class, class>
struct vec_adj_list_vertex_id_map;
template <class, class, class, class, class>
struct vec_adj_list_vertex_property_map;
template <class, class, class>
class subgraph_global_property_map;
class simple_graph;

namespace graph
{
namespace cp_detail
{

template <class Graph>
using vertex_of = typename graph_traits<Graph>::vertex_descriptor;

// vertices() is tried first, as graph_traits of a non-graph is a hard error.
template <class Graph, class Tag, class = void>
struct traverses_as : std::false_type
{
};
template <class Graph, class Tag>
struct traverses_as<Graph, Tag,
    void_t<decltype(vertices(std::declval<const Graph&>()))>>
    : std::is_convertible<typename graph_traits<Graph>::traversal_category, Tag>
{
};

// The cheapest way to reach a graph's edges.
template <class Graph>
using traversal_of
    = std::conditional_t<traverses_as<Graph, incidence_graph_tag>::value,
        incidence_graph_tag,
        std::conditional_t<traverses_as<Graph, adjacency_graph_tag>::value,
            adjacency_graph_tag, edge_list_graph_tag>>;

template <class Graph>
constexpr bool is_usable_graph()
{
    return traverses_as<Graph, vertex_list_graph_tag>::value
        && traverses_as<Graph, traversal_of<Graph>>::value;
}

// Whether each edge is sure to be in both of its rows. A filter or a caller's
// type may call itself undirected and yet show an edge from one end only.
template <class Graph>
struct has_symmetric_rows : std::false_type
{
};
template <class O, class V, class D, class VP, class EP, class GP, class E>
struct has_symmetric_rows<adjacency_list<O, V, D, VP, EP, GP, E>>
    : std::integral_constant<bool, !D::is_directed>
{
};

// Whether the vertices are 0 to n - 1 and their own indices, and reading the
// graph runs no code of the caller's, so that threads may share the copying.
template <class Graph, class IndexMap>
struct is_plain_vector_graph : std::false_type
{
};
template <class O, class V, class D, class VP, class EP, class GP, class E,
    class P, class Vertex>
struct is_plain_vector_graph<adjacency_list<O, V, D, VP, EP, GP, E>,
    vec_adj_list_vertex_id_map<P, Vertex>> : std::true_type
{
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
