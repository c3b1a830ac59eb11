// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A network in the form that the methods take. Copies share the graphs.

#ifndef CORE_PERIPHERY_ANALYSIS_LABELLED_GRAPH_HPP
#define CORE_PERIPHERY_ANALYSIS_LABELLED_GRAPH_HPP

#include <core_periphery/analysis/findings.hpp>

#include <boost/graph/core_periphery/simple_graph.hpp>

#include <algorithm>
#include <functional>
#include <memory>

namespace core_periphery::analysis
{

// The edges as they were given, with their loops and repeats.
struct edge_list
{
    std::vector<std::pair<vertex_id, vertex_id>> ends;
    // Empty where weights do not count.
    std::vector<double> weights;
};

// One layer, on only the vertices that it needs.
struct layer_graph
{
    boost::simple_graph graph;
    // The network's number for each vertex, rising. Empty in a single layer.
    std::vector<vertex_id> shared = {};
    // Of a pair. Unset where the weights were not read.
    std::function<double(vertex_id, vertex_id)> weight = {};
    std::string name = {};
    // Set where direction counts.
    std::shared_ptr<const edge_list> arcs = {};

    vertex_id in_network(vertex_id v) const
    {
        return shared.empty() ? v : shared[v];
    }

    // The way back, for one of several layers or for a window.
    std::optional<vertex_id> own_number(vertex_id v) const
    {
        const auto place = std::lower_bound(shared.begin(), shared.end(), v);
        if (place == shared.end() || *place != v)
            return std::nullopt;
        return static_cast<vertex_id>(place - shared.begin());
    }
};

// The edges of a network that changes, in an order that makes those of each
// window one run.
struct timed_edges
{
    struct window : period
    {
        std::size_t first = 0;
        std::size_t last = 0;
    };

    edge_list edges;
    std::vector<window> windows;
};

struct labelled_graph
{
    labelled_graph() = default;

    // One layer without weights. The labels are the vertices' numbers.
    explicit labelled_graph(const boost::simple_graph& g)
        : label([](vertex_id v) { return std::to_string(v); }),
          pairs(g),
          layers{{g}}
    {
    }

    std::function<std::string(vertex_id)> label;
    // The pairs linked in any layer.
    boost::simple_graph pairs;
    std::vector<layer_graph> layers;
    source_findings source;
    // Each vertex's number in the network that was given. Empty where that is
    // its number here, as it is unless ties go by label.
    std::vector<vertex_id> given_numbers;
    // Set over time. The one layer then has the pairs linked at any time.
    std::shared_ptr<const timed_edges> over_time;
    // Set where the network is analysed as one of two modes: 0 for each vertex
    // of the first, and 1 for each of the second.
    std::vector<char> mode;

    vertex_id as_given(vertex_id v) const
    {
        return given_numbers.empty() ? v : given_numbers[v];
    }

    // `mode` by the numbers of a window_graph.
    std::vector<char> modes_in(const layer_graph& window) const
    {
        std::vector<char> own(mode.empty() ? 0 : window.shared.size());
        for (std::size_t v = 0; v < own.size(); ++v)
            own[v] = mode[window.shared[v]];
        return own;
    }
};

// Builds one window of graph.over_time, on the vertices that have an edge in
// it. The settings say whether it has weights and arcs.
layer_graph window_graph(const labelled_graph& graph, std::size_t window,
    const settings& asked = {});

} // namespace core_periphery::analysis

#endif
