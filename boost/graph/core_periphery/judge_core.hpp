// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Says what any split of the vertices amounts to: a core, a cut through a
// gradient of degrees, a cluster apart, two sides, or noise.
//
// Time O(V + E). Throws bad_graph if two vertices share an index, and
// operation_cancelled.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_JUDGE_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_JUDGE_CORE_HPP

#include <boost/graph/core_periphery/detail/block_model/judge_split.hpp>
#include <boost/graph/core_periphery/detail/input/columns.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>

namespace boost
{
namespace graph
{

// in_core is a readable map from vertices to anything that converts to bool.
template <class Graph, class CoreMap, class IndexMap>
core_judgement judge_core(const Graph& g, CoreMap in_core, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("judge_core", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::judge_split(
        cp::pairs_of_graph(input.storage()), cp::read_core(input, in_core));
}

template <class Graph, class CoreMap>
core_judgement judge_core(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::judge_core(g, in_core, cp_detail::own_index_map(g), options);
}

// In constant time, the tests that need only the counts of core_periphery_fit.
// So many of its periphery's vertices have no edge. Without the graph, a clump
// in space can pass for a core, and a sharp boundary for a gradient.
template <class = void>
core_judgement judge_fit(const fit_result& fit, std::size_t isolated = 0)
{
    const auto core = static_cast<double>(fit.core_size);
    const auto periphery = static_cast<double>(
        fit.periphery_size - (std::min)(isolated, fit.periphery_size));
    return cp_detail::judge(cp_detail::plain_split{core, periphery,
        {cp_detail::two_blocks(core, periphery,
            {static_cast<double>(fit.periphery_edges),
                static_cast<double>(fit.between_edges),
                static_cast<double>(fit.core_edges)})}});
}

} // namespace graph
} // namespace boost

#endif
