// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The generic front of every multiplex algorithm: a caller's layers, joined by
// index, with their compact copies.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_MULTIPLEX_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_MULTIPLEX_INPUT_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_indexing.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_stack.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Index is an index map, a range of them, or own_index_maps.
template <class Layers, class Index>
class multiplex_input
{
    using graph_type = layer_of<Layers>;
    using layer_vertex = typename checked_graph<graph_type>::vertex;
    using indexing = layer_indexing<Index>;
    using index_map = decltype(std::declval<const indexing&>().of_layer(
        std::declval<const graph_type&>(), 0));

public:
    using layer_input = graph_input<graph_type, index_map>;
    // What the output is keyed by.
    using vertex
        = decltype(indexing::key(std::declval<const layer_input&>(), 0));

    multiplex_input(
        const Layers& layers, const Index& index, const run_context& context)
    {
        const auto graphs = cp_detail::addresses_of_layers(layers, context);
        const indexing maps(index);
        maps.check(graphs.size(), context);
        const std::vector<double> weights
            = scaled_layer_weights(graphs.size(), context);
        m_layers.reserve(graphs.size());
        for (const graph_type* g : graphs)
            m_layers.emplace_back(
                *g, maps.of_layer(*g, m_layers.size()), context);
        join(weights, context);
    }

    vertex_id size() const { return m_stack.size(); }
    vertex descriptor(vertex_id position) const { return m_keys[position]; }
    const layer_stack& stack() const { return m_stack; }
    const layer_input& layer(std::size_t l) const { return m_layers[l]; }

private:
    void join(const std::vector<double>& weights, const run_context& context)
    {
        std::vector<std::uint64_t> indices;
        for (const layer_input& layer : m_layers)
            for (vertex_id v = 0; v < layer.size(); ++v)
                indices.push_back(index_key(layer.index(layer.descriptor(v))));
        const vertex_numbering numbering(indices, context);

        m_keys.resize(numbering.size());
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
            }
        }
        m_stack = layer_stack(std::move(stacked), numbering.size());
    }

    std::vector<layer_input> m_layers;
    std::vector<vertex> m_keys;
    layer_stack m_stack;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
