// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Curves over the ranks.

#include "chart.hpp"
#include "figures.hpp"
#include "phrases.hpp"

#include <algorithm>

namespace core_periphery::report
{

namespace
{

void mark_boundary(chart& plot, const findings& found)
{
    if (found.core.core_size != 0)
        plot.mark(static_cast<double>(found.core.core_size),
            (cuts_ranking(found) ? "r* = " : "core of ")
                + grouped(found.core.core_size));
}

} // namespace

std::string score_figure(const full_findings& found,
    const std::vector<double>& scores, const char* title, std::size_t ranks)
{
    const double highest = *std::max_element(scores.begin(), scores.end());
    const double top = highest > 0 && highest < 0.5 ? highest : 1;
    chart plot(title, rank_axis(ranks, ranks == found.whole.vertices),
        {title, 0, 1.04 * top});
    plot.curve(
        ranks,
        [&](std::size_t r) { return scores[found.vertices.by_rank[r - 1]]; },
        colour::core);
    mark_boundary(plot, found.whole);
    return plot.finish();
}

std::string d_plus_figure(const full_findings& found, std::size_t ranks)
{
    const vertex_findings& all = found.vertices;
    const auto d_plus
        = [&](std::size_t r) { return all.profile[all.by_rank[r - 1]].d_plus; };
    double peak = 0;
    for (std::size_t r = 1; r <= ranks; ++r)
        peak = std::max(peak, d_plus(r));
    const double top = peak == 0 ? 1 : 1.12 * peak;

    const bool is_weighted = cuts_ranking(found.whole) && found.whole.weighted;
    const bool is_single
        = found.whole.layers.empty() || !cuts_ranking(found.whole);
    const std::string meaning = std::string(is_single ? "" : "mean ")
        + (is_weighted ? "weight" : "links")
        + (is_single ? " to higher ranks" : " to richer vertices");
    chart plot("d⁺ by rank", rank_axis(ranks, ranks == found.whole.vertices),
        {"d⁺, " + meaning, 0, top, is_single && !is_weighted});
    if (!is_weighted)
    {
        const double last = std::min(top + 1, static_cast<double>(ranks));
        std::vector<point> line;
        for (int step = 0; step <= 64; ++step)
        {
            const double r = std::pow(last, step / 64.0);
            line.push_back(plot.at(r, r - 1));
        }
        plot.stroke(polyline(line), colour::periphery, 1.2);
        plot.key().line(colour::periphery, "", "r − 1");
    }
    plot.curve(ranks, d_plus, colour::core);
    plot.key().line(colour::core, "", "d⁺");
    mark_boundary(plot, found.whole);

    double marked = 0;
    for (std::size_t r = 1; r <= ranks; ++r)
    {
        const point p = plot.at(static_cast<double>(r), d_plus(r));
        if (all.in_clique[all.by_rank[r - 1]] && p.x >= marked + 1)
        {
            plot.diamond(
                p, found.whole.clique->size > 25 ? 2 : 3.5, colour::clique);
            marked = p.x;
        }
    }
    if (marked != 0)
        plot.key().diamond(
            colour::clique, "clique of " + grouped(found.whole.clique->size));
    return plot.finish();
}

std::string persistence_figure(const full_findings& found)
{
    return score_figure(found, found.vertices.persistence,
        "persistence of ranks 1 to r", found.whole.vertices);
}

} // namespace core_periphery::report
