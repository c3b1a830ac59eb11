// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer in a sentence, with its evidence and its tiers.

#include "phrases.hpp"

#include <algorithm>
#include <cmath>

namespace core_periphery::report
{

namespace
{

using boost::graph::core_kind;

std::string nats(double value)
{
    const double size = std::abs(value);
    return (size < 100 ? rounded(size, 1)
                       : grouped(static_cast<std::size_t>(std::round(size))))
        + " nats";
}

std::string contest(
    const std::string& first, double margin, const std::string& second)
{
    return first + (margin > 0 ? " beat " : " lose to ") + second + " by "
        + nats(margin);
}

std::string through_tiers(const boost::graph::tiers_result& tiering)
{
    return std::string(tiering.capped ? " through at least " : " through ")
        + counted(tiering.tiers.size(), "tier", "tiers");
}

std::string core_among_tiers(std::size_t count)
{
    return count == 1 ? "the core is the first tier"
                      : "the core is the first " + grouped(count) + " tiers";
}

} // namespace

const char* name_of(core_kind kind)
{
    switch (kind)
    {
    case core_kind::core:
        return "core";
    case core_kind::gradient:
        return "gradient";
    case core_kind::cluster:
        return "cluster";
    case core_kind::two_sided:
        return "two-sided";
    default:
        return "none";
    }
}

std::string statement_of(const findings& found)
{
    const analysis::assessment_findings& judged = found.own.assessment.value();
    const std::string block = grouped(judged.block_size) + " of its "
        + counted(found.vertices, "vertex", "vertices")
        + (found.over_time ? " in an average window" : "");
    const std::string fading
        = judged.tiering.tiers.size() > 2 ? through_tiers(judged.tiering) : "";
    // With weights, the degrees need explain nothing.
    const char* const by_degrees
        = found.weighted ? "" : ", which the degrees alone explain";
    const bool is_limit
        = judged.tiering.capped && judged.tiering.tiers.size() == 1;
    const std::string inside_tier
        = judged.core_tiers != 0 || judged.tiering.tiers.empty() ? ""
        : is_limit ? " Only one tier was allowed, so the core lies within it."
                   : " The core ends within a tier, as tiers that end with it "
                     "would fit the links less well.";
    switch (judged.kind)
    {
    case core_kind::core:
        return "The network has a core of " + block
            + (judged.sharp_boundary() ? ", with a sharp boundary" : "")
            + (judged.beyond_degrees()
                    ? ", which the degrees alone do not explain"
                    : by_degrees)
            + (fading.empty() ? "."
                              : "; from the centre outwards, the links thin out"
                        + fading + ".")
            + inside_tier;
    case core_kind::gradient:
        return "The network has no sharp core, but hubs that fade into the rest"
            + fading + "; the best cut gives a core of " + block + by_degrees
            + "." + inside_tier;
    case core_kind::cluster:
        return "The network has no core, only a cluster apart: " + block
            + " keep to themselves.";
    case core_kind::two_sided:
        return "The network has no core, but two sides: " + block
            + " link to the rest rather than to each other.";
    default:
        return "The network has no core: no split of its linked vertices was "
               "found that explains the links better than chance.";
    }
}

topic evidence_topic(const findings& found, const spelling& spell)
{
    const analysis::assessment_findings& judged = found.own.assessment.value();
    topic evidence{"Evidence",
        {contest("two blocks", judged.gain, "one")
            + ", after the cost of naming them"}};
    if (judged.has_core())
        evidence.lines.insert(evidence.lines.end(),
            {contest("they", judged.gain_beyond_degrees,
                 found.weighted ? "the degrees alone, on the links,"
                                : "the degrees alone"),
                contest(found.weighted ? "two classes of vertex"
                                       : "two classes of degree",
                    judged.sharpness, "one smooth spread")});
    else if (judged.kind != core_kind::none)
        evidence.lines.push_back("density " + rounded(judged.densities.core)
            + " in the block, " + rounded(judged.densities.between)
            + " between, " + rounded(judged.densities.periphery)
            + " in the rest");
    if (judged.core_tiers != 0)
        evidence.lines.push_back(core_among_tiers(judged.core_tiers));
    if (judged.tiering.capped)
        evidence.lines.push_back("more tiers would fit better still; "
            + spell({"max_tiers"}) + " allows them");
    return evidence;
}

topic runner_up_topic(const analysis::assessment_findings& judged)
{
    const boost::graph::runner_up_result& second = judged.runner_up;
    return {"Runner-up",
        {(second.kind == core_kind::core ? "another core of "
                                         : "a cut through a gradient, of ")
                + counted(second.block_size, "vertex", "vertices")
                + " and density " + rounded(second.densities.core) + ", gains "
                + nats(second.gain),
            leading_labels(judged.runner_up_members, second.block_size)}};
}

std::string comparison_caption(const findings& found, const spelling& spell)
{
    if (!found.auto_choice)
        return "";
    const boost::graph::core_judgement& chosen = *found.auto_choice;
    const std::string finds = spell({"method", "auto"})
        + (chosen.has_core() ? " chooses a core of "
                    + counted(chosen.block_size, "vertex", "vertices")
                             : " finds no core")
        + " (kind: " + name_of(chosen.kind) + ")";
    const bool is_marked
        = std::any_of(found.comparison.begin(), found.comparison.end(),
            [](const auto& row) { return row.chosen_by_auto; });
    return finds
        + (is_marked                ? ", which is marked *."
                : chosen.has_core() ? ", which is none of these."
                                    : ".");
}

text_table tier_table(const boost::graph::tiers_result& tiering)
{
    text_table table{{"Tier", "vertices", "density", "mean degree"}};
    for (const auto& tier : tiering.tiers)
        table.push_back({grouped(table.size()), grouped(tier.size),
            tier.size < 2 ? "-" : rounded(tier.density),
            rounded(tier.mean_degree, 1)});
    return table;
}

} // namespace core_periphery::report
