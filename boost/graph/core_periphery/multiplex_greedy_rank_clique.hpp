// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Walks the ranking of a multiplex for a clique of the pairs that are linked in
// any layer, or in every one (options.pairs). The bound is that graph's.
//
// Layers, time and exceptions are as for multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_GREEDY_RANK_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_GREEDY_RANK_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/multiplex/ranked_multiplex.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

// Writes the vertices of the clique, in rank order.
template <class Layers, class OutputIterator, class Richness, class IndexMap>
clique_result multiplex_greedy_rank_clique(const Layers& layers,
    OutputIterator out, const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    cp_detail::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_greedy_rank_clique", layers, richness, index, options);
    return cp_detail::write_clique(ranked, out);
}

template <class Layers, class OutputIterator, class Richness>
clique_result multiplex_greedy_rank_clique(const Layers& layers,
    OutputIterator out, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::multiplex_greedy_rank_clique(
        layers, out, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class OutputIterator>
clique_result multiplex_greedy_rank_clique(const Layers& layers,
    OutputIterator out, const core_periphery_options& options = {})
{
    return graph::multiplex_greedy_rank_clique(
        layers, out, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
