// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core of core_periphery_members and the clique of greedy_rank_clique, from
// one ranking.
//
// Time, memory and exceptions are those of core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_AND_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_AND_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

#include <vector>

namespace boost
{
namespace graph
{

struct core_and_clique_result
{
    core_periphery_result core;
    clique_result clique;
};

// Writes the vertices of each in rank order.
template <class Graph, class CoreIterator, class CliqueIterator, class Richness,
    class IndexMap>
core_and_clique_result core_and_clique(const Graph& g, CoreIterator core,
    CliqueIterator clique, const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_graph<Graph, IndexMap> ranked(
        "core_and_clique", g, richness, index, options);
    core_and_clique_result result;
    std::vector<cp_detail::vertex_id> members;
    result.clique = cp_detail::rank_clique(
        *ranked.pairs(), ranked.order, members, ranked.context);
    result.core = cp_detail::write_members(ranked, core);
    cp_detail::write_vertices(ranked.input, members, clique);
    return result;
}

template <class Graph, class CoreIterator, class CliqueIterator, class Richness>
core_and_clique_result core_and_clique(const Graph& g, CoreIterator core,
    CliqueIterator clique, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::core_and_clique(
        g, core, clique, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class CoreIterator, class CliqueIterator>
core_and_clique_result core_and_clique(const Graph& g, CoreIterator core,
    CliqueIterator clique, const core_periphery_options& options = {})
{
    return graph::core_and_clique(g, core, clique, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
