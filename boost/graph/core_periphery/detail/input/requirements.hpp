// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Compile-time checks of the arguments, each with one sentence for the caller.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_REQUIREMENTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_REQUIREMENTS_HPP

#include <boost/graph/core_periphery/detail/input/graph_kinds.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Map, class Key, class = void>
struct is_keyed_by : std::false_type
{
};
template <class Map, class Key>
struct is_keyed_by<Map, Key, void_t<typename property_traits<Map>::key_type>>
    : std::integral_constant<bool,
          std::is_convertible<Key,
              typename property_traits<Map>::key_type>::value
              || std::is_void<typename property_traits<Map>::key_type>::value>
{
};

template <class Map>
using value_of = std::decay_t<typename property_traits<Map>::value_type>;

template <class Map, class Tag>
using has_category
    = std::is_convertible<typename property_traits<Map>::category, Tag>;

template <class Map, class Key, bool = is_keyed_by<Map, Key>::value>
struct is_readable_map : std::false_type
{
};
template <class Map, class Key>
struct is_readable_map<Map, Key, true>
    : has_category<Map, readable_property_map_tag>
{
};

template <class Map, class Key, bool = is_readable_map<Map, Key>::value>
struct is_index_map : std::false_type
{
};
template <class Map, class Key>
struct is_index_map<Map, Key, true> : std::is_integral<value_of<Map>>
{
};

// A map of const values calls itself an lvalue map, so its reference decides.
template <class Map, class Key, class Value,
    bool = is_keyed_by<Map, Key>::value>
struct is_writable_map : std::false_type
{
};
template <class Map, class Key, class Value>
struct is_writable_map<Map, Key, Value, true>
    : std::conditional_t<has_category<Map, lvalue_property_map_tag>::value,
          std::is_assignable<typename property_traits<Map>::reference, Value>,
          has_category<Map, writable_property_map_tag>>
{
};

// A class, so that the assertion fires before anything else looks at Graph.
template <class Graph>
struct checked_graph
{
    static constexpr bool is_distributed
        = traverses_as<Graph, distributed_graph_tag>::value;
    static_assert(!is_distributed,
        "A distributed graph must be an adjacency_list, and be given to one of "
        "the algorithms of <boost/graph/distributed/core_periphery.hpp>.");
    static_assert(is_distributed || is_usable_graph<Graph>(),
        "The graph must be a VertexListGraph that is also an IncidenceGraph, "
        "an AdjacencyGraph or an EdgeListGraph.");
    using vertex = vertex_of<Graph>;
};

template <class IndexMap, class Vertex>
struct checked_index_map
{
    static_assert(is_index_map<IndexMap, Vertex>::value,
        "The index map must be a readable property map from the graph's "
        "vertices to integers.");
    using index = value_of<IndexMap>;
};

template <class Map, class Key, class Value>
void require_output_map()
{
    static_assert(is_writable_map<Map, Key, Value>::value,
        "The output map must be a writable property map from the graph's "
        "vertices to a type that the result can be assigned to.");
}

template <class Map, class Key>
void require_real_output_map()
{
    require_output_map<Map, Key, double>();
    static_assert(!is_index_map<Map, Key>::value,
        "The output map must hold floating-point values, because these "
        "results are not whole numbers.");
}

template <class Graph, class = typename checked_graph<Graph>::vertex>
struct checked_own_index
{
    static_assert(has_own_index<Graph>::value,
        "The graph has no vertex_index property, so pass a vertex index map.");
    using graph = Graph;
};

template <class Graph>
auto own_index_map(const Graph& g)
{
    const typename checked_own_index<Graph>::graph& checked = g;
    return get(vertex_index, checked);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
