// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tests whether the core is denser than the degrees predict: rewires the graph
// with every degree kept, and finds the core of each sample anew. Ties go
// at random, so the result names the core that was tested.
//
// Each sample costs O(E log E) and a partition. The result does not depend on
// the number of threads. Throws as core_periphery_partition does, and
// std::invalid_argument for 0 samples.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_SIGNIFICANCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_SIGNIFICANCE_HPP

#include <boost/graph/core_periphery/detail/null_model/significance.hpp>
#include <boost/graph/core_periphery/detail/ranking/boundary.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

namespace cp_detail
{

template <class Input, class Richness>
significance_result test_graph(const Input& input, const Richness& richness,
    std::size_t samples, std::uint64_t seed)
{
    const auto measure = [&](const layer_rows& layers, const tie_rule& ties,
                             const run_context& context)
    {
        const sample_of<Richness, Input> sample(input, layers[0]);
        const richness_table table
            = cp_detail::make_table(richness, sample, 0, context);
        graph_ranking order(table, ties);
        measured_core core{cp_detail::members_of_core(order, context), {}};
        core.excess.add_layer(sample.graph(),
            [&](vertex_id v) { return order.rank(v) < core.members.size(); });
        return core;
    };
    return cp_detail::test_significance(
        input, richness, {input.storage()}, {1}, samples, seed, measure);
}

} // namespace cp_detail

template <class Graph, class Generator, class Richness, class IndexMap>
significance_result core_periphery_significance(const Graph& g,
    std::size_t samples, Generator&& generator, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("core_periphery_significance", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    significance_result result;
    cp::if_accepted(cp::accepts_rewiring(richness, input), input,
        [&](const auto& usable)
        {
            result = cp::test_graph(
                usable, richness, samples, cp::draw_seed(generator));
        });
    return result;
}

template <class Graph, class Generator, class Richness>
significance_result core_periphery_significance(const Graph& g,
    std::size_t samples, Generator&& generator, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_significance(
        g, samples, generator, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class Generator>
significance_result core_periphery_significance(const Graph& g,
    std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_significance(
        g, samples, generator, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
