// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "methods/cells.hpp"
#include "steps.hpp"

#include <core_periphery/analysis/core_numbers.hpp>

#include <boost/graph/core_periphery/directed_coreness.hpp>
#include <boost/graph/core_periphery/strength_coreness.hpp>

namespace core_periphery::analysis
{

namespace
{

// Returns the largest.
double write_core_numbers(const layer_graph& layer, const std::string& measure,
    double* out, const boost::graph::core_periphery_options& options)
{
    namespace bg = boost::graph;
    const bool by_strength = measure == "strength";
    if (!by_strength && measure != "in" && measure != "out"
        && measure != "total")
        throw bad_settings("there are no core numbers by '" + measure + "'");
    if (by_strength ? !layer.weight : !layer.arcs)
        throw bad_settings(
            "the graph was not prepared for core numbers by '" + measure + "'");
    if (by_strength)
        return bg::strength_coreness(
            layer.graph, out, layer_weight_map{&layer}, options);

    const bg::counted_arcs counted = measure == "in" ? bg::counted_arcs::in
        : measure == "out"                           ? bg::counted_arcs::out
                                                     : bg::counted_arcs::total;
    return static_cast<double>(
        bg::directed_coreness(arcs_of(layer), out, counted, options));
}

} // namespace

std::vector<double> core_numbers(const labelled_graph& graph,
    const std::string& measure,
    const boost::graph::core_periphery_options& options)
{
    const bool is_multiplex = graph.layers.size() > 1;
    // prepare has left out the layers of weight 0.
    std::vector<double> weights = options.layer_weights;
    weights.erase(
        std::remove(weights.begin(), weights.end(), 0), weights.end());
    if (weights.empty() || !is_multiplex)
        weights.assign(graph.layers.size(), 1);

    std::vector<double> means(num_vertices(graph.pairs));
    double all_weights = 0;
    for (std::size_t l = 0; l < graph.layers.size(); ++l)
    {
        const layer_graph& layer = graph.layers[l];
        std::vector<double> own(num_vertices(layer.graph));
        const double largest
            = write_core_numbers(layer, measure, own.data(), options);
        const double unit
            = is_multiplex && options.normalize_layers && largest > 0 ? largest
                                                                      : 1;
        all_weights += weights.at(l);
        for (vertex_id v = 0; v < own.size(); ++v)
            means[layer.in_network(v)] += weights[l] * (own[v] / unit);
    }
    for (double& mean : means)
        mean /= all_weights;
    return means;
}

std::vector<vertex_scores> core_number_columns(
    const labelled_graph& graph, const settings& asked)
{
    const column_type count
        = graph.layers.size() > 1 ? column_type::real : column_type::integer;
    std::vector<vertex_scores> columns;
    const auto add = [&](const std::string& measure, column_type type)
    {
        columns.push_back({measure + "_coreness",
            core_numbers(graph, measure, asked.options), type});
    };
    if (asked.directed)
    {
        add("in", count);
        add("out", count);
    }
    if (asked.weighted)
        add("strength", column_type::real);
    return columns;
}

} // namespace core_periphery::analysis
