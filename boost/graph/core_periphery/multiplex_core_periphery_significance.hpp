// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// core_periphery_significance for a multiplex. Each layer is rewired on its
// own, and the statistic adds up the edges of all layers not of weight 0.
// Layers and exceptions are as for multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_SIGNIFICANCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_SIGNIFICANCE_HPP

#include <boost/graph/core_periphery/detail/multiplex/ranked_multiplex.hpp>
#include <boost/graph/core_periphery/detail/null_model/significance.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

namespace cp_detail
{

// A multiplex_input with other edges.
template <class Input, class Richness>
class sample_layers
{
public:
    sample_layers(const Input& input, const layer_rows& rows)
    {
        std::vector<stacked_layer> stacked = input.stack().layers();
        for (std::size_t l = 0; l < rows.size(); ++l)
        {
            stacked[l].storage = rows[l];
            m_layers.emplace_back(input.layer(l), rows[l]);
        }
        m_stack = layer_stack(std::move(stacked), input.size());
    }

    const layer_stack& stack() const { return m_stack; }
    const auto& layer(std::size_t l) const { return m_layers[l]; }

private:
    std::vector<sample_of<Richness, typename Input::layer_input>> m_layers;
    layer_stack m_stack;
};

template <class Input, class Richness>
significance_result test_layers(const Input& input, const Richness& richness,
    std::size_t samples, std::uint64_t seed)
{
    const auto measure = [&](const layer_rows& rows, const tie_rule& ties,
                             const run_context& context)
    {
        const sample_layers<Input, Richness> sample(input, rows);
        const multiplex_table table = cp_detail::make_multiplex_table(
            richness, sample, context, std::false_type());
        multiplex_ranking order(table, ties);
        measured_core core{cp_detail::members_of_core(order, context), {}};
        for (const stacked_layer& layer : sample.stack().layers())
            if (layer.weight != 0)
                core.excess.add_layer(layer.graph(),
                    [&](vertex_id v) {
                        return order.rank(layer.shared[v])
                            < core.members.size();
                    });
        return core;
    };
    layer_rows observed;
    std::vector<double> weights;
    for (const stacked_layer& layer : input.stack().layers())
    {
        observed.push_back(layer.storage);
        weights.push_back(layer.weight);
    }
    return cp_detail::test_significance(
        input, richness, observed, weights, samples, seed, measure);
}

} // namespace cp_detail

template <class Layers, class Generator, class Richness, class IndexMap>
significance_result multiplex_core_periphery_significance(const Layers& layers,
    std::size_t samples, Generator&& generator, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context(
        "multiplex_core_periphery_significance", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    significance_result result;
    cp::if_accepted(cp::accepts_rewiring(richness, input), input,
        [&](const auto& usable)
        {
            result = cp::test_layers(
                usable, richness, samples, cp::draw_seed(generator));
        });
    return result;
}

template <class Layers, class Generator, class Richness>
significance_result multiplex_core_periphery_significance(const Layers& layers,
    std::size_t samples, Generator&& generator, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_significance(layers, samples,
        generator, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class Generator>
significance_result multiplex_core_periphery_significance(const Layers& layers,
    std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_significance(
        layers, samples, generator, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
