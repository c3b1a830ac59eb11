// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The property maps of simple_graph.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_SIMPLE_GRAPH_PROPERTIES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_SIMPLE_GRAPH_PROPERTIES_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/adjacency/simple_graph_iterators.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Valid while the graph, or a copy of it, lives.
struct edge_number_map : put_get_helper<std::size_t, edge_number_map>
{
    using key_type = simple_edge;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = readable_property_map_tag;

    const vertex_id* arcs = nullptr;
    const std::size_t* numbers = nullptr;

    std::size_t operator[](const simple_edge& e) const
    {
        return numbers[e.arc - arcs];
    }
};

// What copy_graph copies from each vertex or edge.
template <class Key>
struct no_property_map : put_get_helper<no_property, no_property_map<Key>>
{
    using key_type = Key;
    using value_type = no_property;
    using reference = no_property;
    using category = readable_property_map_tag;

    no_property operator[](const Key&) const { return {}; }
};

template <class Map>
struct stateless_property
{
    using type = Map;
    using const_type = Map;

    static Map of(const graph_storage&) { return {}; }
};

template <class Tag>
struct simple_property
{
};

template <>
struct simple_property<vertex_index_t>
    : stateless_property<typed_identity_property_map<vertex_id>>
{
};

template <>
struct simple_property<vertex_all_t>
    : stateless_property<no_property_map<vertex_id>>
{
};

template <>
struct simple_property<edge_all_t>
    : stateless_property<no_property_map<simple_edge>>
{
};

template <>
struct simple_property<edge_index_t>
{
    using type = edge_number_map;
    using const_type = type;

    template <class = void>
    static type of(const graph_storage& storage)
    {
        type map;
        map.arcs = storage.graph().targets.data();
        map.numbers = storage.edge_numbers().data();
        return map;
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
