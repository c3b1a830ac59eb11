// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The findings in words and tables.

#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <algorithm>

namespace core_periphery::report
{

namespace
{

using analysis::clique_findings;
using analysis::compared_method;
using analysis::stability_findings;

std::string vertex_count(std::size_t count)
{
    return counted(count, "vertex", "vertices");
}

std::string of_each_mode(std::size_t first, std::size_t second)
{
    return grouped(first) + " of the first mode and " + grouped(second)
        + " of the second";
}

topic network_topic(const findings& found)
{
    const analysis::source_findings& source = found.source;
    topic network{"Network",
        {file_names(source)
                + (source.format.empty() ? "" : " (" + source.format + ")"),
            vertex_count(found.vertices) + ", "
                + (found.layers.empty()
                        ? counted(found.edges, "edge", "edges")
                        : counted(found.edges, "pair", "pairs") + " linked in "
                            + grouped(found.layers.size()) + " layers")
                + ", largest coreness " + grouped(found.max_coreness)}};
    if (const auto& sizes = found.mode_sizes; !sizes.empty())
        network.lines.push_back(of_each_mode(sizes[0], sizes[1]));
    std::vector<std::string> ignored;
    if (source.loops != 0)
        ignored.push_back(counted(source.loops, "loop", "loops"));
    if (source.repeats != 0 && !found.weighted && !found.directed)
        ignored.push_back(counted(source.repeats, "repeated or reversed edge",
            "repeated or reversed edges"));
    if (source.ignored_weights)
        ignored.emplace_back("weights");
    if (source.ignored_direction)
        ignored.emplace_back("direction");
    if (!ignored.empty())
        network.lines.push_back(
            "ignored: " + leading_labels(ignored, ignored.size()));
    return network;
}

topic core_topic(const findings& found)
{
    if (found.core.core_size == 0)
        return {"Core", {"none, by " + found.method.title}};
    topic core{"Core",
        {vertex_count(found.core.core_size) + ", "
            + counted(found.core.core_edges, "edge", "edges") + ", density "
            + rounded(found.core.core_density) + ", by " + found.method.title}};
    if (const auto& modes = found.members_by_mode; !modes.empty())
    {
        core.lines.push_back(of_each_mode(modes[0].size(), modes[1].size()));
        for (const std::vector<std::string>& members : modes)
            if (!members.empty())
                core.lines.push_back(leading_labels(members, members.size()));
    }
    else if (!found.members.empty())
        core.lines.push_back(
            leading_labels(found.members, found.core.core_size));
    return core;
}

topic fit_topic(const boost::graph::fit_result& fit)
{
    return {"Fit",
        {"density " + rounded(fit.core_density) + " in the core, "
                + rounded(fit.between_density) + " between, "
                + rounded(fit.periphery_density) + " in the periphery",
            "Borgatti-Everett correlation " + rounded(fit.correlation)
                + ", persistence " + rounded(fit.persistence)}};
}

topic clique_topic(const clique_findings& clique, const spelling& spell)
{
    topic result{"Clique",
        {vertex_count(clique.size)
            + (clique.in_every_layer ? " linked in every layer" : "")}};
    result.lines[0] += clique.proven_maximum
        ? ", proven maximum"
        : ", not proven maximum: the bound is " + grouped(clique.upper_bound);
    if (!clique.members.empty())
        result.lines.push_back(leading_labels(clique.members, clique.size));
    if (!clique.proven_maximum)
        result.lines.emplace_back(clique.exact
                ? "the search was stopped; this is the best so far"
                : spell({"clique", "exact"}) + " finds a largest one");
    return result;
}

topic stability_topic(const stability_findings& stability)
{
    const auto always = static_cast<std::size_t>(
        std::count_if(stability.shares.begin(), stability.shares.end(),
            [](const analysis::vertex_share& v) { return v.share == 1; }));
    const std::size_t samples = stability.core_sizes.size();
    const std::string sizes = stability.min_core_size == stability.max_core_size
        ? ""
        : grouped(stability.min_core_size) + " to ";
    topic result{"Stability",
        {"in "
            + (stability.kinds.empty()
                    ? counted(samples, "random order", "random orders")
                        + " of ties"
                    : counted(samples, "sample", "samples")
                        + " of nine edges in ten")
            + (stability.max_core_size == 0 ? " there is no core"
                                            : " the core has " + sizes
                        + vertex_count(stability.max_core_size))}};
    if (!stability.shares.empty())
        result.lines.push_back(grouped(always) + " in it every time, "
            + grouped(stability.shares.size() - always) + " only sometimes");
    std::string kinds;
    for (const auto& [kind, share] : stability.kinds)
        if (share != 0)
            kinds += (kinds.empty() ? "the kind is " : ", ")
                + std::string(name_of(kind)) + " in " + rounded(100 * share, 0)
                + '%';
    if (!kinds.empty())
        result.lines.push_back(kinds);
    return result;
}

topic significance_topic(const analysis::significance_findings& test)
{
    if (!test.rewirable)
        return {"Null model",
            {"no other graph has these degrees, so there is nothing to test"}};
    std::vector<double> null = test.null_statistics;
    std::sort(null.begin(), null.end());
    const char* verdict
        = "the core is not shown to be denser than the degrees predict";
    if (test.p_value <= 0.05)
        verdict = "the core is denser than the degrees predict";
    else if (null.size() < 19)
        verdict = "it takes 19 samples or more to reach 0.05";
    topic result{"Null model",
        {"p = " + rounded(test.p_value) + ": " + verdict,
            "statistic " + rounded(test.statistic) + "; in "
                + counted(null.size(), "rewired sample ", "rewired samples ")
                + rounded(null.front()) + " to " + rounded(null.back())}};
    if (!test.is_reported_core)
        result.lines.push_back(
            "the test orders ties at random, and its core has "
            + vertex_count(test.members.size()) + ": "
            + leading_labels(test.members, test.members.size()));
    return result;
}

} // namespace

std::vector<topic> topics_of(const findings& found, const spelling& spell)
{
    std::vector<topic> topics = found.over_time
        ? time_topics(found, spell)
        : std::vector{core_topic(found)};
    topics.insert(topics.begin(), network_topic(found));
    if (found.fit && found.core.core_size != 0 && !found.over_time)
        topics.push_back(fit_topic(*found.fit));
    for (topic& each : method_topics(found, spell))
        topics.push_back(std::move(each));
    if (found.clique)
        topics.push_back(clique_topic(*found.clique, spell));
    if (found.stability)
        topics.push_back(stability_topic(*found.stability));
    if (found.significance)
        topics.push_back(significance_topic(*found.significance));
    return topics;
}

text_table layer_table(const findings& found, std::size_t most_rows)
{
    text_table table{{"Layer", "edges", "largest coreness", "core density"}};
    for (const analysis::layer_findings& layer : found.layers)
    {
        if (table.size() > most_rows)
        {
            table.push_back(
                {"and " + grouped(found.layers.size() - most_rows) + " more"});
            break;
        }
        table.push_back({shortened(layer.name, 40), grouped(layer.edges),
            grouped(layer.max_coreness), rounded(layer.core_density)});
    }
    return table;
}

text_table settings_table(const findings& found)
{
    struct as_text
    {
        std::string operator()(bool) const { return "yes"; }
        std::string operator()(std::uint64_t n) const
        {
            return std::to_string(n);
        }
        std::string operator()(double x) const { return exactly(x); }
        std::string operator()(const std::string& text) const { return text; }
    };
    const auto text_of = [](const auto& value)
    {
        if constexpr (std::is_invocable_v<as_text, decltype(value)>)
            return as_text()(value);
        else
        {
            std::string list;
            for (const auto& item : value)
                list += (list.empty() ? "" : ",") + as_text()(item);
            return list;
        }
    };
    text_table table{{"Setting", "value"}};
    for (const auto& [name, value] : found.settings_used)
        table.push_back({name, shortened(std::visit(text_of, value), 2000)});
    return table;
}

text_table comparison_table(const findings& found)
{
    text_table table{{"Method", "core", "density", "between", "periphery",
        "correlation", "clique", "likelihood", "kind"}};
    for (const compared_method& row : found.comparison)
        table.push_back({row.method.title + (row.chosen_by_auto ? " *" : ""),
            grouped(row.fit.core_size), rounded(row.fit.core_density),
            rounded(row.fit.between_density),
            rounded(row.fit.periphery_density), rounded(row.fit.correlation),
            row.greedy_clique ? grouped(*row.greedy_clique) : "-",
            rounded(row.log_likelihood, 1), name_of(row.judgement.kind)});
    return table;
}

text_table overlap_table(const findings& found)
{
    text_table table{{"Shared vertices"}};
    // Columns go by the rows' numbers, as the titles would not fit a terminal.
    for (const compared_method& row : found.comparison)
    {
        const std::string number = '(' + std::to_string(table.size()) + ')';
        table.front().push_back(number);
        table.push_back({number + ' ' + row.method.title});
        for (const std::size_t shared : row.overlap)
            table.back().push_back(grouped(shared));
    }
    return table;
}

} // namespace core_periphery::report
