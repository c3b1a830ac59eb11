// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The steps of multiplex_core_periphery_partition, written to property maps.
// Layers and exceptions are as for that function.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_PROFILE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_PROFILE_HPP

#include <boost/graph/core_periphery/detail/multiplex/ranked_multiplex.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

// All steps at once: writes a vertex_profile for every vertex.
template <class Layers, class ProfileMap, class Richness, class IndexMap>
multiplex_core_periphery_result multiplex_core_periphery_profile(
    const Layers& layers, ProfileMap profile, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    cp_detail::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_core_periphery_profile", layers, richness, index, options);
    return cp_detail::write_profile(ranked, profile);
}

template <class Layers, class ProfileMap, class Richness>
multiplex_core_periphery_result multiplex_core_periphery_profile(
    const Layers& layers, ProfileMap profile, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_profile(
        layers, profile, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class ProfileMap>
multiplex_core_periphery_result multiplex_core_periphery_profile(
    const Layers& layers, ProfileMap profile,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_profile(
        layers, profile, mcc_degree(), options);
}

// The mean over the layers of each vertex's centrality within its own k-core.
template <class Layers, class CentralityMap, class Richness, class IndexMap>
void multiplex_in_core_centrality(const Layers& layers,
    CentralityMap centrality, const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_in_core_centrality", layers, richness, index, options);
    cp_detail::write_centralities(ranked, centrality);
}

template <class Layers, class CentralityMap, class Richness>
void multiplex_in_core_centrality(const Layers& layers,
    CentralityMap centrality, const Richness& richness,
    const core_periphery_options& options = {})
{
    graph::multiplex_in_core_centrality(
        layers, centrality, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class CentralityMap>
void multiplex_in_core_centrality(const Layers& layers,
    CentralityMap centrality, const core_periphery_options& options = {})
{
    graph::multiplex_in_core_centrality(
        layers, centrality, mcc_degree(), options);
}

// Each vertex's rank, from 1 for the richest.
template <class Layers, class RankMap, class Richness, class IndexMap>
void multiplex_richness_rank(const Layers& layers, RankMap rank,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_richness_rank", layers, richness, index, options);
    cp_detail::write_ranks(ranked, rank);
}

template <class Layers, class RankMap, class Richness>
void multiplex_richness_rank(const Layers& layers, RankMap rank,
    const Richness& richness, const core_periphery_options& options = {})
{
    graph::multiplex_richness_rank(
        layers, rank, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class RankMap>
void multiplex_richness_rank(const Layers& layers, RankMap rank,
    const core_periphery_options& options = {})
{
    graph::multiplex_richness_rank(layers, rank, mcc_degree(), options);
}

// The mean over the layers of each vertex's strictly richer neighbours.
template <class Layers, class MeanMap, class Richness, class IndexMap>
void multiplex_d_plus(const Layers& layers, MeanMap mean,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_d_plus", layers, richness, index, options);
    const auto values = cp_detail::all_d_plus(ranked.order, ranked.context);
    cp_detail::write_reals(
        ranked.input, mean, [&](cp_detail::vertex_id v) { return values[v]; });
}

template <class Layers, class MeanMap, class Richness>
void multiplex_d_plus(const Layers& layers, MeanMap mean,
    const Richness& richness, const core_periphery_options& options = {})
{
    graph::multiplex_d_plus(
        layers, mean, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class MeanMap>
void multiplex_d_plus(const Layers& layers, MeanMap mean,
    const core_periphery_options& options = {})
{
    graph::multiplex_d_plus(layers, mean, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
