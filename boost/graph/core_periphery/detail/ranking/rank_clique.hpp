// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads a clique off a ranking.
//
// Only the common neighbours of the vertices taken so far can be taken next.
// So the cost follows the degrees of the clique, and a tier is sorted only if
// its order decides something.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANK_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANK_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranking.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The richest of the candidates. While the clique has no gap, its exact rank
// matters too: is it the next one?
template <class Table>
vertex_id richest_candidate(ranking<Table>& order,
    const std::vector<vertex_id>& candidates, vertex_id gapless_rank)
{
    const auto earliest = [&]
    {
        vertex_id rank = no_vertex;
        for (const vertex_id v : candidates)
            rank = (std::min)(rank, order.rank(v));
        return order.at(rank);
    };
    const vertex_id provisional = earliest();
    const vertex_id level = order.level(provisional);
    std::size_t rivals = 0;
    for (const vertex_id v : candidates)
        rivals += order.level(v) == level;
    const bool may_be_next = gapless_rank != no_vertex
        && order.level(order.at(gapless_rank)) == level;
    if (rivals == 1 && !may_be_next)
        return provisional;
    order.settle(provisional);
    return earliest();
}

// Appends the clique to members, in rank order.
template <class Table>
clique_result rank_clique(const graph_storage& storage, ranking<Table>& order,
    std::vector<vertex_id>& members, const run_context& context)
{
    const compact_graph& g = storage.graph();
    clique_result result;
    std::vector<vertex_id> candidates;
    if (g.size() != 0)
    {
        result.upper_bound
            = std::size_t(storage.cores(context).max_coreness) + 1;
        order.settle(order.at(0));
        candidates.push_back(order.at(0));
    }
    // How many of the members so far each vertex is adjacent to.
    buffer<vertex_id> links(g.size(), 0);
    for (vertex_id taken = 0; !candidates.empty(); ++taken)
    {
        context.report("reading off the clique", taken, 0);
        const bool gapless = result.initial_size == taken;
        const vertex_id v = cp_detail::richest_candidate(
            order, candidates, gapless ? taken : no_vertex);
        result.initial_size += gapless && order.rank(v) == taken;
        members.push_back(v);
        candidates.clear();
        for (const vertex_id u : g.row(v))
            if (links[u]++ == taken)
                candidates.push_back(u);
        ++result.size;
    }
    result.proven_maximum = result.size == result.upper_bound;
    return result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
