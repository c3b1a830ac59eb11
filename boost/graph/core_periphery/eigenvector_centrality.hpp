// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Eigenvector centrality of the simple undirected graph under g: the limit of
// power iteration on A + I from all ones, scaled to Euclidean length 1. So
// components whose top eigenvalue is below the largest get 0.
//
// Each Lanczos step takes O(V + E). Throws not_converged, bad_graph if two
// vertices share an index, and operation_cancelled.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_EIGENVECTOR_CENTRALITY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_EIGENVECTOR_CENTRALITY_HPP

#include <boost/graph/core_periphery/detail/eigen/core_eigenvectors.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>
#include <boost/graph/core_periphery/results.hpp>

namespace boost
{
namespace graph
{

template <class Graph, class CentralityMap, class IndexMap>
eigenvector_result eigenvector_centrality(const Graph& g,
    CentralityMap centrality, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("eigenvector_centrality", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    eigenvector_result result;
    if (input.size() == 0)
        return result;
    cp::nested_cores<> cores(*input.storage(), context);
    cp::lanczos_solver<> solver(cp::default_tolerance, context);
    const cp::core_matrix<> whole = cores.core(0);
    const cp::leading_eigenvector<> x(whole, 0, solver);
    cp::write_reals(input, centrality,
        [&](cp::vertex_id v) { return x[cores.position(v)]; });
    result.eigenvalue = x.eigenvalue();
    return result;
}

template <class Graph, class CentralityMap>
eigenvector_result eigenvector_centrality(const Graph& g,
    CentralityMap centrality, const core_periphery_options& options = {})
{
    return graph::eigenvector_centrality(
        g, centrality, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
