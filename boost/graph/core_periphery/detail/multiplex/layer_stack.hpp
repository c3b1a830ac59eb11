// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The layers of a multiplex in compact form, and where each vertex is in them.
// Memory follows the layers' total size, not layers times vertices.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_STACK_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_STACK_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_range.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct stacked_layer
{
    shared_storage storage;
    // The multiplex's number for each of the layer's vertices.
    buffer<vertex_id> shared;
    // Scaled so that the largest is 1. A layer of weight 0 is left out.
    double weight = 1;

    const compact_graph& graph() const { return storage->graph(); }
};

struct membership
{
    vertex_id layer;
    vertex_id local;
};

using membership_range = array_range<membership>;

template <class = void>
std::vector<double> scaled_layer_weights(
    std::size_t layers, const run_context& context)
{
    std::vector<double> weights = context.options().layer_weights;
    if (weights.empty())
        return std::vector<double>(layers, 1);
    require_one_a_layer(weights.size(), "layer weights", layers, context);
    double largest = 0;
    for (const double weight : weights)
    {
        if (!std::isfinite(weight) || weight < 0)
            context.fail<std::invalid_argument>("a layer has the weight "
                + std::to_string(weight)
                + ", but layer weights must be finite and not negative");
        largest = (std::max)(largest, weight);
    }
    if (largest == 0)
        context.fail<std::invalid_argument>("all layer weights are 0");
    for (double& weight : weights)
        weight /= largest;
    return weights;
}

// Whether sums under a scaled weight need a tolerance.
inline bool is_fraction(double weight)
{
    return weight != 0 && weight != 1;
}

// What a layer's values are multiplied by, given the largest of them.
inline double normalized_weight(double weight, double largest)
{
    return largest > 0 ? weight / largest : 0;
}

class layer_stack
{
public:
    layer_stack() = default;

    template <class = void>
    layer_stack(std::vector<stacked_layer> layers, vertex_id n)
        : m_layers(std::move(layers)), m_offsets(std::size_t(n) + 1, 0)
    {
        for (const stacked_layer& layer : m_layers)
            if (layer.weight != 0)
            {
                ++m_counted_layers;
                for (const vertex_id v : layer.shared)
                    ++m_offsets[v];
            }
        for (vertex_id v = 0; v < n; ++v)
            m_offsets[v + 1] += m_offsets[v];
        m_memberships.resize(m_offsets.back());
        for (auto l = static_cast<vertex_id>(m_layers.size()); l-- != 0;)
            if (m_layers[l].weight != 0)
                for (vertex_id i = 0; i < m_layers[l].shared.size(); ++i)
                    m_memberships[--m_offsets[m_layers[l].shared[i]]] = {l, i};
    }

    vertex_id size() const
    {
        return static_cast<vertex_id>(m_offsets.size() - 1);
    }
    const std::vector<stacked_layer>& layers() const { return m_layers; }

    // In the order of the layers, without those of weight 0.
    membership_range memberships(vertex_id v) const
    {
        return {m_memberships.data() + m_offsets[v],
            m_memberships.data() + m_offsets[v + 1]};
    }

    // Calls take(u) once for each layer that links v to u.
    template <class Take>
    void for_each_link(vertex_id v, const Take& take) const
    {
        for (const membership& m : memberships(v))
            for (const vertex_id u : m_layers[m.layer].graph().row(m.local))
                take(m_layers[m.layer].shared[u]);
    }

    // The pairs linked in any layer, or in every one.
    template <class = void>
    compact_graph flatten(const run_context& context) const
    {
        const vertex_id needed = context.options().pairs == linked_in::any_layer
            ? 1
            : m_counted_layers;
        compact_graph flat;
        flat.offsets.resize(std::size_t(size()) + 1);
        std::size_t arcs = 0;
        for (const stacked_layer& layer : m_layers)
            arcs += layer.weight != 0 ? layer.graph().arcs() / needed + 1 : 0;
        flat.targets.reserve(arcs);
        buffer<vertex_id> links(size(), 0);
        for (vertex_id v = 0; v < size(); ++v)
        {
            if (v % 65536 == 0)
                context.report("joining the layers", v, size());
            for_each_link(v,
                [&](vertex_id u)
                {
                    if (++links[u] == needed)
                        flat.targets.push_back(u);
                });
            for_each_link(v, [&](vertex_id u) { links[u] = 0; });
            flat.offsets[v + 1] = flat.targets.size();
        }
        return flat;
    }

private:
    std::vector<stacked_layer> m_layers;
    vertex_id m_counted_layers = 0;
    buffer<std::size_t> m_offsets = buffer<std::size_t>(1, 0);
    buffer<membership> m_memberships;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
