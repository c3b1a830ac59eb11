// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../steps.hpp"

#include <core_periphery/analysis/vertex_findings.hpp>

#include <limits>

namespace core_periphery::analysis
{

std::vector<vertex_scores> window_columns(
    const full_findings& found, std::size_t window)
{
    const std::size_t n = found.whole.vertices;
    const window_vertices& own = found.vertices.windows.at(window);
    settings kept;
    kept.weighted = found.whole.weighted;
    kept.directed = found.graph.layers.front().arcs != nullptr;
    const layer_graph layer = window_graph(found.graph, window, kept);
    std::vector<vertex_scores> columns{
        {"in_core", std::vector<double>(n, 0), column_type::boolean},
        {"degree", std::vector<double>(n, 0), column_type::integer}};
    for (const vertex_id v : own.core)
        columns[0].values[v] = 1;
    for (vertex_id v = 0; v < layer.shared.size(); ++v)
        columns[1].values[layer.shared[v]]
            = static_cast<double>(degree(v, layer.graph));

    // An empty window has the same columns as the others.
    const std::vector<vertex_scores>* named = &own.scores;
    for (const window_vertices& other : found.vertices.windows)
        if (named->empty())
            named = &other.scores;
    for (const vertex_scores& scores : *named)
    {
        std::vector<double> values(n, std::numeric_limits<double>::quiet_NaN());
        for (vertex_id v = 0; v < layer.shared.size(); ++v)
            values[layer.shared[v]] = scores.values[v];
        columns.push_back({scores.name, std::move(values), scores.type});
    }

    // The chain also knows its members that have no edge in the window.
    if (const auto& chain = found.whole.over_time->chain)
    {
        const boost::graph::snapshot_result& fit = chain->snapshots[window];
        for (std::size_t i = 0; i < fit.core_size; ++i)
            columns[2].values[fit.core_indices[i]] = fit.core_probabilities[i];
    }
    if (const std::vector<char>& mode = found.graph.mode; !mode.empty())
    {
        columns.push_back(
            {"mode", std::vector<double>(n), column_type::integer});
        for (vertex_id v = 0; v < n; ++v)
            columns.back().values[v] = mode[v] + 1.0;
    }

    labelled_graph alone(found.graph.pairs);
    alone.layers = {layer};
    for (vertex_scores& numbers : core_number_columns(alone, kept))
        columns.push_back(std::move(numbers));
    return columns;
}

} // namespace core_periphery::analysis
