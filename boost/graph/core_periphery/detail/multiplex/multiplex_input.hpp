// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The generic front of every multiplex algorithm: a caller's layers, joined by
// index, with their compact copies.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_MULTIPLEX_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_MULTIPLEX_INPUT_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_indexing.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_maps.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_stack.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A layer that knows what the multiplex's output is keyed by.
template <class Graph, class IndexMap, class Key>
struct joined_layer : graph_input<Graph, IndexMap>
{
    using is_layer = std::true_type;
    using graph_input<Graph, IndexMap>::graph_input;

    Key key(vertex_id position) const { return keys[shared[position]]; }

    const Key* keys = nullptr;
    const vertex_id* shared = nullptr;
};

template <class Layers, class Index>
using layer_index_map
    = decltype(std::declval<const layer_indexing<Index>&>().of_layer(
        std::declval<const layer_of<Layers>&>(), 0));

template <class Layers, class Index>
constexpr bool are_usable_layers()
{
    using index_map = layer_index_map<Layers, Index>;
    return checked_layers<Layers>::is_usable
        && is_usable_input<layer_of<Layers>, index_map>::value;
}

// Index is an index map, a range of them, or own_index_maps.
template <class Layers, class Index,
    bool = cp_detail::are_usable_layers<Layers, Index>()>
class multiplex_input
{
    using graph_type = layer_of<Layers>;
    using indexing = layer_indexing<Index>;
    using index_map = layer_index_map<Layers, Index>;

public:
    // What the output is keyed by.
    using vertex = decltype(indexing::key(
        std::declval<const graph_input<graph_type, index_map>&>(), 0));
    using layer_input = joined_layer<graph_type, index_map, vertex>;

    multiplex_input(
        const Layers& layers, const Index& index, const run_context& context)
        : m_context(context)
    {
        const auto graphs = cp_detail::addresses_of_layers(layers, context);
        const indexing maps(index);
        maps.require_count(graphs.size(), context);
        const std::vector<double> weights
            = cp_detail::scaled_layer_weights(graphs.size(), context);
        m_layers.reserve(graphs.size());
        for (const graph_type* g : graphs)
            m_layers.emplace_back(
                *g, maps.of_layer(*g, m_layers.size()), context);
        join(weights);
    }
    multiplex_input(const multiplex_input&) = delete;

    const run_context& context() const { return m_context; }
    vertex_id size() const { return m_stack.size(); }
    vertex descriptor(vertex_id position) const { return m_keys[position]; }
    const layer_stack& stack() const { return m_stack; }
    const layer_input& layer(std::size_t l) const { return m_layers[l]; }

    value_of<index_map> index_at(vertex_id position) const
    {
        return m_indices[position];
    }

private:
    void join(const std::vector<double>& weights)
    {
        std::vector<std::uint64_t> indices;
        for (const layer_input& layer : m_layers)
            for (vertex_id v = 0; v < layer.size(); ++v)
                indices.push_back(cp_detail::index_key(layer.index_at(v)));
        const vertex_numbering numbering(indices, m_context);

        m_keys.resize(numbering.size());
        m_indices.resize(numbering.size());
        std::vector<stacked_layer> stacked(m_layers.size());
        // Backwards, so that the first layer to have a vertex names it.
        for (std::size_t l = m_layers.size(); l-- != 0;)
        {
            stacked[l].storage = m_layers[l].storage();
            stacked[l].weight = weights[l];
            stacked[l].shared.resize(m_layers[l].size());
            for (vertex_id v = m_layers[l].size(); v-- != 0; indices.pop_back())
            {
                stacked[l].shared[v] = numbering.find(indices.back());
                m_keys[stacked[l].shared[v]] = indexing::key(m_layers[l], v);
                m_indices[stacked[l].shared[v]] = m_layers[l].index_at(v);
            }
            m_layers[l].keys = m_keys.data();
            m_layers[l].shared = stacked[l].shared.data();
        }
        m_stack = layer_stack(std::move(stacked), numbering.size());
    }

    run_context m_context;
    std::vector<layer_input> m_layers;
    std::vector<vertex> m_keys;
    std::vector<value_of<index_map>> m_indices;
    layer_stack m_stack;
};

template <class Layers, class Index>
class multiplex_input<Layers, Index, false> : public refused_input
{
public:
    multiplex_input(const Layers&, const Index&, const run_context&)
    {
        multiplex_input::refuse(
            bool_constant<checked_layers<Layers>::is_usable>());
    }

private:
    static void refuse(std::false_type /*usable range*/)
    {
        cp_detail::require_layers<Layers>();
    }
    static void refuse(std::true_type /*usable range*/)
    {
        cp_detail::require_usable_input<layer_of<Layers>,
            layer_index_map<Layers, Index>>();
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
