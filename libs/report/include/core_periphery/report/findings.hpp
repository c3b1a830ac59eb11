// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What was found about a network as a whole. Vertices appear by their labels.

#ifndef CORE_PERIPHERY_REPORT_FINDINGS_HPP
#define CORE_PERIPHERY_REPORT_FINDINGS_HPP

#include <boost/graph/core_periphery/results.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace core_periphery::report
{

// Of a list of members, the summary reads no more than this.
constexpr std::size_t labels_in_summary = 10;

struct source_findings
{
    std::vector<std::string> files;
    std::string format;
    // What the simple undirected graph leaves out.
    std::size_t loops = 0;
    std::size_t repeats = 0;
    bool ignored_weights = false;
    bool ignored_direction = false;
};

struct layer_findings
{
    std::string name;
    std::size_t edges = 0;
    std::size_t max_coreness = 0;
    double core_density = 0;
};

struct clique_findings : boost::graph::clique_result
{
    bool exact = false;
    bool in_every_layer = false;
    // In rank order.
    std::vector<std::string> members;
};

struct vertex_share
{
    std::string label;
    double share = 0;
};

struct stability_findings : boost::graph::stability_result
{
    // Of the vertices that were ever in the core, the highest share first.
    std::vector<vertex_share> shares;
};

struct compared_method
{
    std::string method;
    boost::graph::fit_result fit;
    std::optional<std::size_t> greedy_clique;
    // The vertices shared with the core of each compared method, in order.
    std::vector<std::size_t> overlap;
};

struct findings
{
    source_findings source;
    // As the command names it, such as "mcc-d".
    std::string method;
    // Set where something was drawn at random.
    std::optional<std::uint64_t> seed;
    // For a multiplex, of the pairs linked in any layer.
    std::size_t vertices = 0;
    std::size_t edges = 0;
    std::size_t max_coreness = 0;
    // Empty unless there are several.
    std::vector<layer_findings> layers;

    boost::graph::core_periphery_result core;
    // In rank order.
    std::vector<std::string> members;
    std::optional<boost::graph::fit_result> fit;
    std::optional<clique_findings> clique;
    std::optional<stability_findings> stability;
    std::optional<boost::graph::significance_result> significance;
    std::vector<compared_method> comparison;
    std::vector<std::string> warnings;
};

} // namespace core_periphery::report

#endif
