// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "find_together.hpp"

#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_clique.hpp>
#include <core_periphery/analysis/doubts.hpp>

namespace core_periphery::mpi
{

namespace cp = boost::graph::cp_detail;

namespace
{

// Ranges of ids with about equally many edge ends, judged by a sample.
dist::key_ranges balanced_ranges(
    const dist::edge_bag& edges, dist::process_team& team)
{
    std::uint64_t highest = 0;
    std::uint64_t lowest = ~highest;
    edges.for_each(
        [&](dist::key_pair e)
        {
            lowest = std::min({lowest, e.first, e.second});
            highest = std::max({highest, e.first, e.second});
        });
    std::vector<std::uint64_t> sample;
    for (std::uint64_t i = 0; i < 512 && !edges.empty(); ++i)
    {
        const dist::key_pair e = edges[cp::random_at(0, i) % edges.size()];
        sample.insert(sample.end(), {e.first, e.second});
    }
    sample = team.join(sample);
    std::sort(sample.begin(), sample.end());
    dist::key_ranges ranges{{~team.largest(~lowest)}, team.largest(highest)};
    for (std::size_t p = 1; p < team.size(); ++p)
        ranges.first.push_back(sample[sample.size() * p / team.size()]);
    return ranges;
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

void add_fit(const dist::graph_part& g,
    const std::vector<cp::vertex_id>& members, report::findings& found)
{
    std::size_t volume = 0;
    for (const cp::vertex_id v : members)
        volume += g.rows.degree(v);
    found.fit = cp::fit_of_counts(found.vertices, found.edges,
        found.core.core_size, found.core.core_edges, g.team->sum(volume));
    double squares = 0;
    for (cp::vertex_id v = 0; v < g.size(); ++v)
        squares += std::pow(g.rows.degree(v), 2);
    if (auto doubt = analysis::doubt_about_core(found, g.team->sum(squares)))
        found.warnings.push_back(std::move(*doubt));
}

dist::method method_named(const std::string& name)
{
    if (name == "mcc-d")
        return dist::method::mcc_degree;
    return name == "mcc-e" ? dist::method::mcc_eigenvector
                           : dist::method::rich_core;
}

} // namespace

report::findings find_together(
    slice own, const job& asked, dist::process_team& team)
{
    boost::graph::core_periphery_options options;
    options.threads = 1;
    const cp::run_context context("core-periphery-mpi", options);
    const dist::key_ranges ranges = balanced_ranges(own.edges, team);
    const dist::keyed_part keyed
        = dist::part_from_edges(team, ranges, std::move(own.edges), 0, context);
    dist::part_ranking ranking(keyed.part, keyed.keys,
        method_named(asked.method), cp::default_tolerance, context);

    report::findings found;
    found.method = analysis::method_named(asked.method);
    found.vertices = team.sum<std::size_t>(keyed.part.size());
    found.edges = team.sum(keyed.part.rows.arcs()) / 2;
    found.max_coreness = ranking.cores().max_coreness;
    found.source = std::move(own.source);
    found.source.repeats = own.edges_but_loops - found.edges;
    for (const io::note& note : found.source.notes)
        if (note.warning)
            found.warnings.emplace_back(note.text);

    const auto core = dist::find_core(ranking, context);
    found.core = core.result;
    found.members = leading_members(ranking, core.members,
        asked.json ? found.core.core_size : report::labels_in_summary);
    add_fit(keyed.part, core.members, found);
    if (asked.clique == "none")
        return found;
    const dist::part_clique clique = dist::find_clique(ranking, context);
    found.clique = {clique.result, false, false, {}};
    for (const dist::clique_member& member : clique.members)
        found.clique->members.push_back(std::to_string(member.key.order));
    return found;
}

} // namespace core_periphery::mpi
