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

std::size_t leading_ranks_of(const findings& found)
{
    return leading_ranks(found.core.core_size, found.vertices);
}

void add_boundary(html_page& page, const full_findings& found)
{
    const std::size_t leading = leading_ranks_of(found.whole);
    page.heading(found.whole.own.assessment ? "Along the ranking"
                                            : "Where the core ends");
    for (const auto& [name, title] :
        {std::pair("probability", "probability of being in the core"),
            {"score", "coreness score"}})
        if (const auto* scores = found.vertices.scores_named(name))
            page.figure(name,
                score_figure(found, *scores, title, found.whole.vertices),
                std::string("Each vertex's ") + title
                    + ", by which it is ranked.");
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
    page.heading("Who links to whom");
    page.figure("matrix", matrix_figure(found, false),
        std::string("The adjacency matrix in rank order")
            + (found.whole.core.core_size == 0 ? "."
                                               : ", with the core framed.")
            + matrix_key(found));
    if (leading_ranks_of(found.whole) < found.whole.vertices)
        page.figure("leading-matrix", matrix_figure(found, true),
            "Its top left corner.");
    if (found.whole.core.core_size != 0)
    {
        const core_drawing drawing = draw_core(found);
        page.figure("core", drawing.figure, drawing.caption);
    }
}

void add_groups(html_page& page, const full_findings& found)
{
    page.heading("Groups");
    page.figure("groups", group_matrix_figure(found),
        "The adjacency matrix by groups, each framed with its core in its top "
        "left corner. "
        "Significant groups come first, in orange; grey ones may be noise."
            + matrix_key(found));
    page.table(group_table(found.whole.own.groups.value(), 100));
}

void add_tiers(html_page& page, const full_findings& found)
{
    const auto& judged = found.whole.own.assessment.value();
    const std::vector<double>& tier = *found.vertices.scores_named("tier");
    std::vector<std::vector<std::string>> labels(judged.tiering.tiers.size());
    for (const vertex_id v : found.vertices.by_rank)
        if (auto& some = labels[static_cast<std::size_t>(tier[v]) - 1];
            some.size() < labels_in_summary)
            some.push_back(found.graph.label(v));
    std::vector<topic> members;
    for (std::size_t t = 0; t < labels.size(); ++t)
        members.push_back(
            {"Tier " + grouped(t + 1) + (t < judged.core_tiers ? ", core" : ""),
                {leading_labels(labels[t], judged.tiering.tiers[t].size)}});

    page.heading("Tiers");
    page.summary(members);
    page.table(tier_table(judged.tiering));
    page.table(between_table(found.whole));
    page.paragraph(between_caption(found.whole));
    page.figure("tiers", tier_matrix_figure(found),
        std::string("The adjacency matrix by tiers, from the centre outwards. "
                    "Each frame encloses one more tier")
            + (judged.core_tiers == 0 ? "." : ", and the orange one the core.")
            + matrix_key(found));
}

void add_curves(html_page& page, const findings& found)
{
    if (found.rossa && found.rossa->profile.size() > 1)
    {
        page.heading("Della Rossa's profile");
        page.figure("rossa", rossa_figure(*found.rossa),
            "The set grows by the vertex that keeps a random walker least "
            "likely to stay in it. "
            "The further the curve sags, the more the network depends on a "
            "core: its centralisation is "
                + rounded(found.rossa->centralization) + ".");
    }
    if (!found.rich_club || found.rich_club->clubs.empty())
        return;
    page.heading("Rich club");
    page.figure("rich-club", rich_club_figure(found),
        std::string(found.weighted
                ? "The weight among the vertices of degree above k, over that "
                  "of as many of the heaviest edges."
                : "The density among the vertices of degree above k.")
            + " It may rise by chance alone, as hubs have more links to meet "
              "by.");
    if (found.rich_club->samples != 0)
        page.figure("normalized-rich-club", normalized_rich_club_figure(found),
            "Above the band, a club is closer than in "
                + counted(found.rich_club->samples, "rewired network",
                    "rewired networks")
                + " with the same degrees. The band holds for each k alone.");
    page.table(rich_club_table(*found.rich_club, 25));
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
        page.figure("layer-" + std::to_string(l + 1), layer_figure(found, l),
            "Core density " + rounded(layers[l].core_density) + ".");
    page.table(layer_table(found.whole, 200));
}

void add_stability(html_page& page, const full_findings& found)
{
    const auto& share = *found.vertices.scores_named("core_share");
    std::size_t last = found.whole.vertices;
    while (last > leading_ranks_of(found.whole)
        && share[found.vertices.by_rank[last - 1]] == 0)
        --last;
    page.heading("Stability");
    const bool samples_edges = !found.whole.stability.value().kinds.empty();
    page.figure("stability",
        score_figure(found, share,
            samples_edges ? "share of samples in the core"
                          : "share of orders in the core",
            last),
        std::string("How often each vertex is in the core when ")
            + (samples_edges ? "one edge in ten is left out at random."
                             : "equally rich vertices are ordered at random."));
    page.figure("core-sizes", core_size_figure(found.whole),
        std::string("The size of the core in those ")
            + (samples_edges ? "samples." : "orders."));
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

void add_network(
    html_page& page, const full_findings& found, const spelling& spell)
{
    const findings& whole = found.whole;
    if (whole.own.assessment && whole.own.assessment->has_core())
        add_tiers(page, found);
    if (whole.vertices != 0 && whole.own.groups)
        add_groups(page, found);
    if (whole.vertices != 0 && !whole.own.assessment)
        add_boundary(page, found);
    if (whole.vertices != 0)
        add_links(page, found);
    if (whole.vertices != 0 && !whole.layers.empty())
        add_layers(page, found);
    if (!whole.comparison.empty())
    {
        page.heading("Methods compared");
        page.table(comparison_table(whole));
        page.paragraph(comparison_caption(whole, spell)
            + " The likelihood is the logarithm, in nats, of how much better "
              "two blocks explain the edges than one. The highest need not be "
              "the best: a community can score highest, and a core that the "
              "degrees do not explain is preferred to a cut through them.");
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
    add_curves(page, whole);
    // The tiers owe nothing to d⁺, so its curves come late.
    if (whole.vertices != 0 && whole.own.assessment)
        add_boundary(page, found);
    add_members(page, found, spell);
}

void fill_page(
    html_page& page, const full_findings& found, const spelling& spell)
{
    const findings& whole = found.whole;
    if (found.vertices.persistence.size() != whole.vertices)
        throw analysis::bad_settings(
            analysis::setting{"up_to"} + " has left out what the figures need");
    if (whole.own.assessment)
        page.paragraph(statement_of(whole));
    page.summary(topics_of(whole, spell));
    for (std::size_t i = 0; i < whole.warnings.size() && i < 20; ++i)
        page.warning(shortened(whole.warnings[i].text(spell), 600));
    if (whole.over_time)
        add_time(page, found, spell);
    else
        add_network(page, found, spell);
    if (!whole.settings_used.empty())
    {
        page.heading("Settings");
        page.table(settings_table(whole));
    }
    if (!whole.method.source.empty())
        page.paragraph("Method: "
            + (whole.own.assessment && !has_plain_links(whole)
                    ? "weighted block models (after Aicher, Jacobs and Clauset "
                      "2015), compared by description length"
                    : whole.over_time
                        && whole.method.has(analysis::method::chains_windows)
                    ? "the block model of Zhang, Martin and Newman (2015), "
                      "with each vertex's role chained through time"
                    : whole.method.source)
            + ".");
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
