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

template <class Layers, class Generator, class Richness, class IndexMap>
significance_result multiplex_core_periphery_significance(const Layers& layers,
    std::size_t samples, Generator& generator, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const char* const name = "multiplex_core_periphery_significance";
    const cp::run_context context(name, options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    std::vector<simple_graph> observed;
    std::vector<const cp::vertex_id*> shared;
    std::vector<double> weights;
    for (const cp::stacked_layer& layer : input.stack().layers())
    {
        observed.push_back(cp::simple_graph_access::make(layer.storage));
        shared.push_back(layer.shared.data());
        weights.push_back(layer.weight);
    }

    const auto measure = [&](const std::vector<simple_graph>& sample,
                             const core_periphery_options& how)
    {
        cp::ranked_multiplex<std::vector<simple_graph>, decltype(shared)>
            ranked(name, sample, richness, shared, how);
        cp::measured_core core{
            cp::find_boundary(ranked.order, ranked.context), {}};
        for (std::size_t l = 0; l < sample.size(); ++l)
            if (weights[l] != 0)
                core.excess.add_layer(cp::rows_of(sample[l]),
                    [&](cp::vertex_id v)
                    { return ranked.order.rank(shared[l][v]) < core.size; });
        return core;
    };
    return cp::test_significance<Richness>(
        observed, weights, samples, cp::draw_seed(generator), measure, context);
}

template <class Layers, class Generator, class Richness>
significance_result multiplex_core_periphery_significance(const Layers& layers,
    std::size_t samples, Generator& generator, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_significance(layers, samples,
        generator, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class Generator>
significance_result multiplex_core_periphery_significance(const Layers& layers,
    std::size_t samples, Generator& generator,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_significance(
        layers, samples, generator, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
