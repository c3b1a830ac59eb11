// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The block model for a multiplex: one core, and three probabilities a layer.
// It starts from the MCC-D core of the pairs linked in any layer, or from the
// caller's. A layer of weight 0 is left out; other weights make no difference.
//
// A sweep is linear in the layers' total size. Layers, keys and exceptions are
// as for multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_BLOCK_MODEL_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_BLOCK_MODEL_PARTITION_HPP

#include <boost/graph/core_periphery/detail/block_model/block_model_io.hpp>
#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>

namespace boost
{
namespace graph
{

// probability receives each vertex's chance of being in the core, and may be a
// dummy_property_map. start is mcc_degree() or a readable map to bool.
template <class Layers, class CoreMap, class ProbabilityMap, class Start,
    class IndexMap>
block_model_result multiplex_block_model_partition(const Layers& layers,
    CoreMap in_core, ProbabilityMap probability, const Start& start,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_block_model_partition", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    const cp::linked_pairs links = cp::pairs_of_layers(input.stack(), context);
    return cp::write_blocks(input,
        cp::fit_from_start(input, start, links, context), in_core, probability);
}

template <class Layers, class CoreMap, class ProbabilityMap, class Start>
block_model_result multiplex_block_model_partition(const Layers& layers,
    CoreMap in_core, ProbabilityMap probability, const Start& start,
    const core_periphery_options& options = {})
{
    return graph::multiplex_block_model_partition(layers, in_core, probability,
        start, cp_detail::own_index_maps(), options);
}

template <class Layers, class CoreMap, class ProbabilityMap>
block_model_result multiplex_block_model_partition(const Layers& layers,
    CoreMap in_core, ProbabilityMap probability,
    const core_periphery_options& options = {})
{
    return graph::multiplex_block_model_partition(
        layers, in_core, probability, mcc_degree(), options);
}

template <class Layers, class CoreMap>
block_model_result multiplex_block_model_partition(const Layers& layers,
    CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::multiplex_block_model_partition(
        layers, in_core, dummy_property_map(), options);
}

// Judges any core, given as a readable map to bool, in one pass.
template <class Layers, class CoreMap, class IndexMap>
block_likelihood_result multiplex_block_model_likelihood(const Layers& layers,
    CoreMap in_core, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_block_model_likelihood", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    return cp::likelihood_of(cp::pairs_of_layers(input.stack(), context),
        cp::read_core(input, in_core));
}

template <class Layers, class CoreMap>
block_likelihood_result multiplex_block_model_likelihood(const Layers& layers,
    CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::multiplex_block_model_likelihood(
        layers, in_core, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
