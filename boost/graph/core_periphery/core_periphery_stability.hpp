// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How much the core owes to the order of equally rich vertices: writes each
// vertex's share of random orders in which it is in the core.
//
// Richness is found once; each sample then costs O(V + E) at most. Throws as
// core_periphery_partition does, and std::invalid_argument for 0 samples.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_STABILITY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_STABILITY_HPP

#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/detail/ranking/stability.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

template <class Graph, class ShareMap, class Generator, class Richness,
    class IndexMap>
stability_result core_periphery_stability(const Graph& g, ShareMap share,
    std::size_t samples, Generator&& generator, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    const cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "core_periphery_stability", g, richness, index, options);
    return cp_detail::write_stability(
        ranked, share, samples, cp_detail::draw_seed(generator));
}

template <class Graph, class ShareMap, class Generator, class Richness>
stability_result core_periphery_stability(const Graph& g, ShareMap share,
    std::size_t samples, Generator&& generator, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_stability(g, share, samples, generator,
        richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class ShareMap, class Generator>
stability_result core_periphery_stability(const Graph& g, ShareMap share,
    std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_stability(
        g, share, samples, generator, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
