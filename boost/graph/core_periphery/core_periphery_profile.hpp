// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The steps of core_periphery_partition, written to property maps. These order
// every shell, so with mcc_eigenvector they cost more than the partition.
//
// Exceptions are those of core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_PROFILE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_PROFILE_HPP

#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

// All steps at once: writes a vertex_profile for every vertex.
template <class Graph, class ProfileMap, class Richness, class IndexMap>
core_periphery_result core_periphery_profile(const Graph& g, ProfileMap profile,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "core_periphery_profile", g, richness, index, options);
    return cp_detail::write_profile(ranked, profile);
}

template <class Graph, class ProfileMap, class Richness>
core_periphery_result core_periphery_profile(const Graph& g, ProfileMap profile,
    const Richness& richness, const core_periphery_options& options = {})
{
    return graph::core_periphery_profile(
        g, profile, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class ProfileMap>
core_periphery_result core_periphery_profile(const Graph& g, ProfileMap profile,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_profile(g, profile, mcc_degree(), options);
}

// Each vertex's centrality within its own k-core.
template <class Graph, class CentralityMap, class Richness, class IndexMap>
void in_core_centrality(const Graph& g, CentralityMap centrality,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "in_core_centrality", g, richness, index, options);
    cp_detail::write_centralities(ranked, centrality);
}

template <class Graph, class CentralityMap, class Richness>
void in_core_centrality(const Graph& g, CentralityMap centrality,
    const Richness& richness, const core_periphery_options& options = {})
{
    graph::in_core_centrality(
        g, centrality, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class CentralityMap>
void in_core_centrality(const Graph& g, CentralityMap centrality,
    const core_periphery_options& options = {})
{
    graph::in_core_centrality(g, centrality, mcc_degree(), options);
}

// Each vertex's rank, from 1 for the richest.
template <class Graph, class RankMap, class Richness, class IndexMap>
void richness_rank(const Graph& g, RankMap rank, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "richness_rank", g, richness, index, options);
    cp_detail::write_ranks(ranked, rank);
}

template <class Graph, class RankMap, class Richness>
void richness_rank(const Graph& g, RankMap rank, const Richness& richness,
    const core_periphery_options& options = {})
{
    graph::richness_rank(
        g, rank, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class RankMap>
void richness_rank(
    const Graph& g, RankMap rank, const core_periphery_options& options = {})
{
    graph::richness_rank(g, rank, mcc_degree(), options);
}

// Each vertex's number of neighbours of earlier rank, or their weight. Throws
// std::range_error if the map holds integers and a sum of weights is not one.
template <class Graph, class CountMap, class Richness, class IndexMap>
void d_plus(const Graph& g, CountMap count, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "d_plus", g, richness, index, options);
    const auto values = cp_detail::all_d_plus(ranked.order, ranked.context);
    cp_detail::write_map(
        ranked.input, count, [&](cp_detail::vertex_id v) { return values[v]; });
}

template <class Graph, class CountMap, class Richness>
void d_plus(const Graph& g, CountMap count, const Richness& richness,
    const core_periphery_options& options = {})
{
    graph::d_plus(g, count, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class CountMap>
void d_plus(
    const Graph& g, CountMap count, const core_periphery_options& options = {})
{
    graph::d_plus(g, count, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
