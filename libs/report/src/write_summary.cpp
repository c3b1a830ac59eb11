// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>
#include <core_periphery/report/writers.hpp>

#include <algorithm>
#include <ostream>

namespace core_periphery::report
{

namespace
{

std::size_t width_of(const std::string& text)
{
    return static_cast<std::size_t>(std::count_if(
        text.begin(), text.end(), [](char c) { return (c & 0xc0) != 0x80; }));
}

void write_columns(std::ostream& out, text_table table)
{
    std::vector<std::size_t> widths(table.front().size());
    for (auto& row : table)
        for (std::size_t i = 0; i < row.size(); ++i)
        {
            row[i] = for_terminal(row[i]);
            widths[i] = std::max(widths[i], width_of(row[i]));
        }
    out << '\n';
    for (const auto& row : table)
    {
        out << row[0];
        for (std::size_t i = 1; i < row.size(); ++i)
            out << std::string(2 + widths[i] - width_of(row[i])
                    + (i == 1 ? widths[0] - width_of(row[0]) : 0),
                ' ')
                << row[i];
        out << '\n';
    }
}

void write_windows(std::ostream& out, const analysis::time_findings& time,
    const spelling& spell)
{
    constexpr std::size_t most_rows = 24;
    write_columns(out, window_table(time, most_rows));
    if (time.windows.size() > most_rows)
        out << "These are " << most_rows << " of the "
            << grouped(time.windows.size()) << " windows; " << spell({"json"})
            << " and " << spell({"vertices"}) << " give them all.\n";
}

void write_tiers(std::ostream& out, const findings& found)
{
    write_columns(out, tier_table(found.own.assessment.value().tiering));
    if (has_plain_links(found))
        return;
    write_columns(out, between_table(found));
    out << between_caption(found) << '\n';
}

} // namespace

void write_summary(
    std::ostream& out, const findings& found, const spelling& spell)
{
    if (found.own.assessment)
        out << statement_of(found) << "\n\n";
    const std::vector<topic> topics = topics_of(found, spell);
    std::size_t indent = 0;
    for (const topic& each : topics)
        indent = std::max(indent, each.heading.size() + 2);
    for (const topic& each : topics)
    {
        std::string margin = each.heading;
        for (const std::string& line : each.lines)
        {
            margin.resize(indent, ' ');
            out << margin << for_terminal(line) << '\n';
            margin.clear();
        }
    }
    if (found.over_time)
        write_windows(out, *found.over_time, spell);
    else if (found.own.assessment && found.own.assessment->has_core())
        write_tiers(out, found);
    if (!found.layers.empty())
        write_columns(out, layer_table(found, 12));
    if (found.own.groups && !found.own.groups->groups.empty())
        write_columns(out, group_table(*found.own.groups, 12));
    if (found.rich_club && !found.rich_club->clubs.empty())
        write_columns(out, rich_club_table(*found.rich_club, 12));
    if (!found.comparison.empty())
    {
        write_columns(out, comparison_table(found));
        if (found.auto_choice)
            out << comparison_caption(found, spell) << '\n';
        write_columns(out, overlap_table(found));
    }
}

} // namespace core_periphery::report
