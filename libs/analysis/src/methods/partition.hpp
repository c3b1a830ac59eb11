// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What every method is given, and what it gives.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_PARTITION_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_PARTITION_HPP

#include <core_periphery/analysis/vertex_findings.hpp>

namespace core_periphery::analysis
{

struct task
{
    const labelled_graph& graph;
    const settings& asked;
    // Whether the order of the periphery is wanted too.
    bool ranks_all;
};

struct partition
{
    // Both in rank order. by_rank and profile are empty unless all are ranked.
    std::vector<vertex_id> core;
    std::vector<vertex_id> by_rank;
    std::vector<boost::graph::vertex_profile> profile;

    std::vector<vertex_scores> scores;
    method_findings own;
    std::vector<message> warnings;

    // The greedy clique, if the method has read it off the same ranking.
    std::optional<boost::graph::clique_result> greedy;
    std::vector<vertex_id> clique;
};

// For a method that only says who is in the core. Ranks the core first, then
// by falling key if there is one, then by falling degree.
partition partition_of(const task& given, const std::vector<char>& in_core,
    const std::vector<double>& key = {});

std::vector<char> membership(
    const labelled_graph& graph, const std::vector<vertex_id>& core);

// Of any core, under the block model.
double likelihood_of(const task& given, const std::vector<vertex_id>& core);
boost::graph::core_judgement judgement_of(
    const task& given, const std::vector<vertex_id>& core);
message blocks_have_not_converged();
constexpr const char* likelihood_meaning
    = "log-likelihood of two blocks over one, in nats";
constexpr const char* gain_meaning
    = "gain of two blocks over one, after the cost of naming them, in nats";

// Whether weights, direction or two modes count.
bool has_flows(const labelled_graph& graph, const settings& asked);

// Of the pairs linked in any layer.
boost::graph::fit_result fit_of(
    const labelled_graph& graph, const std::vector<vertex_id>& core);

// Reads a clique off a ranking that is known in full.
boost::graph::clique_result clique_by_rank(const boost::simple_graph& g,
    const std::vector<boost::graph::vertex_profile>& profile,
    std::vector<vertex_id>& out,
    const boost::graph::core_periphery_options& options);

std::vector<double> persistence_by_rank(const boost::simple_graph& g,
    const std::vector<boost::graph::vertex_profile>& profile,
    const boost::graph::core_periphery_options& options);

} // namespace core_periphery::analysis

#endif
