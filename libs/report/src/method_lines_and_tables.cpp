// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// In words and tables, what only some methods and settings find.

#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <algorithm>

namespace core_periphery::report
{

namespace
{

topic model_topic(const findings& found)
{
    const analysis::objective& reached = found.own.objective.value();
    topic model{"Objective", {rounded(reached.value) + ": " + reached.meaning}};
    if (!found.own.block_model || found.own.block_model->sweeps == 0)
        return model;
    const boost::graph::block_model_result& fit = *found.own.block_model;
    if (fit.layers.size() == 1)
        model.lines.push_back("chance of a link " + rounded(fit.layers[0].core)
            + " in the core, " + rounded(fit.layers[0].between) + " between, "
            + rounded(fit.layers[0].periphery) + " in the periphery");
    model.lines.push_back("keeps " + grouped(fit.start_kept) + " of the "
        + grouped(fit.start_size) + " in the MCC-D core that it started from");
    if (fit.judgement.overdispersed())
        model.lines.push_back(
            "its probabilities are overconfident: degrees vary "
            + rounded(fit.judgement.dispersion, 1)
            + " times as much as it allows");
    return model;
}

topic groups_topic(const analysis::group_findings& found)
{
    const std::string all = counted(found.groups.size(), "group", "groups");
    if (!found.tested)
        return {"Groups", {all + ", not tested"}};
    const auto significant = std::count_if(found.groups.begin(),
        found.groups.end(), [](const auto& g) { return g.significant; });
    return {"Groups",
        {grouped(static_cast<std::size_t>(significant)) + " of " + all
            + " significant, at p below " + rounded(found.threshold) + " in "
            + counted(found.samples, "rewired sample", "rewired samples")}};
}

topic rossa_topic(const analysis::rossa_findings& rossa)
{
    const auto at_zero
        = std::count(rossa.profile.begin(), rossa.profile.end(), 0);
    return {"Della Rossa",
        {"centralisation " + rounded(rossa.centralization) + "; "
            + grouped(static_cast<std::size_t>(at_zero)) + " of "
            + counted(rossa.profile.size(), "linked vertex", "linked vertices")
            + " at coreness 0"}};
}

// A group's is read off a smoothed density, whose far tail means little.
std::string estimated_p(double p)
{
    return p < 1e-6 ? "< 1e-06" : rounded(p);
}

} // namespace

std::vector<topic> method_topics(const findings& found, const spelling& spell)
{
    std::vector<topic> topics;
    if (found.own.assessment)
        topics.push_back(evidence_topic(found, spell));
    else if (found.own.objective)
        topics.push_back(model_topic(found));
    if (found.own.assessment && found.own.assessment->runner_up.has_core())
        topics.push_back(runner_up_topic(*found.own.assessment));
    if (found.own.groups)
        topics.push_back(groups_topic(*found.own.groups));
    if (found.rossa)
        topics.push_back(rossa_topic(*found.rossa));
    if (found.rich_club && found.rich_club->clubs.empty())
        topics.push_back({"Rich club", {"no two vertices are linked"}});
    return topics;
}

text_table group_table(
    const analysis::group_findings& found, std::size_t most_rows)
{
    std::vector<std::size_t> order;
    for (const bool significant : {true, false})
        for (std::size_t g = 0; g < found.groups.size(); ++g)
            if (found.groups[g].significant == significant)
                order.push_back(g);
    text_table table{
        {"Group", "vertices", "core", "quality", "p", "significant", "led by"}};
    for (std::size_t i = 0; i < order.size() && i < most_rows; ++i)
    {
        const auto& group = found.groups[order[i]];
        const std::vector<std::string>& core = found.cores[order[i]];
        table.push_back({grouped(order[i] + 1), grouped(group.size),
            grouped(group.core_size), rounded(group.quality),
            found.tested ? estimated_p(group.p_value) : "-",
            group.significant ? "yes" : "no",
            core.empty() ? "-" : shortened(core[0], 20)});
    }
    if (order.size() > most_rows)
        table.push_back({"and " + grouped(order.size() - most_rows) + " more"});
    return table;
}

text_table rich_club_table(
    const analysis::rich_club_findings& curve, std::size_t most_rows)
{
    // A row for each club, under the least degree that gives it.
    std::vector<const boost::graph::rich_club_point*> distinct;
    for (const auto& club : curve.clubs)
        if (distinct.empty() || distinct.back()->vertices != club.vertices)
            distinct.push_back(&club);
    text_table table{{"Rich club", "vertices", "edges", "coefficient"}};
    if (curve.samples != 0)
        table[0].insert(table[0].end(), {"rewired", "ratio", "p"});
    const std::size_t rows = std::min(distinct.size(), most_rows);
    for (std::size_t i = 0; i < rows; ++i)
    {
        const auto& club
            = *distinct[i == 0 ? 0 : i * (distinct.size() - 1) / (rows - 1)];
        table.push_back(
            {"degree above " + grouped(club.degree), grouped(club.vertices),
                grouped(club.edges), rounded(club.coefficient)});
        if (curve.samples != 0)
            table.back().insert(table.back().end(),
                {rounded(club.null_mean),
                    club.null_mean > 0 ? rounded(club.normalized) : "-",
                    rounded(club.p_value)});
    }
    if (rows < distinct.size())
        table.push_back(
            {grouped(rows) + " of " + grouped(distinct.size()) + " clubs"});
    return table;
}

} // namespace core_periphery::report
