// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One answer: is there a core, and who is in it? It fits the block model from
// the MCC-D core and from the hubs, and returns the split that judge_core
// thinks best. Read the result's kind; the core is empty where there is none.
//
// Time and memory are those of two or three fits of block_model_partition.
// Throws as core_periphery_partition does.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_ASSESS_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_ASSESS_CORE_HPP

#include <boost/graph/core_periphery/detail/assessment/assessment_io.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>

namespace boost
{
namespace graph
{

template <class Graph, class CoreMap, class IndexMap>
assessment_result assess_core(const Graph& g, CoreMap in_core, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("assess_core", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::write_assessment(input,
        cp::assess(cp::pairs_of_graph(input.storage()), context), in_core);
}

template <class Graph, class CoreMap>
assessment_result assess_core(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::assess_core(g, in_core, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
