// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer for flows that change: tiers in each snapshot, of which the
// first is the core. A vertex pays for a change of tier, so noise is not taken
// for a rise or a fall.
//
// It takes a few times as long as core_and_tiers on each snapshot, and memory
// is linear in their total size. Snapshots, indices and weights are given as
// for the layers of a multiplex. Throws as core_and_tiers does.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_SEQUENCE_CORE_AND_TIERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_SEQUENCE_CORE_AND_TIERS_HPP

#include <boost/graph/core_periphery/detail/assessment/assessment_io.hpp>
#include <boost/graph/core_periphery/detail/flows/flow_input.hpp>
#include <boost/graph/core_periphery/detail/flows/tiers_over_time.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_weights.hpp>
#include <boost/graph/core_periphery/detail/sequence/snapshot_maps.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

namespace cp_detail
{

// is_second is by the vertices of all snapshots together, or empty.
template <class Input, class CoreMaps, class TierMaps, class Weights>
sequence_tiers_result write_tier_sequence(const Input& input,
    const std::vector<bool>& is_second, const CoreMaps& in_core,
    const TierMaps& tier, const Weights& weights)
{
    const run_context& context = input.context();
    cp_detail::require_snapshot_maps(input, in_core);
    cp_detail::require_snapshot_maps(input, tier);
    std::vector<flow_network> nets;
    for (const stacked_layer& layer : input.stack().layers())
    {
        std::vector<bool> modes;
        for (std::size_t v = 0; !is_second.empty() && v < layer.shared.size();
             ++v)
            modes.push_back(is_second[layer.shared[v]]);
        const auto& snapshot = input.layer(nets.size());
        nets.push_back(cp_detail::read_flows(snapshot,
            cp_detail::weights_of_layer(
                weights, snapshot, nets.size(), context),
            std::move(modes), context));
    }
    std::vector<assessed_tiers> found;
    sequence_tiers_result result
        = tier_sequence<>(input.stack(), nets, context).finish(found);
    for (const assessed_tiers& each : found)
        result.snapshots.push_back(cp_detail::result_of(each));
    cp_detail::for_each_snapshot_map(input, in_core,
        [&](const auto& snapshot, const auto& map, std::size_t t)
        { cp_detail::write_core(snapshot, map, found[t].core.in_core); });
    cp_detail::for_each_snapshot_map(input, tier,
        [&](const auto& snapshot, const auto& map, std::size_t t)
        {
            cp_detail::write_map(snapshot, map,
                [&](vertex_id v) { return found[t].tiers.tier[v] + 1; });
        });
    return result;
}

} // namespace cp_detail

// in_core and tier are ranges of one writable map for each snapshot. Either may
// be a dummy_property_map instead.
template <class Snapshots, class CoreMaps, class TierMaps, class Weights,
    class IndexMap>
sequence_tiers_result sequence_core_and_tiers(const Snapshots& snapshots,
    const CoreMaps& in_core, const TierMaps& tier, const Weights& weights,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const core_periphery_options all_count = cp::for_snapshots(options);
    const cp::run_context context("sequence_core_and_tiers", all_count);
    const cp::multiplex_input<Snapshots, IndexMap> input(
        snapshots, index, context);
    return cp::write_tier_sequence(input, {}, in_core, tier, weights);
}

template <class Snapshots, class CoreMaps, class TierMaps, class Weights>
sequence_tiers_result sequence_core_and_tiers(const Snapshots& snapshots,
    const CoreMaps& in_core, const TierMaps& tier, const Weights& weights,
    const core_periphery_options& options = {})
{
    return graph::sequence_core_and_tiers(snapshots, in_core, tier, weights,
        cp_detail::own_index_maps(), options);
}

template <class Snapshots, class ModeMap, class CoreMaps, class TierMaps,
    class Weights, class IndexMap>
sequence_tiers_result two_mode_sequence_core_and_tiers(
    const Snapshots& snapshots, ModeMap mode, const CoreMaps& in_core,
    const TierMaps& tier, const Weights& weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const core_periphery_options all_count = cp::for_snapshots(options);
    const cp::run_context context(
        "two_mode_sequence_core_and_tiers", all_count);
    const cp::multiplex_input<Snapshots, IndexMap> input(
        snapshots, index, context);
    return cp::write_tier_sequence(input,
        cp::read_modes(input, mode, input.stack().flatten(context), context),
        in_core, tier, weights);
}

template <class Snapshots, class ModeMap, class CoreMaps, class TierMaps,
    class Weights>
sequence_tiers_result two_mode_sequence_core_and_tiers(
    const Snapshots& snapshots, ModeMap mode, const CoreMaps& in_core,
    const TierMaps& tier, const Weights& weights,
    const core_periphery_options& options = {})
{
    return graph::two_mode_sequence_core_and_tiers(snapshots, mode, in_core,
        tier, weights, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
