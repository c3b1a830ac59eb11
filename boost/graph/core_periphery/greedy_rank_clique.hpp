// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Walks the ranking, and takes each vertex that is adjacent to all taken so
// far. The clique is maximal; its bound is the largest coreness plus 1.
//
// Time, memory and exceptions are those of core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_GREEDY_RANK_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_GREEDY_RANK_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

// Writes the vertices of the clique, in rank order.
template <class Graph, class OutputIterator, class Richness, class IndexMap>
clique_result greedy_rank_clique(const Graph& g, OutputIterator out,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "greedy_rank_clique", g, richness, index, options);
    return cp_detail::write_clique(ranked, out);
}

template <class Graph, class OutputIterator, class Richness>
clique_result greedy_rank_clique(const Graph& g, OutputIterator out,
    const Richness& richness, const core_periphery_options& options = {})
{
    return graph::greedy_rank_clique(
        g, out, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class OutputIterator>
clique_result greedy_rank_clique(const Graph& g, OutputIterator out,
    const core_periphery_options& options = {})
{
    return graph::greedy_rank_clique(g, out, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
