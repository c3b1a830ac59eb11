// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method "auto". It is where all warnings lead, so it names no other.

#include "../layer_views.hpp"
#include "table.hpp"

#include <boost/graph/core_periphery/assess_core.hpp>
#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/core_periphery_tiers.hpp>
#include <boost/graph/core_periphery/judge_core.hpp>
#include <boost/graph/core_periphery/multiplex_assess_core.hpp>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

// With nothing more to tell apart, the tiers are the core and the periphery,
// rather than a second opinion on that boundary.
bg::tiers_result tiers_of_split(const labelled_graph& graph,
    const std::vector<char>& in_core, std::vector<double>& tier)
{
    const bg::fit_result fit
        = bg::core_periphery_fit(graph.pairs, in_core.data());
    bg::tiers_result result;
    const auto add = [&](std::size_t size, std::size_t edges, double density)
    {
        if (size != 0)
            result.tiers.push_back({size, edges, density,
                static_cast<double>(2 * edges + fit.between_edges)
                    / static_cast<double>(size)});
    };
    add(fit.core_size, fit.core_edges, fit.core_density);
    add(fit.periphery_size, fit.periphery_edges, fit.periphery_density);
    for (std::size_t v = 0; v < tier.size(); ++v)
        tier[v]
            = in_core[v] != 0 ? 1 : static_cast<double>(result.tiers.size());
    return result;
}

} // namespace

partition find_by_assessment(const task& given)
{
    const bg::core_periphery_options& options = given.asked.options;
    std::vector<char> in_core(num_vertices(given.graph.pairs));
    const layer_views layers(given.graph);
    assessment_findings assessment{layers.graphs.size() > 1
            ? bg::multiplex_assess_core(
                layers.graphs, in_core.data(), layers.indices, options)
            : bg::assess_core(given.graph.pairs, in_core.data(), options),
        {}};

    std::vector<double> tier(in_core.size());
    if (assessment.has_core())
        assessment.tiering
            = bg::core_periphery_tiers(given.graph.pairs, tier.data(), options);
    if (assessment.tiering.tiers.size() <= 2 && !assessment.tiering.capped)
        assessment.tiering = tiers_of_split(given.graph, in_core, tier);

    std::vector<double> inwardness(tier.size());
    std::transform(
        tier.begin(), tier.end(), inwardness.begin(), std::negate<>());
    partition found = partition_of(given, in_core, inwardness);
    found.scores.push_back({"tier", std::move(tier), column_type::integer});
    found.own.objective
        = {likelihood_of(given, found.core), likelihood_meaning};
    if (!assessment.converged && assessment.has_core())
        found.warnings.push_back(blocks_have_not_converged());
    found.own.assessment = std::move(assessment);
    return found;
}

bg::core_judgement judgement_of(
    const task& given, const std::vector<vertex_id>& core)
{
    const std::vector<char> in_core = membership(given.graph, core);
    const layer_views layers(given.graph);
    return layers.graphs.size() > 1 ? bg::multiplex_judge_core(layers.graphs,
               in_core.data(), layers.indices, given.asked.options)
                                    : bg::judge_core(given.graph.pairs,
                                        in_core.data(), given.asked.options);
}

} // namespace core_periphery::analysis
