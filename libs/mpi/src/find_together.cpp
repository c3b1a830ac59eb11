// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "find_together.hpp"

#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/detail/adjacency/pair_segments.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_boundary.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_clique.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_from_edges.hpp>
#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/analysis/detail/own_steps.hpp>
#include <core_periphery/analysis/doubts.hpp>
#include <core_periphery/report/writers.hpp>

namespace core_periphery::mpi
{

namespace
{

using io::detail::table_share;

// Ranges of ids with about equally many edge ends, judged by a sample.
dist::key_ranges balanced_ranges(
    const table_share& own, dist::process_team& team)
{
    std::vector<std::uint64_t> sample;
    // Each process has a say in proportion to its edges.
    const std::uint64_t step = own.all_edges / (2048 * team.size()) + 1;
    for (const std::vector<io::vertex_pair>& edges : own.edges)
        for (std::uint64_t i = 0; i * step < edges.size(); ++i)
        {
            const auto [u, v] = edges[cp::random_at(0, i) % edges.size()];
            sample.push_back(own.ids[i % 2 == 0 ? u : v]);
        }
    if (!own.ids.empty())
    {
        const auto [lowest, highest]
            = std::minmax_element(own.ids.begin(), own.ids.end());
        sample.insert(sample.end(), {*lowest, *highest});
    }
    sample = team.join(sample);
    if (sample.empty())
        sample.push_back(0);
    std::sort(sample.begin(), sample.end());
    dist::key_ranges ranges{{}, sample.back()};
    for (std::size_t p = 0; p < team.size(); ++p)
        ranges.first.push_back(sample[sample.size() * p / team.size()]);
    return ranges;
}

// Takes the edges and the ids from the share, and frees them on the way.
dist::keyed_part part_of(
    table_share& own, dist::process_team& team, const cp::run_context& context)
{
    const auto for_each_edge = [&](auto take)
    {
        const cp::buffer<std::uint64_t> ids = std::move(own.ids);
        for (std::vector<io::vertex_pair>& batch : own.edges)
        {
            cp::pair_segments edges(std::move(batch), 1);
            for (std::size_t s = 0; s < edges.count(); edges.release(s++))
                for (auto [edge, last] = edges.arcs(s); edge != last; ++edge)
                {
                    if (last - edge > 32)
                    {
                        cp::prefetch(&ids[edge[32].first]);
                        cp::prefetch(&ids[edge[32].second]);
                    }
                    take(ids[edge->first], ids[edge->second]);
                }
        }
    };
    return dist::part_from_edges(
        team, balanced_ranges(own, team), for_each_edge, context);
}

analysis::findings describe(
    const table_share& own, const dist::graph_part& g, const job& call)
{
    const auto vertices = g.team->sum<std::size_t>(g.size());
    const std::size_t edges = g.team->sum(g.rows.arcs()) / 2;
    analysis::source_findings source
        = analysis::prepare(own.outline(vertices), call.asked).source;
    source.files = call.files;
    source.loops = own.all_loops;
    source.repeats = own.all_edges - own.all_loops - edges;
    analysis::findings found
        = analysis::detail::first_findings(std::move(source), call.asked);
    analysis::settings in_force = call.asked;
    in_force.ties = "label";
    found.settings_used = analysis::settings_in_force(in_force);
    found.vertices = vertices;
    found.edges = edges;
    for (cp::vertex_id v = 0; v < g.size(); ++v)
        found.isolated += g.rows.degree(v) == 0 ? 1 : 0;
    found.isolated = g.team->sum(found.isolated);
    return found;
}

// The order that breaks ties is the id, and so a key holds its label.
std::vector<std::string> leading_members(dist::part_ranking& ranking,
    const std::vector<cp::vertex_id>& members, std::size_t most)
{
    dist::process_team& team = *ranking.part().team;
    ranking.solve_levels_of(members);
    dist::mail<dist::rank_key> outbox(team.size());
    for (const cp::vertex_id v : members)
        outbox[0].push_back(ranking.key(v));
    std::sort(outbox[0].begin(), outbox[0].end());
    outbox[0].resize(std::min(most, members.size()));
    std::vector<dist::rank_key> keys;
    team.exchange(outbox,
        [&](std::size_t, const dist::rank_key& key) { keys.push_back(key); });
    std::sort(keys.begin(), keys.end());
    std::vector<std::string> labels(std::min(most, keys.size()));
    for (std::size_t i = 0; i < labels.size(); ++i)
        labels[i] = std::to_string(keys[i].order);
    return labels;
}

// Returns the own members.
std::vector<cp::vertex_id> add_core(analysis::findings& found,
    dist::part_ranking& ranking, const job& call,
    const cp::run_context& context)
{
    const dist::graph_part& g = ranking.part();
    auto core = dist::find_core(ranking, context);
    found.core = core.result;
    found.members = leading_members(ranking, core.members,
        call.json ? found.core.core_size : report::labels_in_summary);
    std::size_t volume = 0;
    for (const cp::vertex_id v : core.members)
        volume += g.rows.degree(v);
    found.fit = cp::fit_of_counts(found.vertices, found.edges,
        found.core.core_size, found.core.core_edges, g.team->sum(volume));
    if (auto doubt = analysis::doubt_about_core(found))
        found.warnings.push_back(std::move(*doubt));
    return std::move(core.members);
}

// Likewise.
std::vector<cp::vertex_id> add_clique(analysis::findings& found,
    dist::part_ranking& ranking, const cp::run_context& context)
{
    const dist::part_clique clique = dist::find_clique(ranking, context);
    found.clique = {clique.result, false, false, {}};
    std::vector<cp::vertex_id> own;
    for (const dist::clique_member& member : clique.members)
    {
        found.clique->members.push_back(std::to_string(member.key.order));
        if (member.process == ranking.part().team->rank())
            own.push_back(member.vertex);
    }
    return own;
}

std::vector<bool> marks_of(
    const std::vector<cp::vertex_id>& members, std::size_t size)
{
    std::vector<bool> marks(size);
    for (const cp::vertex_id v : members)
        marks[v] = true;
    return marks;
}

dist::method method_named(const std::string& name)
{
    if (name == "mcc-d")
        return dist::method::mcc_degree;
    return name == "mcc-e" ? dist::method::mcc_eigenvector
                           : dist::method::rich_core;
}

} // namespace

joint_findings find_together(
    table_share own, const job& call, dist::process_team& team)
try
{
    const cp::run_context context(program_name, call.asked.options);
    dist::keyed_part keyed = part_of(own, team, context);
    analysis::findings found = describe(own, keyed.part, call);
    dist::part_ranking ranking(keyed.part, keyed.keys,
        method_named(found.method.name),
        call.asked.tolerance.value_or(cp::default_tolerance), context);
    found.max_coreness = ranking.cores().max_coreness;
    const std::size_t size = keyed.part.size();
    own_vertices vertices;
    vertices.in_core = marks_of(add_core(found, ranking, call, context), size);
    if (call.asked.clique != "none")
        vertices.in_clique
            = marks_of(add_clique(found, ranking, context), size);
    if (call.vertices_folder.empty())
        return {std::move(found), {}};
    vertices.coreness = ranking.cores().coreness;
    vertices.label = std::move(keyed.keys);
    return {std::move(found), std::move(vertices)};
}
catch (const boost::graph::not_converged&)
{
    analysis::detail::refuse_for_lack_of_convergence();
}

} // namespace core_periphery::mpi
