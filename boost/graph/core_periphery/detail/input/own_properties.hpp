// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Whether a graph has a vertex_index or an edge_weight. Merely asking one of
// BGL's containers for a property that it lacks is a hard error, so they and
// their adaptors are answered from their property lists.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_OWN_PROPERTIES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_OWN_PROPERTIES_HPP

#include <boost/graph/core_periphery/detail/input/graph_kinds.hpp>
#include <boost/graph/core_periphery/detail/input/map_kinds.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Tag, class Graph, class = void>
struct can_get : std::false_type
{
};
template <class Tag, class Graph>
struct can_get<Tag, Graph,
    void_t<decltype(get(Tag(), std::declval<const Graph&>()))>> : std::true_type
{
};

// Hides a graph from BGL's templates, but not from a caller's own get().
template <class Graph>
struct disguised
{
    operator const Graph&() const;
};

template <class Tag, class Graph, class List>
using is_listed_or_added = bool_constant<lookup_one_property<List, Tag>::found
    || can_get<Tag, disguised<Graph>>::value>;

template <class Graph>
struct has_own_index : can_get<vertex_index_t, Graph>
{
};
template <class O, class V, class D, class VP, class EP, class GP, class E>
struct has_own_index<adjacency_list<O, V, D, VP, EP, GP, E>>
    : bool_constant<std::is_integral<vertex_of<
                        adjacency_list<O, V, D, VP, EP, GP, E>>>::value
          || is_listed_or_added<vertex_index_t,
              adjacency_list<O, V, D, VP, EP, GP, E>, VP>::value>
{
};
template <class G, class EP, class VP>
struct has_own_index<filtered_graph<G, EP, VP>>
    : has_own_index<std::remove_const_t<G>>
{
};
template <class G, class Reference>
struct has_own_index<reverse_graph<G, Reference>>
    : has_own_index<std::remove_const_t<G>>
{
};

template <class Graph>
struct has_own_weights : can_get<edge_weight_t, Graph>
{
};

template <class Graph>
using has_listed_weights = is_listed_or_added<edge_weight_t, Graph,
    typename Graph::edge_property_type>;

template <class... Parts>
struct has_own_weights<adjacency_list<Parts...>>
    : has_listed_weights<adjacency_list<Parts...>>
{
};
template <class... Parts>
struct has_own_weights<adjacency_matrix<Parts...>>
    : has_listed_weights<adjacency_matrix<Parts...>>
{
};
template <class... Parts>
struct has_own_weights<undirected_graph<Parts...>>
    : has_listed_weights<undirected_graph<Parts...>>
{
};
template <class... Parts>
struct has_own_weights<directed_graph<Parts...>>
    : has_listed_weights<directed_graph<Parts...>>
{
};
template <class D, class VP, class EP, class... Rest>
struct has_own_weights<compressed_sparse_row_graph<D, VP, EP, Rest...>>
    : is_listed_or_added<edge_weight_t,
          compressed_sparse_row_graph<D, VP, EP, Rest...>, EP>
{
};
template <class G>
struct has_own_weights<subgraph<G>> : has_own_weights<G>
{
};
template <class G, class EP, class VP>
struct has_own_weights<filtered_graph<G, EP, VP>>
    : has_own_weights<std::remove_const_t<G>>
{
};
template <class G, class Reference>
struct has_own_weights<reverse_graph<G, Reference>>
    : has_own_weights<std::remove_const_t<G>>
{
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
