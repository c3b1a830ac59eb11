// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A core for each window, the changes between them, and the lasting core.

#include "../modes.hpp"
#include "../steps.hpp"
#include "window_cores.hpp"

#include <boost/graph/core_periphery/lasting_core.hpp>

#include <algorithm>

namespace core_periphery::analysis
{

namespace
{

// In the order of `some`. is_marked is all false, before and after.
std::vector<vertex_id> without(const std::vector<vertex_id>& some,
    const std::vector<vertex_id>& others, std::vector<bool>& is_marked)
{
    for (const vertex_id v : others)
        is_marked[v] = true;
    std::vector<vertex_id> rest;
    std::copy_if(some.begin(), some.end(), std::back_inserter(rest),
        [&](vertex_id v) { return !is_marked[v]; });
    for (const vertex_id v : others)
        is_marked[v] = false;
    return rest;
}

void list_changes(full_findings& found)
{
    std::vector<window_vertices>& windows = found.vertices.windows;
    std::vector<bool> is_marked(found.whole.vertices);
    for (std::size_t w = 0; w < windows.size(); ++w)
    {
        window_vertices& now = windows[w];
        const window_vertices& before = windows[w == 0 ? 0 : w - 1];
        now.entered = without(now.core, before.core, is_marked);
        now.left = without(before.core, now.core, is_marked);
        window_findings& labelled = found.whole.over_time->windows[w];
        labelled.members = labels_of(found.graph, now.core);
        labelled.members_by_mode = labels_by_mode(found.graph, now.core);
        labelled.entered = labels_of(found.graph, now.entered);
        labelled.left = labels_of(found.graph, now.left);
    }
}

// A chained core may hold vertices that the window's graph lacks.
void count_pairs_across_modes(window_findings& window)
{
    const std::size_t pairs
        = window.members_by_mode[0].size() * window.members_by_mode[1].size();
    window.core.core_density = pairs == 0
        ? 0
        : static_cast<double>(window.core.core_edges)
            / static_cast<double>(pairs);
}

} // namespace

std::optional<double> time_findings::turnover(std::size_t window) const
{
    if (window == 0)
        return std::nullopt;
    const window_findings& now = windows.at(window);
    const window_findings& before = windows[window - 1];
    const std::size_t members = now.core.core_size + before.core.core_size;
    if (now.edges == 0 || before.edges == 0 || members == 0)
        return std::nullopt;
    return static_cast<double>(now.entered.size() + now.left.size())
        / static_cast<double>(members);
}

message doubt_about_windows(const time_findings& time,
    const std::vector<std::size_t>& odd, const char* finding)
{
    return "the verdict is for all windows together, but taken alone, "
        + std::to_string(odd.size()) + " of them, beginning with '"
        + time.windows[odd[0]].name + "', would have " + finding
        + "; analyse such a period by itself";
}

void add_windows(full_findings& found, const settings& asked)
{
    time_findings& time = found.whole.over_time.emplace();
    time.has_times = asked.cuts_by_time();
    for (const period& each : found.graph.over_time->windows)
        static_cast<period&>(time.windows.emplace_back()) = each;
    found.vertices.windows.resize(time.windows.size());

    if (chosen_method(asked).has(method::assesses)
        && has_flows(found.graph, asked))
        fit_windows_by_tiers(found, asked);
    else if (chosen_method(asked).has(method::chains_windows))
        fit_windows_chained(found, asked);
    else
        fit_windows_apart(found, asked);
    list_changes(found);
    if (!found.graph.mode.empty())
        for (window_findings& window : time.windows)
            count_pairs_across_modes(window);
}

partition lasting_core(const full_findings& found, const task& given)
{
    boost::graph::lasting_core votes;
    for (std::size_t w = 0; w < found.vertices.windows.size(); ++w)
        votes.add(found.vertices.windows[w].core,
            found.whole.over_time->windows[w].edges);
    std::vector<char> in_core(found.whole.vertices);
    std::vector<double> shares(in_core.size());
    for (std::size_t v = 0; v < in_core.size(); ++v)
    {
        in_core[v] = votes.contains(v) ? 1 : 0;
        shares[v] = votes.time_in_core(v);
    }
    partition lasting = partition_of(given, in_core, shares);
    lasting.scores.push_back({"time_in_core", std::move(shares)});
    lasting.own = found.whole.own;
    return lasting;
}

} // namespace core_periphery::analysis
