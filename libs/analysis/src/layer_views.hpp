// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The layers, their index maps and their weight maps, as the library takes
// them.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_LAYER_VIEWS_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_LAYER_VIEWS_HPP

#include <core_periphery/analysis/labelled_graph.hpp>

namespace core_periphery::analysis
{

struct layer_weight_map
{
    using key_type = boost::simple_graph::edge_descriptor;
    using value_type = double;
    using reference = double;
    using category = boost::readable_property_map_tag;

    const layer_graph* layer;

    friend double get(const layer_weight_map& map, const key_type& e)
    {
        return map.layer->weight(
            source(e, map.layer->graph), target(e, map.layer->graph));
    }
};

struct layer_views
{
    std::vector<boost::simple_graph> graphs;
    std::vector<const vertex_id*> indices;
    std::vector<layer_weight_map> weights;

    explicit layer_views(const labelled_graph& network)
    {
        for (const layer_graph& layer : network.layers)
        {
            graphs.push_back(layer.graph);
            indices.push_back(layer.shared.data());
            weights.push_back({&layer});
        }
    }
};

} // namespace core_periphery::analysis

#endif
