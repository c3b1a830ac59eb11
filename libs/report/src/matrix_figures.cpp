// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The order and the frames of each adjacency matrix.

#include "draw_matrix.hpp"
#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <algorithm>

namespace core_periphery::report
{

namespace
{

// Of a multiplex, the pairs linked in any layer.
layer_graph all_links(const full_findings& found)
{
    return found.graph.layers.size() == 1 ? found.graph.layers[0]
                                          : layer_graph{found.graph.pairs};
}

// Lays out the vertices block by block, and in rank order within each. The
// blocks are numbered from 1, and next holds where each one starts.
std::vector<vertex_id> order_by(const full_findings& found,
    const std::vector<double>& block, std::vector<std::size_t> next)
{
    std::vector<vertex_id> order(block.size());
    for (const vertex_id v : found.vertices.by_rank)
        order[next[static_cast<std::size_t>(block[v]) - 1]++] = v;
    return order;
}

matrix_plan plan_by_rank(
    const full_findings& found, std::string title, bool only_leading)
{
    matrix_plan plan{std::move(title), found.vertices.by_rank, {}, "by rank"};
    plan.only_leading = only_leading;
    plan.may_be_logarithmic = !only_leading;
    return plan;
}

} // namespace

bool has_two_modes(const analysis::labelled_graph& graph)
{
    return std::adjacent_find(
               graph.mode.begin(), graph.mode.end(), std::not_equal_to<>())
        != graph.mode.end();
}

std::string matrix_key(const full_findings& found)
{
    const layer_graph links = all_links(found);
    std::string key;
    if (has_two_modes(found.graph))
        key = " Rows are the first mode, and columns the second.";
    else if (links.arcs)
        key = " An arc leads from its row to its column.";
    if (found.whole.weighted && links.weight)
        key += " Darker cells are heavier, and white ones have no link.";
    return key;
}

std::string matrix_figure(const full_findings& found, bool only_leading)
{
    matrix_plan plan = plan_by_rank(found,
        only_leading ? "The leading ranks" : "All vertices", only_leading);
    if (const std::size_t core_size = found.whole.core.core_size)
        plan.frames = {{0, core_size, colour::boundary, 2, "core"},
            {0, plan.order.size(), colour::ink, 1, "periphery"}};
    return draw_matrix(found, all_links(found), plan);
}

std::string group_matrix_figure(const full_findings& found)
{
    constexpr std::size_t most_frames = 200;
    const auto& groups = found.whole.own.groups.value().groups;
    std::vector<std::size_t> next(groups.size());
    matrix_plan plan{"Groups", {}, {}, "by group", 480, 120};
    plan.may_be_logarithmic = false;
    std::size_t start = 0;
    for (const bool significant : {true, false})
        for (std::size_t g = 0; g < groups.size(); ++g)
        {
            if (groups[g].significant != significant)
                continue;
            const char* const ink
                = significant ? colour::boundary : colour::periphery;
            if (plan.frames.size() < most_frames)
                plan.frames.insert(plan.frames.end(),
                    {{start, start + groups[g].size, ink, 1.5},
                        {start, start + groups[g].core_size, ink, 0.8}});
            next[g] = start;
            start += groups[g].size;
        }
    // Within a group, its core has the earlier ranks.
    plan.order = order_by(found, *found.vertices.scores_named("group"), next);
    return draw_matrix(found, all_links(found), plan);
}

std::string tier_matrix_figure(const full_findings& found)
{
    const auto& judged = found.whole.own.assessment.value();
    matrix_plan plan{"Tiers", {}, {}, "by tier", 480, 120};
    std::vector<std::size_t> starts;
    for (const auto& tier : judged.tiering.tiers)
    {
        starts.push_back(starts.empty() ? 0 : plan.frames.back().last);
        const bool ends_core = starts.size() == judged.core_tiers;
        plan.frames.push_back({0, starts.back() + tier.size,
            ends_core ? colour::boundary : colour::ink, ends_core ? 2.5 : 1,
            "tier " + grouped(starts.size())});
    }
    plan.order = order_by(found, *found.vertices.scores_named("tier"), starts);
    return draw_matrix(found, all_links(found), plan);
}

std::string layer_figure(const full_findings& found, std::size_t layer)
{
    matrix_plan plan = plan_by_rank(
        found, shortened(found.whole.layers[layer].name, 32), true);
    plan.frames = {{0, found.whole.core.core_size}};
    plan.side = 210;
    plan.most_cells = found.whole.layers.size() <= 3 ? 80 : 40;
    plan.most_names = 28;
    return draw_matrix(found, found.graph.layers[layer], plan);
}

} // namespace core_periphery::report
