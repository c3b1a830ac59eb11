// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method "auto". It is where all warnings lead, so it names no other.

#include "../steps.hpp"
#include "cells.hpp"

#include <boost/graph/core_periphery/assessment_stability.hpp>
#include <boost/graph/core_periphery/core_and_tiers.hpp>
#include <boost/graph/core_periphery/judge_core.hpp>
#include <boost/graph/core_periphery/multiplex_assess_core.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cmath>
#include <random>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

// Makes the one of three calls that suits the network.
template <class OfLayers, class OfTwoModes, class OfOneMode>
auto on_network(const task& given, const OfLayers& of_layers,
    const OfTwoModes& of_two_modes, const OfOneMode& of_one_mode)
{
    if (given.graph.layers.size() > 1)
        return of_layers(layer_views(given.graph), given.asked.options);
    return given.graph.mode.empty() ? on_arcs_or_pairs(given, of_one_mode)
                                    : on_pairs(given, of_two_modes);
}

// By tier, and within one by strength if weights count.
std::vector<double> inwardness_of(const task& given, std::vector<double> tier)
{
    const boost::simple_graph& g = given.graph.pairs;
    std::vector<double> strength(tier.size());
    if (given.asked.weighted && given.graph.layers.size() == 1)
        for (const auto e : boost::make_iterator_range(edges(g)))
        {
            const vertex_id u = source(e, g), v = target(e, g);
            const double weight = given.graph.layers[0].weight(u, v);
            strength[u] += weight;
            strength[v] += weight;
        }
    // The logarithm of a double is within 750 of 0.
    for (vertex_id v = 0; v < tier.size(); ++v)
        tier[v]
            = std::clamp(std::log(strength[v]), -750.0, 750.0) - 2000 * tier[v];
    return tier;
}

} // namespace

bool has_flows(const labelled_graph& graph, const settings& asked)
{
    return asked.weighted || asked.directed || !graph.mode.empty();
}

partition find_by_assessment(const task& given)
{
    std::vector<char> in_core(num_vertices(given.graph.pairs));
    std::vector<double> tier(in_core.size());
    const bg::core_and_tiers_result result = on_network(
        given,
        [&](const layer_views& layers, const auto& options)
        {
            return bg::multiplex_core_and_tiers(layers.graphs, in_core.data(),
                tier.data(), layers.indices, options);
        },
        [&](const auto& g, auto weights, const auto& options)
        {
            return bg::two_mode_core_and_tiers(g, given.graph.mode.data(),
                in_core.data(), tier.data(), weights, options);
        },
        [&](const auto& g, auto weights, const auto& options)
        {
            return bg::core_and_tiers(
                g, in_core.data(), tier.data(), weights, options);
        });

    partition found = partition_of(given, in_core, inwardness_of(given, tier));
    found.scores.push_back({"tier", std::move(tier), column_type::integer});
    found.own.objective = has_flows(given.graph, given.asked)
        ? objective{result.gain, gain_meaning}
        : objective{likelihood_of(given, found.core), likelihood_meaning};
    if (!result.converged)
        found.warnings.push_back(blocks_have_not_converged());
    const std::vector<std::size_t>& second = result.runner_up.core_indices;
    found.own.assessment = {result, result.tiering, result.core_tiers,
        labels_of(given.graph, {second.begin(), second.end()})};
    return found;
}

stability_findings stability_of_assessment(
    const task& given, std::vector<double>& share)
{
    const settings& asked = given.asked;
    share.resize(num_vertices(given.graph.pairs));
    std::mt19937_64 generator(asked.seed);
    const bg::assessment_stability_result result = on_network(
        given,
        [&](const layer_views& layers, const auto& options)
        {
            return bg::multiplex_assessment_stability(layers.graphs,
                share.data(), asked.stability, generator, layers.indices,
                options);
        },
        [&](const auto& g, auto weights, const auto& options)
        {
            return bg::two_mode_assessment_stability(g, given.graph.mode.data(),
                share.data(), asked.stability, generator, weights, options);
        },
        [&](const auto& g, auto weights, const auto& options)
        {
            return bg::assessment_stability(
                g, share.data(), asked.stability, generator, weights, options);
        });
    stability_findings found{result, {}};
    using kind = bg::core_kind;
    for (const kind each : {kind::core, kind::gradient, kind::cluster,
             kind::two_sided, kind::none})
        found.kinds.push_back({each, result.share_of(each)});
    return found;
}

bg::core_judgement judgement_of(
    const task& given, const std::vector<vertex_id>& core)
{
    const std::vector<char> in_core = membership(given.graph, core);
    if (!given.graph.mode.empty())
        return bg::two_mode_judge_core(given.graph.pairs,
            given.graph.mode.data(), in_core.data(), given.asked.options);
    const layer_views layers(given.graph);
    return layers.graphs.size() > 1 ? bg::multiplex_judge_core(layers.graphs,
               in_core.data(), layers.indices, given.asked.options)
                                    : bg::judge_core(given.graph.pairs,
                                        in_core.data(), given.asked.options);
}

} // namespace core_periphery::analysis
