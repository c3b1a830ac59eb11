// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the page shows. Every part has a cap, which keeps it under 2 MB.

#include "figures.hpp"
#include "html_page.hpp"

#include <core_periphery/analysis/vertex_findings.hpp>
#include <core_periphery/report/escape.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <sstream>

namespace core_periphery::report
{

namespace
{

constexpr std::size_t most_members = 500;
constexpr std::size_t most_layer_figures = 12;

// The core and as much again, or all where that is nearly all.
std::size_t leading_ranks(const findings& found)
{
    const std::size_t ranks
        = std::max<std::size_t>(2 * found.core.core_size, 20);
    return 2 * ranks > found.vertices && found.vertices <= 100
        ? found.vertices
        : std::min(ranks, found.vertices);
}

void add_boundary(html_page& page, const full_findings& found)
{
    const std::size_t leading = leading_ranks(found.whole);
    page.heading("Where the core ends");
    page.figure("profile", d_plus_figure(found, found.whole.vertices),
        cuts_ranking(found.whole)
            ? "The core ends at r*, the first rank at which d⁺ is highest."
            : "The core is ranked first. Where it ends does not depend on d⁺.");
    if (leading < found.whole.vertices)
        page.figure("leading-profile", d_plus_figure(found, leading),
            "The leading ranks, enlarged.");
    page.figure("persistence", persistence_figure(found),
        "The chance that a random walker on the ranks up to r stays among them "
        "for one step.");
}

void add_links(html_page& page, const full_findings& found)
{
    const std::size_t leading = leading_ranks(found.whole);
    page.heading("Who links to whom");
    page.figure("matrix", matrix_figure(found, found.whole.vertices),
        "The adjacency matrix in rank order, with the core framed.");
    if (leading < found.whole.vertices)
        page.figure("leading-matrix", matrix_figure(found, leading),
            "Its top left corner.");
    if (found.whole.core.core_size != 0)
    {
        const core_drawing drawing = draw_core(found);
        page.figure("core", drawing.figure, drawing.caption);
    }
}

void add_layers(html_page& page, const full_findings& found)
{
    const std::vector<analysis::layer_findings>& layers = found.whole.layers;
    std::vector<std::size_t> shown(layers.size());
    std::iota(shown.begin(), shown.end(), 0);
    page.heading("Layers");
    if (shown.size() > most_layer_figures)
    {
        std::stable_sort(shown.begin(), shown.end(),
            [&](std::size_t a, std::size_t b)
            { return layers[a].edges > layers[b].edges; });
        shown.resize(most_layer_figures);
        page.paragraph("The " + grouped(shown.size())
            + " layers with the most edges are drawn.");
    }
    for (const std::size_t l : shown)
        page.figure("layer-" + std::to_string(l + 1),
            layer_figure(found, l, leading_ranks(found.whole)),
            "Core density " + rounded(layers[l].core_density) + ".");
    page.table(layer_table(found.whole, 200));
}

void add_stability(html_page& page, const full_findings& found)
{
    const auto& share = *found.vertices.scores_named("core_share");
    std::size_t last = found.whole.vertices;
    while (last > leading_ranks(found.whole)
        && share[found.vertices.by_rank[last - 1]] == 0)
        --last;
    page.heading("Stability");
    page.figure("stability", share_figure(found, last),
        "How often each vertex is in the core when equally rich vertices are "
        "ordered at random.");
    page.figure("core-sizes", core_size_figure(found.whole),
        "The size of the core in those orders.");
}

void add_members(
    html_page& page, const full_findings& found, const spelling& spell)
{
    const auto columns = vertex_columns(found);
    text_table table{{"label"}};
    for (const analysis::vertex_column& column : columns)
        table.front().emplace_back(column.name);
    std::size_t members = 0;
    for (const vertex_id v : found.vertices.by_rank)
    {
        const bool is_member
            = found.vertices.profile[v].in_core || found.vertices.in_clique[v];
        if (!is_member || ++members > most_members)
            continue;
        table.push_back({shortened(found.graph.label(v), 60)});
        for (const analysis::vertex_column& column : columns)
        {
            const double value = column.value(v);
            if (column.type == analysis::column_type::boolean)
                table.back().emplace_back(value != 0 ? "yes" : "no");
            else
                table.back().push_back(value == std::floor(value)
                        ? exactly(value)
                        : rounded(value));
        }
    }
    page.heading("Members of the core and the clique");
    if (members > most_members)
        page.paragraph("The first " + grouped(most_members) + " of "
            + grouped(members) + "; " + spell({"vertices"})
            + " gives them all.");
    page.table(table);
}

void fill_page(
    html_page& page, const full_findings& found, const spelling& spell)
{
    const findings& whole = found.whole;
    if (found.vertices.persistence.size() != whole.vertices)
        throw analysis::bad_settings(
            analysis::setting{"up_to"} + " has left out what the figures need");
    page.summary(topics_of(whole, spell));
    for (std::size_t i = 0; i < whole.warnings.size() && i < 20; ++i)
        page.warning(shortened(whole.warnings[i].text(spell), 600));
    if (whole.vertices != 0)
    {
        add_boundary(page, found);
        add_links(page, found);
    }
    if (whole.vertices != 0 && !whole.layers.empty())
        add_layers(page, found);
    if (!whole.comparison.empty())
    {
        page.heading("Methods compared");
        page.table(comparison_table(whole));
        page.table(overlap_table(whole));
    }
    if (whole.vertices != 0 && whole.stability)
        add_stability(page, found);
    if (whole.significance && whole.significance->rewirable)
    {
        page.heading("Significance");
        page.figure("null-model", null_model_figure(*whole.significance),
            "Each sample keeps every degree, and has its own core found anew.");
    }
    add_members(page, found, spell);
    if (!whole.method.source.empty())
        page.paragraph("Method: " + whole.method.source + ".");
    if (whole.seed)
        page.paragraph("Random seed " + std::to_string(*whole.seed) + ".");
    page.finish();
}

} // namespace

void write_html(
    std::ostream& out, const full_findings& found, const spelling& spell)
{
    html_page page(
        out, "Core and periphery of " + file_names(found.whole.source));
    fill_page(page, found, spell);
}

std::vector<figure> figures_of(const full_findings& found)
{
    std::ostringstream unread;
    html_page page(unread, "");
    fill_page(page, found, analysis::as_keyword);
    return page.figures();
}

} // namespace core_periphery::report
