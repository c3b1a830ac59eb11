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
#include <boost/graph/core_periphery/detail/multiplex/layer_range.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Sibling subgraphs, and views of them, know a vertex by its global descriptor.
template <class Graph>
struct global_view : std::false_type
{
    static vertex_of<Graph> global(const Graph&, const vertex_of<Graph>& v)
    {
        return v;
    }
};
template <class G>
struct global_view<subgraph<G>> : std::true_type
{
    static vertex_of<G> global(const subgraph<G>& g, const vertex_of<G>& v)
    {
        return g.local_to_global(v);
    }
};
template <class Adaptor, class G>
struct global_view_through : std::integral_constant<bool, global_view<G>::value>
{
    static vertex_of<G> global(const Adaptor& g, const vertex_of<G>& v)
    {
        return global_view<G>::global(g.m_g, v);
    }
};
template <class G, class EP, class VP>
struct global_view<filtered_graph<G, EP, VP>>
    : global_view_through<filtered_graph<G, EP, VP>, std::remove_const_t<G>>
{
};
template <class G, class Reference>
struct global_view<reverse_graph<G, Reference>>
    : global_view_through<reverse_graph<G, Reference>, std::remove_const_t<G>>
{
};

// Reads an index map of global vertices by a subgraph's local ones.
template <class Graph, class IndexMap>
struct global_index_map
{
    using key_type = vertex_of<Graph>;
    using value_type = typename checked_index_map<IndexMap, key_type>::index;
    using reference = value_type;
    using category = readable_property_map_tag;

    const Graph* layer;
    IndexMap index;

    friend value_type get(const global_index_map& map, const key_type& v)
    {
        using boost::get;
        return get(map.index, global_view<Graph>::global(*map.layer, v));
    }
};

struct keyed_by_descriptor
{
    void check(std::size_t /*layers*/, const run_context&) const { }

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
        return adapt(g, typename global_view<Graph>::type());
    }

private:
    template <class Graph>
    IndexMap adapt(const Graph&, std::false_type /*subgraph*/) const
    {
        return m_index;
    }
    template <class Graph>
    global_index_map<Graph, IndexMap> adapt(
        const Graph& g, std::true_type /*subgraph*/) const
    {
        return {&g, m_index};
    }

    IndexMap m_index;
};

// Stands for the index map where the caller gives none.
struct own_index_maps : keyed_by_descriptor
{
    template <class Graph>
    auto of_layer(const Graph& g, std::size_t) const
    {
        return choose(g, typename global_view<Graph>::type());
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
        return global_index_map<Graph,
            typed_identity_property_map<vertex_of<Graph>>>{&g, {}};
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

    void check(std::size_t layers, const run_context& context) const
    {
        if (m_maps.size() != layers)
            context.fail<std::invalid_argument>("there are "
                + std::to_string(m_maps.size()) + " index maps for "
                + std::to_string(layers) + " layers");
    }

    template <class Graph>
    auto of_layer(const Graph&, std::size_t layer) const
    {
        return m_maps[layer];
    }

    template <class Input>
    static typename Input::index_type key(const Input& layer, vertex_id v)
    {
        return layer.index(layer.descriptor(v));
    }

private:
    std::vector<std::decay_t<
        decltype(*cp_detail::ends_of(std::declval<const Maps&>()).first)>>
        m_maps;
};

template <class Index>
using layer_indexing
    = std::conditional_t<std::is_same<Index, own_index_maps>::value,
        own_index_maps,
        std::conditional_t<is_range<Index>::value, index_map_each<Index>,
            one_index_map<Index>>>;

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
