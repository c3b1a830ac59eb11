// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Fits the block model to all windows at once, with roles chained through time.

#include "../core_warnings.hpp"
#include "../steps.hpp"
#include "window_cores.hpp"

#include <boost/graph/core_periphery/sequence_block_model_partition.hpp>

#include <algorithm>
#include <tuple>

namespace core_periphery::analysis
{

namespace
{

// The likeliest first, and of equals the one with more links in the window.
std::vector<vertex_id> members_in_order(
    const boost::graph::snapshot_result& snapshot, const layer_graph& layer)
{
    std::vector<std::tuple<double, double, vertex_id>> standing;
    for (std::size_t i = 0; i < snapshot.core_size; ++i)
    {
        const auto v = static_cast<vertex_id>(snapshot.core_indices[i]);
        const auto own = layer.own_number(v);
        standing.emplace_back(-snapshot.core_probabilities[i],
            own ? -static_cast<double>(degree(*own, layer.graph)) : 0, v);
    }
    std::sort(standing.begin(), standing.end());
    std::vector<vertex_id> core(standing.size());
    std::transform(standing.begin(), standing.end(), core.begin(),
        [](const auto& member) { return std::get<vertex_id>(member); });
    return core;
}

void add_verdict(full_findings& found, bool assesses)
{
    time_findings& time = *found.whole.over_time;
    const boost::graph::core_judgement judged = time.chain->judgement;
    std::vector<message>& warnings = found.whole.warnings;
    if (!time.chain->converged)
        warnings.push_back(blocks_have_not_converged());
    if (!time.chain->exceptions.empty())
        warnings.push_back(doubt_about_windows(time, time.chain->exceptions,
            judged.has_core() ? "a cluster apart or two sides where the core is"
                              : "a core"));
    if (!assesses)
    {
        if (auto doubt = objection(judged))
            warnings.push_back(std::move(*doubt));
        return;
    }
    static_cast<boost::graph::core_judgement&>(
        found.whole.own.assessment.emplace())
        = judged;
    if (judged.has_core())
        return;
    // A model that was rejected has no figures worth giving.
    time.chain.reset();
    for (window_vertices& window : found.vertices.windows)
        window.scores.clear();
}

} // namespace

void fit_windows_chained(full_findings& found, const settings& asked)
{
    time_findings& time = *found.whole.over_time;
    std::vector<layer_graph> layers;
    std::vector<boost::simple_graph> graphs;
    std::vector<const vertex_id*> indices;
    std::vector<double*> probabilities;
    layers.reserve(time.windows.size());
    for (window_vertices& own : found.vertices.windows)
    {
        const layer_graph& layer = layers.emplace_back(
            window_graph(found.graph, layers.size(), asked));
        graphs.push_back(layer.graph);
        indices.push_back(layer.shared.data());
        own.scores
            = {{"probability", std::vector<double>(layer.shared.size())}};
        probabilities.push_back(own.scores[0].values.data());
    }
    const bool assesses = chosen_method(asked).has(method::assesses);
    const boost::dummy_property_map none;
    const boost::graph::sequence_result& chain = time.chain.emplace(assesses
            ? boost::graph::sequence_assess_core(
                graphs, none, probabilities, indices, asked.options)
            : boost::graph::sequence_block_model_partition(
                graphs, none, probabilities, indices, asked.options));

    for (std::size_t w = 0; w < layers.size(); ++w)
    {
        time.windows[w].vertices = num_vertices(graphs[w]);
        time.windows[w].edges = num_edges(graphs[w]);
        time.windows[w].core
            = static_cast<const boost::graph::core_periphery_result&>(
                chain.snapshots[w]);
        found.vertices.windows[w].core
            = members_in_order(chain.snapshots[w], layers[w]);
    }
    add_verdict(found, assesses);
}

} // namespace core_periphery::analysis
