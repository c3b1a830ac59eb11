// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// greedy_rank_clique for a distributed adjacency_list.
//
// Every process of the graph must call it, and gets the same result or the
// same exception. Memory follows a process's own vertices and edges.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_GREEDY_RANK_CLIQUE_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_GREEDY_RANK_CLIQUE_HPP

#include <boost/graph/core_periphery/greedy_rank_clique.hpp>
#include <boost/graph/distributed/core_periphery/detail/collective_call.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_clique.hpp>

namespace boost
{
namespace graph
{

// Every process writes the whole clique, in rank order.
template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class OutputIterator,
    class Richness, class IndexMap>
clique_result greedy_rank_clique(const PBGL_DISTRIB_ADJLIST_TYPE& g,
    OutputIterator out, const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace dist = cp_detail::dist;
    using vertex = cp_detail::vertex_of<std::decay_t<decltype(g)>>;
    const dist::part_clique clique = dist::call_with_ranking(
        "greedy_rank_clique", g, richness, index, options, dist::find_clique);
    for (const dist::clique_member& m : clique.members)
        *out++ = vertex(static_cast<processor_id_type>(m.process), m.vertex);
    return clique.result;
}

template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class OutputIterator,
    class Richness>
clique_result greedy_rank_clique(const PBGL_DISTRIB_ADJLIST_TYPE& g,
    OutputIterator out, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::greedy_rank_clique(
        g, out, richness, cp_detail::own_index_maps(), options);
}

template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class OutputIterator>
clique_result greedy_rank_clique(const PBGL_DISTRIB_ADJLIST_TYPE& g,
    OutputIterator out, const core_periphery_options& options = {})
{
    return graph::greedy_rank_clique(g, out, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
