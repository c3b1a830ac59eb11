// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What was found about each vertex, with the graph that it was found on.

#ifndef CORE_PERIPHERY_REPORT_VERTEX_FINDINGS_HPP
#define CORE_PERIPHERY_REPORT_VERTEX_FINDINGS_HPP

#include <boost/graph/core_periphery/results.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace core_periphery::report
{

using vertex_id = std::uint32_t;

// One layer, on only the vertices that it needs.
struct layer_graph
{
    boost::simple_graph graph;
    // The network's number for each vertex, rising. Empty in a single layer.
    std::vector<vertex_id> shared;
    // Unset where the weights were not read.
    std::function<double(vertex_id, vertex_id)> weight;

    vertex_id in_network(vertex_id v) const
    {
        return shared.empty() ? v : shared[v];
    }
};

struct labelled_graph
{
    std::function<std::string(vertex_id)> label;
    // The pairs linked in any layer.
    boost::simple_graph pairs;
    std::vector<layer_graph> layers;
};

// All by vertex, but for by_rank.
struct vertex_findings
{
    std::vector<vertex_id> by_rank;
    std::vector<boost::graph::vertex_profile> profile;
    // For a multiplex, the mean over the layers.
    std::vector<double> coreness;
    std::vector<double> persistence;
    std::vector<bool> in_clique;
    // Empty unless stability was asked for.
    std::vector<double> core_share;
};

} // namespace core_periphery::report

#endif
