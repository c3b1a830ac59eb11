// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Continuous coreness by MINRES (Boyd and others 2010): scores whose products
// fit the adjacency matrix off its diagonal, and the core that they advise.
//
// Weights, options.directed and exceptions are as for correlation_partition. A
// sweep takes O(V + E), and the advice O(V log V).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MINRES_CORENESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MINRES_CORENESS_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/cells/advised_core.hpp>
#include <boost/graph/core_periphery/detail/cells/cell_input.hpp>
#include <boost/graph/core_periphery/detail/cells/minres.hpp>

#include <vector>

namespace boost
{
namespace graph
{

// The core is empty if all scores are equal.
struct minres_result : core_periphery_result
{
    // Of the cells with the products of scores.
    double correlation = 0;
    // Of the scores with membership of the core.
    double concentration = 0;
    std::size_t sweeps = 0;
    // False if options.max_sweeps ended the iteration.
    bool converged = true;
    // False if there is no finite optimum, as for a star. The scores are then
    // near their limit: 1 for one hub, and 0 for all others.
    bool bounded = true;
};

namespace cp_detail
{

template <class = void>
std::vector<double> minres_scores(
    const cell_matrix& cells, minres_result& result, const run_context& context)
{
    if (cells.graph().arcs() == 0)
        return std::vector<double>(cells.size(), 0);
    minres_iteration<> iteration(cells, context);
    do
    {
        context.report("fitting the scores", result.sweeps++, 0);
        result.converged = iteration.sweep() < 1e-10;
        result.bounded = !iteration.has_run_away();
    } while (result.bounded && !result.converged
        && result.sweeps < context.options().max_sweeps);
    result.converged = result.converged || !result.bounded;
    result.correlation = iteration.correlation();
    return iteration.scores();
}

} // namespace cp_detail

// The scores have length 1. Either map may be a dummy_property_map.
template <class Graph, class ScoreMap, class CoreMap, class Weights,
    class IndexMap>
minres_result minres_coreness(const Graph& g, ScoreMap score, CoreMap in_core,
    Weights weights, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("minres_coreness", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, options.directed, context);
    minres_result result;
    const std::vector<double> scores
        = cp::minres_scores(input.cells(), result, context);
    const cp::advised_core advice = cp::advise_core(scores);
    cp::measure_core(input.cells().graph(), advice.in_core, result);
    result.concentration = advice.concentration;
    cp::write_outputs(cp::score_output(input, score, scores),
        cp::core_output(input, in_core, advice.in_core));
    return result;
}

template <class Graph, class ScoreMap, class CoreMap, class Weights>
minres_result minres_coreness(const Graph& g, ScoreMap score, CoreMap in_core,
    Weights weights, const core_periphery_options& options = {})
{
    return graph::minres_coreness(
        g, score, in_core, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class ScoreMap, class CoreMap>
minres_result minres_coreness(const Graph& g, ScoreMap score, CoreMap in_core,
    const core_periphery_options& options = {})
{
    return graph::minres_coreness(g, score, in_core, unweighted(), options);
}

} // namespace graph
} // namespace boost

#endif
