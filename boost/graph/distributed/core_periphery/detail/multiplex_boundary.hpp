// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cuts the ranking of a distributed multiplex where d+ first peaks.
//
// Here d+ does not depend on the ranking. Vertices are settled by falling
// bound until none can reach the peak, and then one tier is put in order.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_MULTIPLEX_BOUNDARY_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_MULTIPLEX_BOUNDARY_HPP

#include <boost/graph/distributed/core_periphery/detail/part_boundary.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_multiplex.hpp>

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

// The own vertices whose d+ is the largest, unless that is 0.
inline std::vector<vertex_id> vertices_at_peak(
    part_multiplex& multiplex, const run_context& context)
{
    process_team& team = multiplex.team();
    std::vector<vertex_id> open = multiplex.all_vertices();
    // A bound while the vertex is open.
    buffer<double> d_plus(open.size());
    for (const vertex_id v : open)
        d_plus[v] = multiplex.d_plus_bound(v);
    // Only its height is known, until a tier is put in order.
    part_peak top{multiplex.d_plus_tolerance()};
    const auto falls_below
        = [&](vertex_id v) { return !top.is_reached_by(d_plus[v]); };
    const auto is_settled
        = [&](vertex_id v) { return multiplex.is_settled(v); };
    for (;;)
    {
        context.report(
            "finding the boundary", d_plus.size() - open.size(), d_plus.size());
        drop_vertices(open, falls_below);
        const auto best = std::max_element(open.begin(), open.end(),
            [&](vertex_id u, vertex_id v) { return d_plus[u] < d_plus[v]; });
        const std::vector<double> bounds
            = team.from_each(open.empty() ? 0 : d_plus[*best]);
        const auto largest = std::max_element(bounds.begin(), bounds.end());
        if (*largest == 0)
            break;
        const bool is_own
            = largest == bounds.begin() + std::ptrdiff_t(team.rank());
        multiplex.settle(is_own ? *best : no_vertex);
        for (const vertex_id v : open)
            if (is_settled(v) && !falls_below(v))
            {
                d_plus[v] = multiplex.d_plus(v);
                top.offer(d_plus[v], last_rank);
            }
        top = highest(team, top);
        drop_vertices(open, is_settled);
    }
    return vertices_where(static_cast<vertex_id>(d_plus.size()),
        [&](vertex_id v) { return !falls_below(v); });
}

// The own members of the core, rising.
inline std::vector<vertex_id> core_members(
    part_multiplex& multiplex, const run_context& context)
{
    process_team& team = multiplex.team();
    const std::vector<vertex_id> at_peak = vertices_at_peak(multiplex, context);
    if (!team.any(!at_peak.empty()))
        return {};
    std::uint64_t level = 0;
    for (const vertex_id v : at_peak)
        level = (std::max)(level, multiplex.level(v));
    level = team.largest(level);

    std::vector<vertex_id> tier = multiplex.all_vertices();
    drop_vertices(
        tier, [&](vertex_id v) { return multiplex.level(v) != level; });
    const std::vector<rank_key> keys = multiplex.order_tier(tier);
    rank_key last = last_rank;
    for (std::size_t i = 0; i < tier.size(); ++i)
        if (std::binary_search(at_peak.begin(), at_peak.end(), tier[i]))
            last = (std::min)(last, keys[i]);
    last = team.reduce(
        last, [](rank_key a, rank_key b) { return (std::min)(a, b); });

    std::vector<vertex_id> members;
    auto key = keys.begin();
    for (const vertex_id v : multiplex.all_vertices())
    {
        bool in_core = multiplex.level(v) > level;
        if (multiplex.level(v) == level)
        {
            in_core = !(last < *key);
            ++key;
        }
        if (in_core)
            members.push_back(v);
    }
    return members;
}

// The arcs from the own members to any members, each once however many of the
// layers have it. Layers number their ghosts apart, so members go by one
// number through all processes, from first_number on for the own ones.
inline std::uint64_t count_core_arcs(
    const std::vector<const graph_part*>& layers,
    const std::vector<vertex_id>& members, std::uint64_t first_number)
{
    const std::uint64_t outside = ~std::uint64_t(0);
    std::vector<buffer<std::uint64_t>> numbers;
    for (const graph_part* g : layers)
    {
        numbers.emplace_back(g->width(), outside);
        for (std::size_t i = 0; i < members.size(); ++i)
            numbers.back()[members[i]] = first_number + i;
        g->share(numbers.back().data());
    }
    std::uint64_t arcs = 0;
    std::vector<std::uint64_t> linked;
    for (const vertex_id v : members)
    {
        linked.clear();
        for (std::size_t l = 0; l < layers.size(); ++l)
            for (const vertex_id u : layers[l]->rows.row(v))
                if (numbers[l][u] != outside)
                    linked.push_back(numbers[l][u]);
        std::sort(linked.begin(), linked.end());
        arcs += static_cast<std::uint64_t>(
            std::unique(linked.begin(), linked.end()) - linked.begin());
    }
    return arcs;
}

inline part_core<multiplex_core_periphery_result> find_multiplex_core(
    part_multiplex& multiplex, const std::vector<graph_part>& layers,
    const run_context& context)
{
    process_team& team = multiplex.team();
    part_core<multiplex_core_periphery_result> core;
    core.members = core_members(multiplex, context);
    const std::uint64_t first
        = team.running_sums(core.members.size())[team.rank()];
    const auto describe = [&](const std::vector<const graph_part*>& joined)
    {
        describe_core(team, core.members.size(),
            count_core_arcs(joined, core.members, first), core.result);
    };
    for (const graph_part& layer : layers)
    {
        describe({&layer});
        core.result.layer_densities.push_back(core.result.core_density);
    }
    describe(multiplex.counted_layers());
    return core;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
