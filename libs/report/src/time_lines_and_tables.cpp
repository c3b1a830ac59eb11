// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The findings over time in words and tables.

#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <algorithm>

namespace core_periphery::report
{

namespace
{

using analysis::time_findings;
using analysis::window_findings;

std::string percent(double share)
{
    return rounded(100 * share, share > 0 && share < 0.1 ? 1 : 0) + '%';
}

std::string window_name(const window_findings& window)
{
    return shortened(window.name, 40);
}

topic windows_topic(const findings& found, const time_findings& time)
{
    std::vector<std::size_t> sizes;
    for (const window_findings& window : time.windows)
        if (window.edges != 0)
            sizes.push_back(window.core.core_size);
    const std::size_t empty = time.windows.size() - sizes.size();
    topic result{"Windows",
        {grouped(time.windows.size()) + ", from "
            + window_name(time.windows.front()) + " to "
            + window_name(time.windows.back())
            + (empty == 0 ? "" : ", of which " + grouped(empty) + " empty")}};
    if (sizes.empty())
        return result;
    const auto [least, most] = std::minmax_element(sizes.begin(), sizes.end());
    result.lines.push_back(
        (*most == 0 ? "none has a core"
                    : "the core has "
                    + (*least == *most ? "" : grouped(*least) + " to ")
                    + counted(*most, "vertex", "vertices"))
        + ", by "
        + (time.chain            ? "the chained block model"
                : time.has_tiers ? "tiers that are chained through time"
                                 : found.method.title + " on each window"));
    if (time.chain && time.chain->judgement.overdispersed())
        result.lines.emplace_back(
            "the degrees are uneven, so its probabilities are overconfident");
    return result;
}

topic change_topic(const time_findings& time, const spelling& spell)
{
    const auto moves = [&](std::size_t w)
    { return time.windows[w].entered.size() + time.windows[w].left.size(); };
    double sum = 0, steps = 0;
    std::size_t largest = 0;
    for (std::size_t w = 0; w < time.windows.size(); ++w)
        if (const auto turnover = time.turnover(w))
        {
            sum += *turnover;
            steps += 1;
            largest = moves(w) > moves(largest) ? w : largest;
        }
    topic change{"Change", {}};
    if (largest == 0)
    {
        if (steps != 0)
            change.lines.emplace_back("the core stays the same");
        return change;
    }
    const window_findings& window = time.windows[largest];
    change.lines = {percent(sum / steps) + " of the core a step, on average",
        "the most in " + window_name(window) + ", when "
            + grouped(window.entered.size()) + " entered and "
            + grouped(window.left.size()) + " left"};
    if (time.has_tiers)
        return change;
    change.lines.push_back(time.chain
            ? "the fitted chance of leaving the core in a step is "
                + rounded(time.chain->leaving) + ", and of entering it "
                + rounded(time.chain->entering)
            : "much of this may be noise, which " + spell({"method", "auto"})
                + " tells from change");
    return change;
}

} // namespace

std::vector<topic> time_topics(const findings& found, const spelling& spell)
{
    const time_findings& time = found.over_time.value();
    std::vector<topic> topics{windows_topic(found, time)};
    if (topic change = change_topic(time, spell); !change.lines.empty())
        topics.push_back(std::move(change));
    const bool has_empty = std::any_of(time.windows.begin(), time.windows.end(),
        [](const window_findings& window) { return window.edges == 0; });
    topics.push_back({"Lasting",
        {counted(found.core.core_size, "vertex is", "vertices are")
            + " in the core in more than half of the windows"
            + (has_empty ? " that have edges" : "")}});
    if (!found.members.empty())
        topics.back().lines.push_back(
            leading_labels(found.members, found.core.core_size));
    return topics;
}

text_table window_table(const time_findings& time, std::size_t most_rows)
{
    text_table table{
        {"Window", "vertices", "edges", "core", "density", "entered", "left"}};
    if (time.has_tiers)
        table[0].insert(table[0].end(), {"tiers", "flow within each"});
    const std::size_t count = time.windows.size();
    const std::size_t rows = std::min(count, most_rows);
    for (std::size_t row = 0; row < rows; ++row)
    {
        const std::size_t w = row == 0 ? 0 : row * (count - 1) / (rows - 1);
        const window_findings& window = time.windows[w];
        if (window.edges == 0)
            table.push_back({window_name(window), "empty"});
        else
            table.push_back({window_name(window), grouped(window.vertices),
                grouped(window.edges), grouped(window.core.core_size),
                rounded(window.core.core_density),
                w == 0 ? "-" : grouped(window.entered.size()),
                w == 0 ? "-" : grouped(window.left.size())});
        std::string sizes, flows;
        for (std::size_t t = 0; t < window.tiering.tiers.size(); ++t)
        {
            sizes += (t == 0 ? "" : " + ")
                + grouped(window.tiering.tiers[t].size);
            flows += (t == 0 ? "" : " / ")
                + briefly(to_digits(window.tiering.between[t][t].flow, 3));
        }
        if (!sizes.empty())
            table.back().insert(table.back().end(), {sizes, flows});
    }
    return table;
}

} // namespace core_periphery::report
