// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method "auto". It is where all warnings lead, so it names no other.

#include "../layer_views.hpp"
#include "table.hpp"

#include <boost/graph/core_periphery/assess_core.hpp>
#include <boost/graph/core_periphery/core_periphery_tiers.hpp>
#include <boost/graph/core_periphery/judge_core.hpp>
#include <boost/graph/core_periphery/multiplex_assess_core.hpp>
#include <boost/range/iterator_range_core.hpp>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

using tier_list = std::vector<bg::tiers_result::tier>;

// The core and the tiers are two fits, and one answer must not contradict
// itself. So nobody outside the core stands in an earlier tier than a member:
// those who would are moved to the tier in which the core ends. Two tiers are
// the core and the periphery.
void align_with_core(std::vector<double>& tier, const bg::tiers_result& fitted,
    const std::vector<char>& in_core)
{
    const auto core_size = static_cast<std::size_t>(
        std::count(in_core.begin(), in_core.end(), 1));
    const bool is_one_split = fitted.tiers.size() <= 2 && !fitted.capped;
    double last = 0;
    for (std::size_t t = 0, inside = 0;
         t < fitted.tiers.size() && inside < core_size; ++t, ++last)
        inside += fitted.tiers[t].size;
    for (std::size_t v = 0; v < tier.size(); ++v)
        if (is_one_split)
            tier[v] = in_core[v] != 0 ? 1 : 2;
        else
            tier[v] = in_core[v] != 0 ? std::min(tier[v], last)
                                      : std::max(tier[v], last);
}

// Counts the tiers as they now are, and numbers them without gaps.
tier_list recount(
    const boost::simple_graph& g, std::vector<double>& tier, std::size_t most)
{
    tier_list all(most + 1);
    const std::vector<vertex_id> of(tier.begin(), tier.end());
    for (vertex_id v = 0; v < of.size(); ++v)
    {
        auto& own = all[of[v]];
        ++own.size;
        own.mean_degree += static_cast<double>(degree(v, g));
        for (const vertex_id u :
            boost::make_iterator_range(adjacent_vertices(v, g)))
            own.edges += u < v && of[u] == of[v];
    }
    tier_list kept;
    std::vector<double> number;
    for (auto& each : all)
    {
        if (const auto size = static_cast<double>(each.size); size > 0)
            kept.push_back({each.size, each.edges,
                2 * static_cast<double>(each.edges)
                    / std::max(size * (size - 1), 1.0),
                each.mean_degree / size});
        number.push_back(static_cast<double>(kept.size()));
    }
    for (std::size_t v = 0; v < of.size(); ++v)
        tier[v] = number[of[v]];
    return kept;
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
    bg::tiers_result& tiering = assessment.tiering;
    if (assessment.has_core())
        tiering
            = bg::core_periphery_tiers(given.graph.pairs, tier.data(), options);
    align_with_core(tier, tiering, in_core);
    tiering.tiers = recount(given.graph.pairs, tier, tiering.tiers.size() + 2);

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
