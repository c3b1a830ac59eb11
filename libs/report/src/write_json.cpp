// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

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
    return {{"samples", stability.core_sizes.size()},
        {"min_core_size", stability.min_core_size},
        {"max_core_size", stability.max_core_size},
        {"core_sizes", stability.core_sizes}, {"shares", std::move(shares)}};
}

json json_of(const boost::graph::significance_result& test)
{
    return {{"samples", test.null_statistics.size()},
        {"rewirable", test.rewirable}, {"statistic", test.statistic},
        {"p_value", test.p_value}, {"null_statistics", test.null_statistics},
        {"null_core_sizes", test.null_core_sizes}};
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

} // namespace

void write_json(std::ostream& out, const findings& found, const spelling& spell)
{
    json all{{"schema", 1}, {"method", found.method.name},
        {"vertices", found.vertices}, {"edges", found.edges},
        {"max_coreness", found.max_coreness}, {"core", json_of(found.core)}};
    all["core"]["members"] = found.members;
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
    out << for_terminal(
        all.dump(-1, ' ', false, json::error_handler_t::replace))
        << '\n';
}

} // namespace core_periphery::report
