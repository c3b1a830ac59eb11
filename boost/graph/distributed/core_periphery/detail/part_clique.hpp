// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads a clique off the ranking of a distributed graph.
//
// Each process keeps its own common neighbours of the vertices taken so far.
// The richest of them all is taken next, and its owner tells its neighbours.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_CLIQUE_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_CLIQUE_HPP

#include <boost/graph/core_periphery/results.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_ranking.hpp>

#include <algorithm>
#include <cstdint>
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

struct leader
{
    clique_member first{last_rank, no_vertex, 0};
    // The vertices of its level, itself included.
    std::uint64_t of_its_level = 0;

    vertex_id level() const { return static_cast<vertex_id>(first.key.level); }

    leader& operator+=(const leader& other)
    {
        if (other.level() == level())
            of_its_level += other.of_its_level;
        else if (other.level() > level())
            of_its_level = other.of_its_level;
        if (first.process == no_vertex || other.first.key < first.key)
            first = other.first;
        return *this;
    }
};

// The first among the vertices that any process names. Unless its level has
// been ordered, only that level is sure.
inline leader leader_of(
    const part_ranking& ranking, const std::vector<vertex_id>& vertices)
{
    process_team& team = *ranking.part().team;
    leader own;
    for (const vertex_id v : vertices)
        if (ranking.level(v) >= own.level())
            own += {
                {ranking.key(v), static_cast<vertex_id>(team.rank()), v}, 1};
    return team.sum(own);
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
    leader gap = leader_of(ranking, others);
    if (gap.of_its_level == 0)
        return members.size();
    const bool shares_level = std::any_of(members.begin(), members.end(),
        [&](const clique_member& m) { return m.key.level == gap.level(); });
    if (shares_level && ranking.order(gap.level()))
        gap = leader_of(ranking, others);
    std::size_t ahead = 0;
    for (const clique_member& m : members)
        ahead += m.process == team.rank()
            && ranking.key(m.vertex) < gap.first.key;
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
    std::vector<vertex_id> candidates = vertices_below(g.size());
    // How many of the members so far each own vertex is adjacent to.
    buffer<vertex_id> links(g.size(), 0);
    for (leader next = leader_of(ranking, candidates); next.of_its_level != 0;
         next = leader_of(ranking, candidates))
    {
        const std::size_t taken = clique.members.size();
        context.report("reading off the clique", taken, 0);
        if (next.of_its_level > 1 && ranking.order(next.level()))
            next = leader_of(ranking, candidates);
        clique.members.push_back(next.first);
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
