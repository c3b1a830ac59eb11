// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cuts the ranking of a distributed graph where d+ first peaks.
//
// As in find_boundary, levels are taken from the top, and a vertex whose bound
// on d+ cannot beat the peak so far is never looked at.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_BOUNDARY_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_BOUNDARY_HPP

#include <boost/graph/core_periphery/detail/ranking/peak.hpp>
#include <boost/graph/core_periphery/results.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_ranking.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

using part_peak = peak<rank_key>;

inline part_peak highest(process_team& team, const part_peak& own)
{
    return team.reduce(own,
        [](part_peak top, const part_peak& other)
        {
            top.offer(other.height, other.rank);
            return top;
        });
}

// The highest level among the vertices that any process names, or no_vertex.
inline vertex_id top_level(
    const part_ranking& ranking, const std::vector<vertex_id>& vertices)
{
    vertex_id above = 0;
    for (const vertex_id v : vertices)
        above = (std::max)(above, ranking.level(v) + 1);
    return ranking.part().team->largest(above) - 1;
}

// No level may have been settled before.
inline part_peak find_peak(part_ranking& ranking, const run_context& context)
{
    const graph_part& g = ranking.part();
    std::vector<vertex_id> open = vertices_where(
        g.size(), [&](vertex_id v) { return ranking.d_plus_bound(v) != 0; });
    part_peak top;
    for (vertex_id k = top_level(ranking, open); k != no_vertex;
         k = top_level(ranking, open))
    {
        context.report(
            "finding the boundary", g.size() - open.size(), g.size());
        ranking.settle(k);
        const auto is_settled
            = [&](vertex_id v) { return ranking.is_settled(ranking.level(v)); };
        for (const vertex_id v : open)
            if (is_settled(v) && top.is_reached_by(ranking.d_plus_bound(v)))
                top.offer(ranking.links_ahead(v, std::less<rank_key>()),
                    ranking.key(v));
        top = highest(*g.team, top);
        drop_vertices(open,
            [&](vertex_id v) {
                return is_settled(v)
                    || !top.is_exceeded_by(ranking.d_plus_bound(v));
            });
    }
    return top;
}

template <class Result>
struct part_core
{
    Result result;
    // The own members, rising.
    std::vector<vertex_id> members;
};

inline void describe_core(process_team& team, std::uint64_t own_members,
    std::uint64_t own_arcs, core_periphery_result& result)
{
    result.core_size = static_cast<std::size_t>(team.sum(own_members));
    result.core_edges = static_cast<std::size_t>(team.sum(own_arcs) / 2);
    result.core_density = density(result.core_size, result.core_edges);
}

inline part_core<core_periphery_result> find_core(
    part_ranking& ranking, const run_context& context)
{
    const graph_part& g = ranking.part();
    const part_peak last = find_peak(ranking, context);
    const auto in_core = [&](vertex_id v)
    {
        return ranking.level(v) != last.rank.level
            ? ranking.level(v) > last.rank.level
            : !(last.rank < ranking.key(v));
    };
    part_core<core_periphery_result> core;
    if (last.exists())
        core.members = vertices_where(g.size(), in_core);
    std::uint64_t arcs = 0;
    for (const vertex_id v : core.members)
        arcs += count_neighbours(g.rows, v, in_core);
    describe_core(*g.team, core.members.size(), arcs, core.result);
    return core;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
