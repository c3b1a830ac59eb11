// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// core_and_tiers, assess_core, judge_core and core_periphery_tiers for a
// multiplex. There is one core, and each layer has probabilities of its own;
// the tiers are those of the pairs linked in any layer. A layer of weight 0 is
// left out, and other weights make no difference.
//
// Layers, keys and exceptions are as for multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_ASSESS_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_ASSESS_CORE_HPP

#include <boost/graph/core_periphery/detail/assessment/assessment_io.hpp>
#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>

namespace boost
{
namespace graph
{

template <class Layers, class CoreMap, class TierMap, class IndexMap>
core_and_tiers_result multiplex_core_and_tiers(const Layers& layers,
    CoreMap in_core, TierMap tier, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_core_and_tiers", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    return cp::write_core_and_tiers(input,
        cp::assess_with_tiers(
            cp::pairs_of_layers(input.stack(), context), context),
        in_core, tier);
}

template <class Layers, class CoreMap, class TierMap>
core_and_tiers_result multiplex_core_and_tiers(const Layers& layers,
    CoreMap in_core, TierMap tier, const core_periphery_options& options = {})
{
    return graph::multiplex_core_and_tiers(
        layers, in_core, tier, cp_detail::own_index_maps(), options);
}

template <class Layers, class CoreMap, class IndexMap>
assessment_result multiplex_assess_core(const Layers& layers, CoreMap in_core,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_assess_core", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    return cp::write_assessment(input,
        cp::assess(cp::pairs_of_layers(input.stack(), context), context),
        in_core);
}

template <class Layers, class CoreMap>
assessment_result multiplex_assess_core(const Layers& layers, CoreMap in_core,
    const core_periphery_options& options = {})
{
    return graph::multiplex_assess_core(
        layers, in_core, cp_detail::own_index_maps(), options);
}

template <class Layers, class CoreMap, class IndexMap>
core_judgement multiplex_judge_core(const Layers& layers, CoreMap in_core,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_judge_core", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    return cp::judge_split(cp::pairs_of_layers(input.stack(), context),
        cp::read_core(input, in_core));
}

template <class Layers, class CoreMap>
core_judgement multiplex_judge_core(const Layers& layers, CoreMap in_core,
    const core_periphery_options& options = {})
{
    return graph::multiplex_judge_core(
        layers, in_core, cp_detail::own_index_maps(), options);
}

template <class Layers, class TierMap, class IndexMap>
tiers_result multiplex_core_periphery_tiers(const Layers& layers, TierMap tier,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_core_periphery_tiers", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    const cp::linked_pairs links = cp::pairs_of_layers(input.stack(), context);
    cp::found_tiers found
        = cp::find_tiers(cp::plain_links<>{&links.graph()}, context);
    cp::write_map(
        input, tier, [&](cp::vertex_id v) { return found.tier[v] + 1; });
    return std::move(found.result);
}

template <class Layers, class TierMap>
tiers_result multiplex_core_periphery_tiers(const Layers& layers, TierMap tier,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_tiers(
        layers, tier, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
