// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tests whether the core is denser than the degrees predict: rewires the graph
// with every degree kept, and finds the core of each sample anew.
//
// Each sample costs O(E log E) and a partition. The result does not depend on
// the number of threads. Throws as core_periphery_partition does, and
// std::invalid_argument for 0 samples.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_SIGNIFICANCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_SIGNIFICANCE_HPP

#include <boost/graph/core_periphery/detail/null_model/significance.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

template <class Graph, class Generator, class Richness, class IndexMap>
significance_result core_periphery_significance(const Graph& g,
    std::size_t samples, Generator& generator, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const char* const name = "core_periphery_significance";
    const cp::run_context context(name, options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    const auto measure = [&](const std::vector<simple_graph>& layers,
                             const core_periphery_options& how)
    {
        cp::ranked_graph<simple_graph,
            typed_identity_property_map<cp::vertex_id>>
            ranked(name, layers[0], richness, {}, how);
        cp::measured_core core{
            cp::find_boundary(ranked.order, ranked.context), {}};
        core.excess.add_layer(ranked.input.graph(),
            [&](cp::vertex_id v) { return ranked.order.rank(v) < core.size; });
        return core;
    };
    return cp::test_significance<Richness>(
        {cp::simple_graph_access::make(input.storage())}, {1}, samples,
        cp::draw_seed(generator), measure, context);
}

template <class Graph, class Generator, class Richness>
significance_result core_periphery_significance(const Graph& g,
    std::size_t samples, Generator& generator, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_significance(
        g, samples, generator, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class Generator>
significance_result core_periphery_significance(const Graph& g,
    std::size_t samples, Generator& generator,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_significance(
        g, samples, generator, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
