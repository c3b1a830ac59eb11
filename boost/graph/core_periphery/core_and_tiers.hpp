// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer, whole: whether there is a core, who is in it, and the nested
// tiers of which it is the first few. It does not depend on the numbering of
// the vertices, the order of the edges or the unit of the weights.
//
// For plain links, time and memory are those of assess_core and
// core_periphery_tiers together. With weights, options.directed or two modes
// they are O(V + E) for each of some hundred sweeps. Throws as those two do,
// and std::domain_error for a weight that is negative or not finite.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_AND_TIERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_AND_TIERS_HPP

#include <boost/graph/core_periphery/detail/assessment/assessment_io.hpp>
#include <boost/graph/core_periphery/detail/flows/flow_input.hpp>

namespace boost
{
namespace graph
{

// tier receives an integer for each vertex, from 1 at the centre.
template <class Graph, class CoreMap, class TierMap, class Weights,
    class IndexMap>
core_and_tiers_result core_and_tiers(const Graph& g, CoreMap in_core,
    TierMap tier, Weights weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("core_and_tiers", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    const cp::assessed_tiers found = cp::with_links(input, weights, context,
        [&](const auto& links)
        { return cp::assess_with_tiers(links, context); });
    return cp::write_core_and_tiers(input, found, in_core, tier);
}

template <class Graph, class CoreMap, class TierMap, class Weights>
core_and_tiers_result core_and_tiers(const Graph& g, CoreMap in_core,
    TierMap tier, Weights weights, const core_periphery_options& options = {})
{
    return graph::core_and_tiers(
        g, in_core, tier, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class CoreMap, class TierMap>
core_and_tiers_result core_and_tiers(const Graph& g, CoreMap in_core,
    TierMap tier, const core_periphery_options& options = {})
{
    return graph::core_and_tiers(g, in_core, tier, unweighted(), options);
}

// mode converts to false for the first mode, and to true for the second. An
// edge within a mode throws std::invalid_argument.
template <class Graph, class ModeMap, class CoreMap, class TierMap,
    class Weights, class IndexMap>
core_and_tiers_result two_mode_core_and_tiers(const Graph& g, ModeMap mode,
    CoreMap in_core, TierMap tier, Weights weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("two_mode_core_and_tiers", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    const cp::flow_network net
        = cp::read_two_modes(input, mode, weights, context);
    return cp::write_core_and_tiers(
        input, cp::assess_with_tiers(net, context), in_core, tier);
}

template <class Graph, class ModeMap, class CoreMap, class TierMap,
    class Weights>
core_and_tiers_result two_mode_core_and_tiers(const Graph& g, ModeMap mode,
    CoreMap in_core, TierMap tier, Weights weights,
    const core_periphery_options& options = {})
{
    return graph::two_mode_core_and_tiers(
        g, mode, in_core, tier, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class ModeMap, class CoreMap, class TierMap>
core_and_tiers_result two_mode_core_and_tiers(const Graph& g, ModeMap mode,
    CoreMap in_core, TierMap tier, const core_periphery_options& options = {})
{
    return graph::two_mode_core_and_tiers(
        g, mode, in_core, tier, unweighted(), options);
}

// judge_core for two modes.
template <class Graph, class ModeMap, class CoreMap, class Weights,
    class IndexMap>
core_judgement two_mode_judge_core(const Graph& g, ModeMap mode,
    CoreMap in_core, Weights weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("two_mode_judge_core", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    const cp::flow_network net
        = cp::read_two_modes(input, mode, weights, context);
    return cp::judge_flows(net,
        cp::closed_core(
            cp::flow_links<>{&net, false}, cp::read_core(input, in_core)));
}

template <class Graph, class ModeMap, class CoreMap, class Weights>
core_judgement two_mode_judge_core(const Graph& g, ModeMap mode,
    CoreMap in_core, Weights weights,
    const core_periphery_options& options = {})
{
    return graph::two_mode_judge_core(
        g, mode, in_core, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class ModeMap, class CoreMap>
core_judgement two_mode_judge_core(const Graph& g, ModeMap mode,
    CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::two_mode_judge_core(g, mode, in_core, unweighted(), options);
}

} // namespace graph
} // namespace boost

#endif
