// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A core for each snapshot of a network that changes, by a block model that
// chains each vertex's role through time.
//
// A sweep is linear in the snapshots' total size, plus the longest absence of a
// vertex after each snapshot. Memory is linear in that size. The snapshots,
// their indices and the exceptions are as for the layers of a multiplex.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_SEQUENCE_BLOCK_MODEL_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_SEQUENCE_BLOCK_MODEL_PARTITION_HPP

#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>
#include <boost/graph/core_periphery/detail/sequence/fit_sequence.hpp>
#include <boost/graph/core_periphery/detail/sequence/snapshot_maps.hpp>

namespace boost
{
namespace graph
{

// in_core and probability are ranges of one writable map for each snapshot.
// Either may be a dummy_property_map instead.
template <class Snapshots, class CoreMaps, class ProbabilityMaps,
    class IndexMap>
sequence_result sequence_block_model_partition(const Snapshots& snapshots,
    const CoreMaps& in_core, const ProbabilityMaps& probability, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    core_periphery_options all_count = options;
    all_count.layer_weights.clear();
    const cp::run_context context("sequence_block_model_partition", all_count);
    const cp::multiplex_input<Snapshots, IndexMap> input(
        snapshots, index, context);
    cp::require_snapshot_maps(input, in_core);
    cp::require_snapshot_maps(input, probability);
    return cp::write_sequence(
        input, cp::fit_sequence(input.stack(), context), in_core, probability);
}

template <class Snapshots, class CoreMaps, class ProbabilityMaps>
sequence_result sequence_block_model_partition(const Snapshots& snapshots,
    const CoreMaps& in_core, const ProbabilityMaps& probability,
    const core_periphery_options& options = {})
{
    return graph::sequence_block_model_partition(
        snapshots, in_core, probability, cp_detail::own_index_maps(), options);
}

template <class Snapshots, class CoreMaps>
sequence_result sequence_block_model_partition(const Snapshots& snapshots,
    const CoreMaps& in_core, const core_periphery_options& options = {})
{
    return graph::sequence_block_model_partition(
        snapshots, in_core, dummy_property_map(), options);
}

} // namespace graph
} // namespace boost

#endif
