// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The three ways in which layers share their vertices: by their own indices,
// by one index map, or by an index map each. Each gives a layer's index map,
// and the key under which a vertex's results are written.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_INDEXING_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_INDEXING_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/input/requirements.hpp>
#include <boost/graph/core_periphery/detail/multiplex/global_keys.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_range.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct keyed_by_descriptor
{
    void require_count(std::size_t /*layers*/, const run_context&) const { }

    template <class Input>
    static typename Input::vertex key(const Input& layer, vertex_id v)
    {
        return global_view<typename Input::graph_type>::global(
            layer.source_graph(), layer.descriptor(v));
    }
};

template <class IndexMap>
struct one_index_map : keyed_by_descriptor
{
    explicit one_index_map(const IndexMap& index) : m_index(index) { }

    template <class Graph>
    auto of_layer(const Graph& g, std::size_t) const
    {
        return cp_detail::keyed_locally<typename checked_graph<Graph>::vertex>(
            g, m_index);
    }

private:
    IndexMap m_index;
};

// Stands for the index map where the caller gives none.
struct own_index_maps : keyed_by_descriptor
{
    template <class Graph>
    auto of_layer(const Graph& g, std::size_t) const
    {
        return own_index_maps::choose(g, typename global_view<Graph>::type());
    }

private:
    template <class Graph>
    static auto choose(const Graph& g, std::false_type /*subgraph*/)
    {
        return cp_detail::own_index_map(g);
    }
    template <class Graph>
    static auto choose(const Graph& g, std::true_type /*subgraph*/)
    {
        return cp_detail::keyed_locally<vertex_of<Graph>>(
            g, typed_identity_property_map<vertex_of<Graph>>());
    }
};

template <class Maps>
class index_map_each
{
public:
    explicit index_map_each(const Maps& maps)
        : m_maps(
            cp_detail::ends_of(maps).first, cp_detail::ends_of(maps).second)
    {
    }

    void require_count(std::size_t layers, const run_context& context) const
    {
        cp_detail::require_one_a_layer(
            m_maps.size(), "index maps", layers, context);
    }

    template <class Graph>
    auto of_layer(const Graph&, std::size_t layer) const
    {
        return m_maps[layer];
    }

    template <class Input>
    static typename Input::index_type key(const Input& layer, vertex_id v)
    {
        return layer.index_at(v);
    }

private:
    std::vector<element_of<Maps>> m_maps;
};

template <class Index>
using layer_indexing
    = std::conditional_t<std::is_same<Index, own_index_maps>::value,
        own_index_maps,
        std::conditional_t<is_range_of_maps<Index>::value,
            index_map_each<Index>, one_index_map<Index>>>;

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
