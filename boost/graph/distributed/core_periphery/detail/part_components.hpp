// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The connected components of a distributed graph.
//
// Each process first joins what it can see into pieces. The lowest label then
// spreads from piece to piece, a round for each crossing between processes.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_COMPONENTS_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_COMPONENTS_HPP

#include <boost/graph/core_periphery/detail/eigen/components.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>
#include <boost/graph/distributed/core_periphery/detail/graph_part.hpp>
#include <boost/pending/disjoint_sets.hpp>

#include <cstdint>
#include <limits>
#include <unordered_map>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// For each own vertex and ghost, a label that its component alone has. The
// own vertices have the keys from first_key on.
inline buffer<std::uint64_t> label_components(
    const graph_part& g, std::uint64_t first_key)
{
    buffer<vertex_id> piece(g.width());
    buffer<vertex_id> height(g.width());
    disjoint_sets<vertex_id*, vertex_id*> pieces(height.data(), piece.data());
    for (vertex_id v = 0; v < g.width(); ++v)
        pieces.make_set(v);
    for (vertex_id v = 0; v < g.size(); ++v)
        for (const vertex_id u : g.rows.row(v))
            if (u > v && piece[u] != piece[v])
                pieces.union_set(u, v);
    for (vertex_id v = 0; v < g.width(); ++v)
        piece[v] = pieces.find_set(v);

    buffer<std::uint64_t> label(
        g.width(), (std::numeric_limits<std::uint64_t>::max)());
    for (vertex_id v = 0; v < g.size(); ++v)
        label[piece[v]] = (std::min)(label[piece[v]], mix_bits(first_key + v));
    buffer<std::uint64_t> changed_in(g.width(), 0);
    std::uint64_t round = 0;
    while (
        g.share_some([&](vertex_id v) { return changed_in[piece[v]] == round; },
            [&](vertex_id v) { return label[piece[v]]; },
            [&](vertex_id ghost, std::uint64_t offered)
            {
                if (offered < label[piece[ghost]])
                {
                    label[piece[ghost]] = offered;
                    changed_in[piece[ghost]] = round + 1;
                }
            }))
        ++round;
    for (vertex_id v = 0; v < g.width(); ++v)
        label[v] = label[piece[v]];
    return label;
}

struct labelled_component
{
    std::uint64_t label;
    component_bounds bounds;
};

using component_map = std::unordered_map<std::uint64_t, component_bounds>;

// The process that adds up a component, and solves it if it is small.
inline std::size_t home_of(std::uint64_t label, const process_team& team)
{
    return static_cast<std::size_t>(label % team.size());
}

// The bounds of every component that has an own vertex.
inline component_map measure_components(
    const graph_part& g, const buffer<std::uint64_t>& label)
{
    process_team& team = *g.team;
    component_map own;
    for (vertex_id v = 0; v < g.size(); ++v)
        own[label[v]].add_vertex(g.rows.degree(v));
    mail<labelled_component> outbox(team.size());
    for (const auto& c : own)
        outbox[home_of(c.first, team)].push_back({c.first, c.second});

    component_map at_home;
    mail<labelled_component> replies(team.size());
    team.exchange(outbox,
        [&](std::size_t p, const labelled_component& piece)
        {
            at_home[piece.label].add_piece(piece.bounds);
            replies[p].push_back(piece);
        });
    for (std::vector<labelled_component>& list : replies)
        for (labelled_component& c : list)
            c.bounds = at_home[c.label];
    team.exchange(replies,
        [&](std::size_t, const labelled_component& c)
        { own[c.label] = c.bounds; });
    return own;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
