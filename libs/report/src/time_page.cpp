// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the page shows of a network that changes.

#include "figures.hpp"
#include "html_page.hpp"

#include <core_periphery/report/escape.hpp>

#include <algorithm>

namespace core_periphery::report
{

namespace
{

using analysis::time_findings;

// The ranking over time puts them first, the longest in the core leading.
std::size_t count_ever_in_core(const full_findings& found)
{
    const std::vector<double>& shares
        = *found.vertices.scores_named("time_in_core");
    return static_cast<std::size_t>(std::count_if(
        shares.begin(), shares.end(), [](double share) { return share > 0; }));
}

void add_members_by_window(html_page& page, const full_findings& found)
{
    const std::size_t ever = count_ever_in_core(found);
    if (ever == 0)
        return;
    const std::size_t named = std::min(ever, most_labelled_members);
    page.heading("Who is in the core, and when");
    page.figure("members", members_figure(found, named),
        (named == ever ? "Every vertex that is ever in the core"
                       : "The " + grouped(named)
                    + " vertices that are in the core longest")
            + ", in the order of first entry. A bar marks the time in the "
              "core, and grey a window without edges.");
    if (named < ever)
        page.figure("all-members", members_figure(found, ever),
            "Every vertex that is ever in the core. Where a cell stands for "
            "several vertices or windows, a darker one has more of them in the "
            "core.");
}

void add_measures(html_page& page, const time_findings& time)
{
    const auto& windows = time.windows;
    page.heading("The core by window");
    page.figure("size",
        window_figure(time, "vertices in the core", true,
            [&](std::size_t w)
            { return static_cast<double>(windows[w].core.core_size); }),
        "The size of the core.");
    page.figure("density",
        window_figure(time, "density of the core", false,
            [&](std::size_t w) { return windows[w].core.core_density; }),
        "The share of the core's pairs that are linked within the window.");
    page.figure("turnover",
        window_figure(time, "turnover", false,
            [&](std::size_t w) { return time.turnover(w).value_or(0); }),
        "The share of the core that has changed since the window before. It "
        "is left out beside a window without edges.");
    page.figure("edges",
        window_figure(time, "edges", true,
            [&](std::size_t w)
            { return static_cast<double>(windows[w].edges); }),
        "The edges of the whole window. The fewer they are, the less certain "
        "is its core.");
}

void add_changes(
    html_page& page, const time_findings& time, const spelling& spell)
{
    constexpr std::size_t most_rows = 250;
    page.heading("Windows");
    page.table(window_table(time, most_rows));
    text_table changes{{"Window", "entered", "left"}};
    const auto some = [](const std::vector<std::string>& labels)
    { return shortened(leading_labels(labels, labels.size()), 160); };
    std::size_t changed = 0;
    for (std::size_t w = 0; w < time.windows.size(); ++w)
        if (time.turnover(w).value_or(0) > 0 && ++changed <= most_rows)
            changes.push_back({shortened(time.windows[w].name, 40),
                some(time.windows[w].entered), some(time.windows[w].left)});
    if (changed != 0)
    {
        page.heading("Who entered, and who left");
        page.table(changes);
    }
    if (time.windows.size() > most_rows)
        page.paragraph("These tables have at most " + grouped(most_rows)
            + " of the " + grouped(time.windows.size()) + " windows; "
            + spell({"json"}) + " gives them all.");
}

} // namespace

void add_time(
    html_page& page, const full_findings& found, const spelling& spell)
{
    const time_findings& time = found.whole.over_time.value();
    add_members_by_window(page, found);
    add_measures(page, time);
    add_changes(page, time, spell);
}

} // namespace core_periphery::report
