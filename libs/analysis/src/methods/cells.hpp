// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Hands a method the graph and the weights that the settings ask for. Of a
// multiplex it gets the pairs linked in any layer, without weights.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_CELLS_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_CELLS_HPP

#include "../layer_views.hpp"
#include "partition.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery/unweighted.hpp>

namespace core_periphery::analysis
{

inline boost::graph::core_periphery_options options_of(const settings& asked)
{
    namespace bg = boost::graph;
    bg::core_periphery_options options = asked.options;
    options.directed = false;
    options.pattern = asked.pattern == "full" ? bg::ideal_pattern::full
                                              : bg::ideal_pattern::diagonal;
    options.pairs_null = asked.pairs_null == "density"
        ? bg::expected_by::density
        : bg::expected_by::degrees;
    return options;
}

using digraph = boost::compressed_sparse_row_graph<boost::directedS,
    boost::no_property, double, boost::no_property, vertex_id, std::size_t>;

// Its bundles are the weights, where those were read.
inline digraph arcs_of(const layer_graph& layer)
{
    const edge_list& arcs = *layer.arcs;
    const std::size_t n = num_vertices(layer.graph);
    return arcs.weights.empty()
        ? digraph(boost::edges_are_unsorted_multi_pass, arcs.ends.begin(),
            arcs.ends.end(), n)
        : digraph(boost::edges_are_unsorted_multi_pass, arcs.ends.begin(),
            arcs.ends.end(), arcs.weights.begin(), n);
}

// Calls run(graph, weights, options) on the undirected graph.
template <class Run>
auto on_pairs(const task& given, const Run& run)
{
    const labelled_graph& graph = given.graph;
    const auto options = options_of(given.asked);
    return given.asked.weighted && graph.layers.size() == 1
        ? run(graph.pairs, layer_weight_map{graph.layers.data()}, options)
        : run(graph.pairs, boost::graph::unweighted(), options);
}

// Likewise, but on the arcs where direction counts.
template <class Run>
auto on_arcs_or_pairs(const task& given, const Run& run)
{
    if (!given.asked.directed)
        return on_pairs(given, run);
    const digraph g = arcs_of(given.graph.layers[0]);
    auto options = options_of(given.asked);
    options.directed = true;
    return given.asked.weighted ? run(g, get(boost::edge_bundle, g), options)
                                : run(g, boost::graph::unweighted(), options);
}

} // namespace core_periphery::analysis

#endif
