// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads a clique off the ranking of a distributed graph.
//
// Each process keeps its own common neighbours of the vertices taken so far.
// The richest of them all is taken next, and its owner tells its neighbours.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_CLIQUE_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_CLIQUE_HPP

#include <boost/graph/distributed/core_periphery/detail/part_boundary.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

struct clique_member
{
    rank_key key;
    // no_vertex for no vertex at all.
    vertex_id process;
    vertex_id vertex;
};

// The same on every process.
struct part_clique
{
    clique_result result;
    std::vector<clique_member> members;
};

// The first in rank among the candidates of level k, which must be ordered
// unless there is only one.
inline clique_member first_of_level(const part_ranking& ranking,
    const std::vector<vertex_id>& candidates, vertex_id k)
{
    process_team& team = *ranking.part().team;
    const auto earlier = [](const clique_member& a, const clique_member& b)
    { return a.process == no_vertex || b.key < a.key ? b : a; };
    clique_member first{last_rank, no_vertex, 0};
    for (const vertex_id v : candidates)
        if (ranking.level(v) == k)
            first = earlier(first,
                {ranking.key(v), static_cast<vertex_id>(team.rank()), v});
    return team.reduce(first, earlier);
}

// The members ahead of the first vertex that is not one.
inline std::size_t initial_size(
    part_ranking& ranking, const std::vector<clique_member>& members)
{
    process_team& team = *ranking.part().team;
    std::vector<bool> is_member(ranking.part().size());
    for (const clique_member& m : members)
        if (m.process == team.rank())
            is_member[m.vertex] = true;
    const std::vector<vertex_id> others = vertices_where(
        ranking.part().size(), [&](vertex_id v) { return !is_member[v]; });
    const vertex_id k = top_level(ranking, others);
    if (k == no_vertex)
        return members.size();
    if (std::any_of(members.begin(), members.end(),
            [k](const clique_member& m) { return m.key.level == k; }))
        ranking.order(k);
    const rank_key gap = first_of_level(ranking, others, k).key;
    std::size_t ahead = 0;
    for (const clique_member& m : members)
        ahead += m.process == team.rank() && ranking.key(m.vertex) < gap;
    return team.sum(ahead);
}

// Calls take(v) on the owner of each neighbour v of a member.
template <class Take>
void visit_neighbours(
    const graph_part& g, const clique_member& member, const Take& take)
{
    mail<placed<bool>> outbox(g.team->size());
    if (member.process == g.team->rank())
        for (const vertex_id u : g.rows.row(member.vertex))
        {
            if (u < g.size())
                take(u);
            else
                g.post(outbox, u, true);
        }
    g.tell_owners(outbox, [&](vertex_id v, bool) { take(v); });
}

inline part_clique find_clique(
    part_ranking& ranking, const run_context& context)
{
    const graph_part& g = ranking.part();
    part_clique clique;
    std::vector<vertex_id> candidates(g.size());
    std::iota(candidates.begin(), candidates.end(), vertex_id(0));
    // How many of the members so far each own vertex is adjacent to.
    buffer<vertex_id> links(g.size(), 0);
    for (vertex_id k = top_level(ranking, candidates); k != no_vertex;
         k = top_level(ranking, candidates))
    {
        const std::size_t taken = clique.members.size();
        context.report("reading off the clique", taken, 0);
        const auto rivals = std::count_if(candidates.begin(), candidates.end(),
            [&](vertex_id v) { return ranking.level(v) == k; });
        if (g.team->sum(rivals) > 1)
            ranking.order(k);
        clique.members.push_back(first_of_level(ranking, candidates, k));
        candidates.clear();
        visit_neighbours(g, clique.members.back(),
            [&](vertex_id v)
            {
                if (links[v]++ == taken)
                    candidates.push_back(v);
            });
    }
    clique_result& result = clique.result;
    result.size = clique.members.size();
    result.initial_size = initial_size(ranking, clique.members);
    if (result.size != 0)
        result.upper_bound = std::size_t(ranking.cores().max_coreness) + 1;
    result.proven_maximum = result.size == result.upper_bound;
    return clique;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
