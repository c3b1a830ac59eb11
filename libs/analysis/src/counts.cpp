// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What is counted in the same way for every method.

#include "layer_views.hpp"
#include "steps.hpp"

#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/multiplex_coreness.hpp>
#include <boost/range/iterator_range_core.hpp>

namespace core_periphery::analysis
{

namespace
{

std::size_t max_coreness_of(const boost::simple_graph& g, const settings& asked)
{
    return boost::graph::coreness(
        g, boost::dummy_property_map(), asked.options);
}

} // namespace

void add_counts(full_findings& found, const settings& asked)
{
    const labelled_graph& graph = found.graph;
    found.whole.vertices = num_vertices(graph.pairs);
    found.whole.edges = num_edges(graph.pairs);
    found.whole.max_coreness = max_coreness_of(graph.pairs, asked);
    if (!graph.mode.empty())
        for (const int mode : {0, 1})
            found.whole.mode_sizes.push_back(
                std::count(graph.mode.begin(), graph.mode.end(), mode));
    if (graph.layers.size() > 1)
        for (const layer_graph& layer : graph.layers)
            found.whole.layers.push_back({layer.name, num_edges(layer.graph),
                max_coreness_of(layer.graph, asked)});
}

void add_layer_densities(full_findings& found)
{
    const auto size = static_cast<double>(found.vertices.core.size());
    if (found.whole.layers.empty() || size < 2)
        return;
    const std::vector<char> in_core
        = membership(found.graph, found.vertices.core);
    for (std::size_t l = 0; l < found.whole.layers.size(); ++l)
    {
        const layer_graph& layer = found.graph.layers[l];
        double arcs = 0;
        for (vertex_id v = 0; v < layer.shared.size(); ++v)
            if (in_core[layer.shared[v]] != 0)
                for (const vertex_id u : boost::make_iterator_range(
                         adjacent_vertices(v, layer.graph)))
                    arcs += in_core[layer.shared[u]];
        found.whole.layers[l].core_density = arcs / (size * (size - 1));
    }
}

void add_coreness(full_findings& found, const settings& asked)
{
    std::vector<double> coreness(found.whole.vertices);
    const layer_views layers(found.graph);
    if (layers.graphs.size() > 1)
        boost::graph::multiplex_coreness(
            layers.graphs, coreness.data(), layers.indices, asked.options);
    else
        boost::graph::coreness(
            found.graph.pairs, coreness.data(), asked.options);
    found.vertices.core_numbers = core_number_columns(found.graph, asked);
    found.vertices.coreness = std::move(coreness);
}

} // namespace core_periphery::analysis
