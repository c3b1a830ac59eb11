// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer, whole: whether there is a core, who is in it, and the nested
// tiers of which it is the first few. It does not depend on the numbering of
// the vertices or the order of the edges.
//
// Time and memory are those of assess_core and core_periphery_tiers together.
// Throws as they do.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_AND_TIERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_AND_TIERS_HPP

#include <boost/graph/core_periphery/detail/assessment/assessment_io.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/unweighted.hpp>

namespace boost
{
namespace graph
{

// tier receives an integer for each vertex, from 1 at the centre.
template <class Graph, class CoreMap, class TierMap, class IndexMap>
core_and_tiers_result core_and_tiers(const Graph& g, CoreMap in_core,
    TierMap tier, unweighted weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    (void)weights;
    const cp::run_context context("core_and_tiers", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::write_core_and_tiers(
        input, cp::pairs_of_graph(input.storage()), in_core, tier, context);
}

template <class Graph, class CoreMap, class TierMap>
core_and_tiers_result core_and_tiers(const Graph& g, CoreMap in_core,
    TierMap tier, unweighted weights,
    const core_periphery_options& options = {})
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

} // namespace graph
} // namespace boost

#endif
