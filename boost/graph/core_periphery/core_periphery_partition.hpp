// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Splits a graph into core and periphery: the vertices are ranked by richness,
// and the core ends where the number of links to higher ranks first peaks.
//
// With mcc_degree, the default, time is O(V + E), and memory 8 bytes an edge
// and at most 48 a vertex. Throws bad_graph if two vertices share an index,
// operation_cancelled, and whatever the richness throws.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_PARTITION_HPP

#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

// Writes true or false for every vertex.
template <class Graph, class CoreMap, class Richness, class IndexMap>
core_periphery_result core_periphery_partition(const Graph& g, CoreMap in_core,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "core_periphery_partition", g, richness, index, options);
    return cp_detail::write_partition(ranked, in_core);
}

template <class Graph, class CoreMap, class Richness>
core_periphery_result core_periphery_partition(const Graph& g, CoreMap in_core,
    const Richness& richness, const core_periphery_options& options = {})
{
    return graph::core_periphery_partition(
        g, in_core, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class CoreMap>
core_periphery_result core_periphery_partition(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::core_periphery_partition(g, in_core, mcc_degree(), options);
}

// Writes the vertices of the same core, in rank order.
template <class Graph, class OutputIterator, class Richness, class IndexMap>
core_periphery_result core_periphery_members(const Graph& g, OutputIterator out,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "core_periphery_members", g, richness, index, options);
    return cp_detail::write_members(ranked, out);
}

template <class Graph, class OutputIterator, class Richness>
core_periphery_result core_periphery_members(const Graph& g, OutputIterator out,
    const Richness& richness, const core_periphery_options& options = {})
{
    return graph::core_periphery_members(
        g, out, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class OutputIterator>
core_periphery_result core_periphery_members(const Graph& g, OutputIterator out,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_members(g, out, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
