// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds a largest clique, and proves that there is no larger one.
//
// Time is exponential in the largest coreness at worst, and near linear on most
// sparse networks. Memory is O(V + E). At options.time_limit or work_limit, or
// when cancelled, it returns the best clique so far with a true bound.
// Otherwise the clique does not depend on the number of threads. Throws
// bad_graph if two vertices share an index.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MAXIMUM_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MAXIMUM_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/clique/exact_clique.hpp>

namespace boost
{
namespace graph
{

// Writes the vertices of the clique, in the order of their indices.
template <class Graph, class OutputIterator, class IndexMap>
clique_result maximum_clique(const Graph& g, OutputIterator out, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::search_limits<> limits("maximum_clique", options);
    const cp_detail::graph_input<Graph, IndexMap> input(
        g, index, limits.context());
    return cp_detail::write_maximum_clique(
        input, *input.storage(), out, limits);
}

template <class Graph, class OutputIterator>
clique_result maximum_clique(const Graph& g, OutputIterator out,
    const core_periphery_options& options = {})
{
    return graph::maximum_clique(g, out, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
