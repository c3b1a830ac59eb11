// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Follows the tiers of weights, direction or two modes through the windows.

#include "../methods/cells.hpp"
#include "window_cores.hpp"

#include <boost/graph/core_periphery/sequence_core_and_tiers.hpp>

#include <algorithm>

namespace core_periphery::analysis
{

namespace
{

namespace bg = boost::graph;

bg::sequence_tiers_result follow_tiers(const labelled_graph& windows,
    const std::vector<double*>& tiers, const settings& asked)
{
    const layer_views views(windows);
    bg::core_periphery_options options = asked.options;
    options.directed = asked.directed;
    const boost::dummy_property_map none;
    const auto of_one_mode = [&](const auto& graphs, const auto& weights)
    {
        return bg::sequence_core_and_tiers(
            graphs, none, tiers, weights, views.indices, options);
    };
    const auto of_two_modes = [&](const auto& weights)
    {
        return bg::two_mode_sequence_core_and_tiers(views.graphs,
            windows.mode.data(), none, tiers, weights, views.indices, options);
    };
    if (!windows.mode.empty())
        return asked.weighted ? of_two_modes(views.weights)
                              : of_two_modes(bg::unweighted());
    if (!asked.directed)
        return of_one_mode(views.graphs, views.weights);
    std::vector<digraph> arcs;
    std::vector<boost::property_map<digraph, boost::edge_bundle_t>::type>
        weights;
    arcs.reserve(windows.layers.size());
    for (const layer_graph& layer : windows.layers)
        weights.push_back(
            get(boost::edge_bundle, arcs.emplace_back(arcs_of(layer))));
    return asked.weighted ? of_one_mode(arcs, weights)
                          : of_one_mode(arcs, bg::unweighted());
}

// Those with more links come first.
std::vector<vertex_id> first_tier(const layer_graph& layer, const double* tier)
{
    std::vector<vertex_id> core;
    for (vertex_id v = 0; v < layer.shared.size(); ++v)
        if (tier[v] == 1)
            core.push_back(v);
    std::stable_sort(core.begin(), core.end(),
        [&](vertex_id a, vertex_id b)
        { return degree(a, layer.graph) > degree(b, layer.graph); });
    for (vertex_id& v : core)
        v = layer.shared[v];
    return core;
}

} // namespace

void fit_windows_by_tiers(full_findings& found, const settings& asked)
{
    time_findings& time = *found.whole.over_time;
    labelled_graph windows;
    windows.mode = found.graph.mode;
    std::vector<double*> tiers;
    for (window_vertices& own : found.vertices.windows)
    {
        windows.layers.push_back(
            window_graph(found.graph, tiers.size(), asked));
        own.scores = {
            {"tier", std::vector<double>(windows.layers.back().shared.size()),
                column_type::integer}};
        tiers.push_back(own.scores[0].values.data());
    }
    const bg::sequence_tiers_result result
        = follow_tiers(windows, tiers, asked);

    time.has_tiers = true;
    for (std::size_t w = 0; w < tiers.size(); ++w)
    {
        const layer_graph& layer = windows.layers[w];
        const bg::core_and_tiers_result& own = result.snapshots[w];
        time.windows[w].vertices = num_vertices(layer.graph);
        time.windows[w].edges = num_edges(layer.graph);
        time.windows[w].core
            = static_cast<const bg::core_periphery_result&>(own);
        time.windows[w].tiering = own.tiering;
        if (own.core_size != 0)
            found.vertices.windows[w].core = first_tier(layer, tiers[w]);
    }
    static_cast<bg::core_judgement&>(found.whole.own.assessment.emplace())
        = result.judgement;
    if (!result.converged)
        found.whole.warnings.push_back(blocks_have_not_converged());
    if (!result.exceptions.empty())
        found.whole.warnings.push_back(
            doubt_about_windows(time, result.exceptions,
                result.judgement.has_core() ? "no core" : "a core"));
}

} // namespace core_periphery::analysis
