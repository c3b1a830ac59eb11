// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each vertex's coreness: the largest k for which it is in a subgraph whose
// degrees are all at least k. Unlike core_numbers it sees the simple undirected
// graph under any input.
//
// Time O(V + E). Throws bad_graph if two vertices share an index, and
// operation_cancelled.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORENESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORENESS_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>

namespace boost
{
namespace graph
{

// Returns the largest coreness.
template <class Graph, class CorenessMap, class IndexMap>
std::size_t coreness(const Graph& g, CorenessMap out, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("coreness", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    const cp::core_decomposition& cores = input.storage()->cores(context);
    cp::write_map(
        input, out, [&](cp::vertex_id v) { return cores.coreness[v]; });
    return cores.max_coreness;
}

template <class Graph, class CorenessMap>
std::size_t coreness(
    const Graph& g, CorenessMap out, const core_periphery_options& options = {})
{
    return graph::coreness(g, out, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
