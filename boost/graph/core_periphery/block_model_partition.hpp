// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The likeliest core under a stochastic block model, in which a pair is linked
// with one of three probabilities (Zhang, Martin and Newman 2015). The fit
// starts from the MCC-D core or from the caller's, and if need be from the
// hubs. Read the result's verdict, as there may be no core.
//
// A sweep takes O(V + E); memory is 16 bytes an edge beyond the graph's copy.
// Throws as core_periphery_partition does.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_BLOCK_MODEL_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_BLOCK_MODEL_PARTITION_HPP

#include <boost/graph/core_periphery/detail/block_model/block_model_io.hpp>

namespace boost
{
namespace graph
{

// probability receives each vertex's chance of being in the core, and may be a
// dummy_property_map. start is mcc_degree() or a readable map to bool.
template <class Graph, class CoreMap, class ProbabilityMap, class Start,
    class IndexMap>
block_model_result block_model_partition(const Graph& g, CoreMap in_core,
    ProbabilityMap probability, const Start& start, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("block_model_partition", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    const cp::linked_pairs links = cp::pairs_of_graph(input.storage());
    return cp::write_blocks(input,
        cp::fit_from_start(input, start, links, context), in_core, probability);
}

template <class Graph, class CoreMap, class ProbabilityMap, class Start>
block_model_result block_model_partition(const Graph& g, CoreMap in_core,
    ProbabilityMap probability, const Start& start,
    const core_periphery_options& options = {})
{
    return graph::block_model_partition(
        g, in_core, probability, start, cp_detail::own_index_map(g), options);
}

template <class Graph, class CoreMap, class ProbabilityMap>
block_model_result block_model_partition(const Graph& g, CoreMap in_core,
    ProbabilityMap probability, const core_periphery_options& options = {})
{
    return graph::block_model_partition(
        g, in_core, probability, mcc_degree(), options);
}

template <class Graph, class CoreMap>
block_model_result block_model_partition(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::block_model_partition(
        g, in_core, dummy_property_map(), options);
}

// Judges any core, given as a readable map to bool, in one pass.
template <class Graph, class CoreMap, class IndexMap>
block_likelihood_result block_model_likelihood(const Graph& g, CoreMap in_core,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("block_model_likelihood", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::likelihood_of(
        cp::pairs_of_graph(input.storage()), cp::read_core(input, in_core));
}

template <class Graph, class CoreMap>
block_likelihood_result block_model_likelihood(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::block_model_likelihood(
        g, in_core, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
