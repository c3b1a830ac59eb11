// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>
#include <core_periphery/report/writers.hpp>

#include <nlohmann/json.hpp>

#include <ostream>

namespace core_periphery::report
{

namespace
{

using json = nlohmann::ordered_json;

json json_of(const boost::graph::core_periphery_result& core)
{
    return {{"size", core.core_size}, {"edges", core.core_edges},
        {"density", core.core_density}};
}

json json_of(const boost::graph::fit_result& fit)
{
    return {{"core_density", fit.core_density},
        {"between_density", fit.between_density},
        {"periphery_density", fit.periphery_density},
        {"correlation", fit.correlation},
        {"full_correlation", fit.full_correlation},
        {"persistence", fit.persistence}};
}

json json_of(const analysis::clique_findings& clique)
{
    json entry{{"size", clique.size}, {"members", clique.members},
        {"upper_bound", clique.upper_bound},
        {"proven_maximum", clique.proven_maximum},
        {"search", clique.exact ? "exact" : "greedy"}};
    if (!clique.exact)
        entry["initial_size"] = clique.initial_size;
    return entry;
}

json json_of(const analysis::stability_findings& stability)
{
    json shares = json::array();
    for (const analysis::vertex_share& v : stability.shares)
        shares.push_back({{"label", v.label}, {"share", v.share}});
    json entry{{"samples", stability.core_sizes.size()},
        {"min_core_size", stability.min_core_size},
        {"max_core_size", stability.max_core_size},
        {"core_sizes", stability.core_sizes}, {"shares", std::move(shares)}};
    for (const auto& [kind, share] : stability.kinds)
        entry["kinds"][name_of(kind)] = share;
    return entry;
}

json json_of(const analysis::significance_findings& test)
{
    return {{"samples", test.null_statistics.size()},
        {"rewirable", test.rewirable}, {"statistic", test.statistic},
        {"p_value", test.p_value}, {"null_statistics", test.null_statistics},
        {"null_core_sizes", test.null_core_sizes},
        {"core_size", test.core_size}, {"core_members", test.members}};
}

json json_of(const analysis::compared_method& row)
{
    json entry{{"method", row.method.name},
        {"core",
            json_of(static_cast<const boost::graph::core_periphery_result&>(
                row.fit))},
        {"fit", json_of(row.fit)}, {"overlap", row.overlap}};
    if (row.greedy_clique)
        entry["greedy_clique"] = *row.greedy_clique;
    entry["log_likelihood"] = row.log_likelihood;
    entry["kind"] = name_of(row.judgement.kind);
    entry["chosen_by_auto"] = row.chosen_by_auto;
    return entry;
}

json json_of(const analysis::source_findings& source)
{
    json alternatives = json::array();
    for (const io::alternative& other : source.alternatives)
        alternatives.push_back(
            {{"why", other.why}, {"options", other.options}});
    return {{"format", source.format_name}, {"alternatives", alternatives}};
}

json json_of(const boost::graph::block_probabilities& chance)
{
    return {{"p_cc", chance.core}, {"p_cp", chance.between},
        {"p_pp", chance.periphery}};
}

const char* verdict_name(boost::graph::block_model_verdict verdict)
{
    using kind = boost::graph::block_model_verdict;
    switch (verdict)
    {
    case kind::core:
        return "core";
    case kind::nothing_to_fit:
        return "nothing-to-fit";
    case kind::no_core:
        return "no-core";
    case kind::split_by_degree:
        return "split-by-degree";
    case kind::start_restored:
        return "start-restored";
    case kind::cluster_apart:
        return "cluster-apart";
    case kind::two_sided:
        return "two-sided";
    }
    return "";
}

json json_of(const boost::graph::block_model_result& fit)
{
    json entry = json::object();
    if (fit.layers.size() == 1)
        entry = json_of(fit.layers[0]);
    else
        for (const auto& layer : fit.layers)
            entry["layers"].push_back(json_of(layer));
    entry.update({{"core_fraction", fit.core_fraction},
        {"verdict", verdict_name(fit.verdict)}, {"start_size", fit.start_size},
        {"start_kept", fit.start_kept}, {"sweeps", fit.sweeps},
        {"converged", fit.converged}, {"kind", name_of(fit.judgement.kind)},
        {"overconfident", fit.judgement.overdispersed()}});
    return entry;
}

json json_of(const boost::graph::tiers_result& tiering)
{
    json tiers = json::array();
    for (const auto& tier : tiering.tiers)
        tiers.push_back({{"size", tier.size}, {"density", tier.density},
            {"edges", tier.edges}, {"mean_degree", tier.mean_degree}});
    return tiers;
}

json json_of(const analysis::assessment_findings& judged)
{
    return {{"kind", name_of(judged.kind)},
        {"beyond_degrees", judged.beyond_degrees()},
        {"tiers", json_of(judged.tiering)},
        {"tiers_capped", judged.tiering.capped},
        {"sharp_boundary", judged.sharp_boundary()},
        {"block_size", judged.block_size}, {"gain", judged.gain},
        {"gain_beyond_degrees", judged.gain_beyond_degrees},
        {"sharpness", judged.sharpness}};
}

json json_of(
    const std::vector<std::vector<boost::graph::tiers_result::cell>>& between)
{
    json rows = json::array();
    for (const auto& row : between)
    {
        rows.push_back(json::array());
        for (const auto& cell : row)
            rows.back().push_back(
                {{"links", cell.links}, {"density", cell.density},
                    {"weight", cell.weight}, {"flow", cell.flow}});
    }
    return rows;
}

json json_of(const analysis::group_findings& found)
{
    json groups = json::array();
    for (std::size_t g = 0; g < found.groups.size(); ++g)
    {
        const auto& group = found.groups[g];
        groups.push_back({{"group", g + 1}, {"size", group.size},
            {"core_size", group.core_size}, {"quality", group.quality},
            {"p_value", found.tested ? json(group.p_value) : json()},
            {"significant", group.significant},
            {"core_members", found.cores[g]}});
    }
    return groups;
}

json json_of(const analysis::rich_club_findings& curve)
{
    json clubs = json::array();
    for (const auto& club : curve.clubs)
    {
        clubs.push_back({{"degree", club.degree}, {"vertices", club.vertices},
            {"edges", club.edges}, {"coefficient", club.coefficient}});
        // NaN is written as null.
        if (curve.samples != 0)
            clubs.back().update({{"null_mean", club.null_mean},
                {"null_low", club.null_low}, {"null_high", club.null_high},
                {"normalized", club.normalized}, {"p_value", club.p_value}});
    }
    return clubs;
}

void add_windows(json& all, const analysis::time_findings& time)
{
    for (std::size_t w = 0; w < time.windows.size(); ++w)
    {
        const analysis::window_findings& window = time.windows[w];
        const std::optional<double> turnover = time.turnover(w);
        json entry{{"name", window.name}, {"vertices", window.vertices},
            {"edges", window.edges}, {"core", json_of(window.core)},
            {"entered", window.entered}, {"left", window.left},
            {"turnover", turnover ? json(*turnover) : json()}};
        entry["core"]["members"] = window.members;
        if (!window.members_by_mode.empty())
            entry["core"]["modes"] = window.members_by_mode;
        if (time.has_times)
            entry.update({{"start", window.start}, {"end", window.end}});
        if (time.chain)
            entry["block_model"]
                = json_of(time.chain->snapshots[w].link_chances);
        if (time.has_tiers)
            entry.update({{"tiers", json_of(window.tiering)},
                {"between", json_of(window.tiering.between)}});
        all["windows"].push_back(std::move(entry));
    }
    if (const auto& fit = time.chain)
        all["chain"] = {{"entering", fit->entering}, {"leaving", fit->leaving},
            {"arriving_in_core", fit->arriving_in_core},
            {"evidence", fit->evidence}, {"kind", name_of(fit->judgement.kind)},
            {"overconfident", fit->judgement.overdispersed()},
            {"sweeps", fit->sweeps}, {"converged", fit->converged}};
}

void add_own_findings(json& all, const analysis::method_findings& own)
{
    if (own.objective)
        all["objective"] = own.objective->value;
    if (own.block_model)
        all["block_model"] = json_of(*own.block_model);
    if (!own.groups)
        return;
    all["groups"] = json_of(*own.groups);
    all["group_test"] = {
        {"samples", own.groups->samples}, {"threshold", own.groups->threshold}};
}

} // namespace

void write_json(std::ostream& out, const findings& found, const spelling& spell)
{
    json all{{"schema", 1}, {"method", found.method.name},
        {"vertices", found.vertices}, {"edges", found.edges},
        {"max_coreness", found.max_coreness}, {"core", json_of(found.core)}};
    all["core"]["members"] = found.members;
    if (!found.members_by_mode.empty())
        all["core"]["modes"] = found.members_by_mode;
    if (found.clique)
        all["clique"] = json_of(*found.clique);
    for (const analysis::layer_findings& layer : found.layers)
        all["layers"].push_back({{"name", layer.name}, {"edges", layer.edges},
            {"max_coreness", layer.max_coreness},
            {"core_density", layer.core_density}});
    if (found.fit)
        all["fit"] = json_of(*found.fit);
    if (found.stability)
        all["stability"] = json_of(*found.stability);
    if (found.significance)
        all["null_model"] = json_of(*found.significance);
    for (const analysis::compared_method& row : found.comparison)
        all["comparison"].push_back(json_of(row));
    if (found.seed)
        all["seed"] = *found.seed;
    all["warnings"] = json::array();
    for (const analysis::message& warning : found.warnings)
        all["warnings"].push_back(warning.text(spell));
    if (!found.source.format_name.empty())
        all["reading"] = json_of(found.source);
    add_own_findings(all, found.own);
    if (found.rossa)
        all["rossa"] = {{"centralization", found.rossa->centralization}};
    if (found.rich_club)
        all["rich_club"] = json_of(*found.rich_club);
    if (found.own.assessment)
    {
        const analysis::assessment_findings& judged = *found.own.assessment;
        json& entry = all["assessment"] = json_of(judged);
        entry["statement"] = statement_of(found);
        entry["core_tiers"] = judged.core_tiers;
        if (const auto& second = judged.runner_up; second.has_core())
            entry["runner_up"] = {{"kind", name_of(second.kind)},
                {"size", second.block_size},
                {"members", judged.runner_up_members}, {"gain", second.gain}};
        entry["between"] = json_of(judged.tiering.between);
    }
    if (found.over_time)
        add_windows(all, *found.over_time);
    for (const analysis::named_value& each : found.settings_used)
        all["settings"][each.name] = std::visit(
            [](const auto& value) { return json(value); }, each.value);
    out << for_terminal(
        all.dump(-1, ' ', false, json::error_handler_t::replace))
        << '\n';
}

} // namespace core_periphery::report
