// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Borgatti and Everett's fit (2000): the core whose ideal pattern correlates
// best with the adjacency matrix. The result is a local optimum.
//
// weights is a readable map from edges to numbers, or unweighted(). See also
// options.pattern and options.directed.
//
// Time is O(V + E) for each of a few sweeps. Throws as core_periphery_partition
// does, and std::domain_error for a weight that is negative or not finite.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORRELATION_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORRELATION_PARTITION_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/cells/cell_input.hpp>
#include <boost/graph/core_periphery/detail/correlation/correlation_search.hpp>

#include <vector>

namespace boost
{
namespace graph
{

// The core is empty if no split with two vertices a side correlates above 0.
struct correlation_result : core_periphery_result
{
    double correlation = 0;
};

template <class Graph, class CoreMap, class Weights, class IndexMap>
correlation_result correlation_partition(const Graph& g, CoreMap in_core,
    Weights weights, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("correlation_partition", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, options.directed, context);
    const std::vector<bool> core
        = cp::correlation_search<>(input.cells(), context).run();
    correlation_result result;
    cp::measure_core(input.cells().graph(), core, result);
    result.correlation
        = cp::correlation_of(input.cells(), core, options.pattern);
    cp::write_core(input, in_core, core);
    return result;
}

template <class Graph, class CoreMap, class Weights>
correlation_result correlation_partition(const Graph& g, CoreMap in_core,
    Weights weights, const core_periphery_options& options = {})
{
    return graph::correlation_partition(
        g, in_core, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class CoreMap>
correlation_result correlation_partition(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::correlation_partition(g, in_core, unweighted(), options);
}

// The correlation of any core, given as a readable map to bool. It is 0 if a
// side has fewer than two vertices, or the cells are all equal.
template <class Graph, class CoreMap, class Weights, class IndexMap>
double core_correlation(const Graph& g, CoreMap in_core, Weights weights,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("core_correlation", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, options.directed, context);
    return cp::correlation_of(
        input.cells(), cp::read_core(input, in_core), options.pattern);
}

template <class Graph, class CoreMap, class Weights>
double core_correlation(const Graph& g, CoreMap in_core, Weights weights,
    const core_periphery_options& options = {})
{
    return graph::core_correlation(
        g, in_core, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class CoreMap>
double core_correlation(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::core_correlation(g, in_core, unweighted(), options);
}

} // namespace graph
} // namespace boost

#endif
