// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What was found about each vertex, with the graph that it was found on.

#ifndef CORE_PERIPHERY_ANALYSIS_VERTEX_FINDINGS_HPP
#define CORE_PERIPHERY_ANALYSIS_VERTEX_FINDINGS_HPP

#include <core_periphery/analysis/labelled_graph.hpp>

namespace core_periphery::analysis
{

enum class column_type
{
    boolean,
    integer,
    real
};

// A number for each vertex that only some methods or settings give.
struct vertex_scores
{
    std::string name;
    std::vector<double> values;
    column_type type = column_type::real;
};

// The vertices of window_findings by their numbers.
struct window_vertices
{
    std::vector<vertex_id> core;
    std::vector<vertex_id> entered;
    std::vector<vertex_id> left;
    // By the numbers of window_graph; window_columns has them by the network's.
    std::vector<vertex_scores> scores;
};

// Below extent::vertices, only core and clique are sure to be filled.
struct vertex_findings
{
    // These three list vertices in rank order. The core leads the ranking.
    std::vector<vertex_id> core;
    std::vector<vertex_id> clique;
    std::vector<vertex_id> by_rank;

    // The rest are by vertex.
    std::vector<boost::graph::vertex_profile> profile;
    // For a multiplex, the mean over the layers.
    std::vector<double> coreness;
    // Only at extent::figures.
    std::vector<double> persistence;
    std::vector<bool> in_clique;
    std::vector<vertex_scores> scores;

    // Over time, one for each window. The rest is then about the lasting core.
    std::vector<window_vertices> windows;

    // By arcs in and out if directed, and by strength if weighted.
    std::vector<vertex_scores> core_numbers = {};

    // Such as "core_share"; null if there are none of that name.
    const std::vector<double>* scores_named(const std::string& name) const;
};

struct full_findings
{
    findings whole;
    labelled_graph graph;
    vertex_findings vertices;
};

struct vertex_column
{
    std::string name;
    column_type type;
    std::function<double(vertex_id)> value;
};

// The numbers of the CSV and the GraphML. They refer to `found`, which must
// reach extent::vertices.
std::vector<vertex_column> vertex_columns(const full_findings& found);

// The numbers of the CSV over time, for all vertices in one window. A method's
// score is NaN for a vertex that it has not seen there.
std::vector<vertex_scores> window_columns(
    const full_findings& found, std::size_t window);

} // namespace core_periphery::analysis

#endif
