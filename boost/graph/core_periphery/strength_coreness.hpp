// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each vertex's core number by strength: the largest s for which it is in a
// subgraph where the weights at every vertex add up to at least s.
//
// Parallel edges and opposite arcs add up, and loops are ignored. The sums are
// exact, and only the results are rounded. A weight that is negative or not
// finite throws std::domain_error. Time O((V + E) log V).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_STRENGTH_CORENESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_STRENGTH_CORENESS_HPP

#include <boost/graph/core_periphery/detail/adjacency/peel_by_strength.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/input/weighted_edges.hpp>
#include <boost/graph/core_periphery/unweighted.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{

namespace cp_detail
{

template <class Graph, class IndexMap, class Weights>
std::vector<double> strength_cores(
    const indexed_vertices<Graph, IndexMap>& known, const Weights& weights)
{
    const run_context& context = known.context();
    const weighted_rows<double> rows = cp_detail::rows_of_edges<double>(
        known.size(), cp_detail::weighted_edges<true>(known, weights, context),
        [](double weight, bool) { return weight; });
    return cp_detail::peel_by_strength(rows, context);
}

template <class Graph, class IndexMap>
std::vector<double> strength_cores(
    const indexed_vertices<Graph, IndexMap>& known, unweighted)
{
    const run_context& context = known.context();
    const core_decomposition cores = cp_detail::peel(
        cp_detail::copy_graph(known, traversal_of<Graph>(), context), context);
    return {cores.coreness.begin(), cores.coreness.end()};
}

template <class Weights>
std::vector<double> strength_cores(const refused_input&, const Weights&)
{
    return {};
}

} // namespace cp_detail

// Returns the largest core number.
template <class Graph, class CorenessMap, class Weights, class IndexMap>
double strength_coreness(const Graph& g, CorenessMap out, Weights weights,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("strength_coreness", options);
    const cp::vertex_input<Graph, IndexMap> input(g, index, context);
    const std::vector<double> cores = cp::strength_cores(input, weights);
    cp::write_map(input, out, [&](cp::vertex_id v) { return cores[v]; });
    return cores.empty() ? 0 : *std::max_element(cores.begin(), cores.end());
}

template <class Graph, class CorenessMap, class Weights>
double strength_coreness(const Graph& g, CorenessMap out, Weights weights,
    const core_periphery_options& options = {})
{
    return graph::strength_coreness(
        g, out, weights, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
