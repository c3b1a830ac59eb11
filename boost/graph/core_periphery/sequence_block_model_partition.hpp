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
    return cp_detail::run_sequence("sequence_block_model_partition",
        cp_detail::fit_sequence<>, snapshots, in_core, probability, index,
        options);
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

// The one answer over time. It is the same fit, but all cores are empty unless
// the judgement has_core().
template <class Snapshots, class CoreMaps, class ProbabilityMaps,
    class IndexMap>
sequence_result sequence_assess_core(const Snapshots& snapshots,
    const CoreMaps& in_core, const ProbabilityMaps& probability, IndexMap index,
    const core_periphery_options& options = {})
{
    return cp_detail::run_sequence("sequence_assess_core",
        cp_detail::assess_sequence<>, snapshots, in_core, probability, index,
        options);
}

template <class Snapshots, class CoreMaps, class ProbabilityMaps>
sequence_result sequence_assess_core(const Snapshots& snapshots,
    const CoreMaps& in_core, const ProbabilityMaps& probability,
    const core_periphery_options& options = {})
{
    return graph::sequence_assess_core(
        snapshots, in_core, probability, cp_detail::own_index_maps(), options);
}

template <class Snapshots, class CoreMaps>
sequence_result sequence_assess_core(const Snapshots& snapshots,
    const CoreMaps& in_core, const core_periphery_options& options = {})
{
    return graph::sequence_assess_core(
        snapshots, in_core, dummy_property_map(), options);
}

} // namespace graph
} // namespace boost

#endif
