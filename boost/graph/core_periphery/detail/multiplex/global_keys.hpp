// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sibling subgraphs, and views of them, know a vertex or an edge by its global
// descriptor. So a map that serves all of them is keyed as their root is.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_GLOBAL_KEYS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_GLOBAL_KEYS_HPP

#include <boost/graph/core_periphery/detail/input/graph_kinds.hpp>
#include <boost/graph/core_periphery/detail/input/map_kinds.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Graph>
struct global_view : std::false_type
{
    template <class Descriptor>
    static Descriptor global(const Graph&, const Descriptor& local)
    {
        return local;
    }
};

template <class G>
struct global_view<subgraph<G>> : std::true_type
{
    template <class Descriptor>
    static Descriptor global(const subgraph<G>& g, const Descriptor& local)
    {
        return g.local_to_global(local);
    }
};

template <class G, class EP, class VP>
struct global_view<filtered_graph<G, EP, VP>>
    : bool_constant<global_view<std::remove_const_t<G>>::value>
{
    template <class Descriptor>
    static Descriptor global(
        const filtered_graph<G, EP, VP>& g, const Descriptor& local)
    {
        return global_view<std::remove_const_t<G>>::global(g.m_g, local);
    }
};

template <class G, class Reference>
struct global_view<reverse_graph<G, Reference>>
    : bool_constant<global_view<std::remove_const_t<G>>::value>
{
    using base = global_view<std::remove_const_t<G>>;
    using view = reverse_graph<G, Reference>;
    using edge = typename view::edge_descriptor;

    static vertex_of<G> global(const view& g, const vertex_of<G>& local)
    {
        return base::global(g.m_g, local);
    }
    static edge global(const view& g, const edge& local)
    {
        return edge(base::global(g.m_g, local.underlying_descx));
    }
};

// A child's map would take a global descriptor for a local one. The root's map
// of the same property reads and writes the same values.
template <class Map>
Map at_root(const Map& map)
{
    return map;
}

template <class Pointer, class Map, class Tag>
subgraph_global_property_map<Pointer, Map, Tag> at_root(
    const subgraph_global_property_map<Pointer, Map, Tag>& map)
{
    return {&map.m_g->root(), map.m_tag};
}

// Reads a map of global descriptors by a subgraph's local ones.
template <class Graph, class Map, class Key>
struct map_through_root
{
    using key_type = Key;
    using value_type = value_of<Map>;
    using reference = value_type;
    using category = readable_property_map_tag;

    const Graph* layer;
    Map map;

    friend value_type get(const map_through_root& through, const Key& local)
    {
        using boost::get;
        return get(
            through.map, global_view<Graph>::global(*through.layer, local));
    }
};

template <class Key, class Graph, class Map>
map_through_root<Graph, Map, Key> keyed_locally(
    const Graph& layer, const Map& shared, std::true_type /*subgraph*/)
{
    return {&layer, cp_detail::at_root(shared)};
}

template <class Key, class Graph, class Map>
Map keyed_locally(const Graph&, const Map& shared, std::false_type /*subgraph*/)
{
    return shared;
}

// The map that all layers share, for one layer's own descriptors of type Key.
template <class Key, class Graph, class Map>
auto keyed_locally(const Graph& layer, const Map& shared)
{
    using is_needed = bool_constant<global_view<Graph>::value
        && is_readable_map<Map, Key>::value>;
    return cp_detail::keyed_locally<Key>(layer, shared, is_needed());
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
