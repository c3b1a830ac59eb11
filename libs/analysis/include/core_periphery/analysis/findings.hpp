// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What was found about a network as a whole. Vertices appear by their labels.

#ifndef CORE_PERIPHERY_ANALYSIS_FINDINGS_HPP
#define CORE_PERIPHERY_ANALYSIS_FINDINGS_HPP

#include <core_periphery/analysis/message.hpp>
#include <core_periphery/analysis/methods.hpp>
#include <core_periphery/analysis/settings.hpp>
#include <core_periphery/analysis/window_findings.hpp>
#include <core_periphery/io/network.hpp>

#include <boost/graph/core_periphery/block_model_result.hpp>
#include <boost/graph/core_periphery/kojaku_masuda_result.hpp>
#include <boost/graph/core_periphery/results.hpp>
#include <boost/graph/core_periphery/rich_club_point.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace core_periphery::analysis
{

struct source_findings
{
    // For the caller to fill, if the writers are to name them.
    std::vector<std::string> files;
    // For people, such as "edge list".
    std::string format;
    // What the simple undirected graph leaves out.
    std::size_t loops = 0;
    std::size_t repeats = 0;
    bool ignored_weights = false;
    bool ignored_direction = false;
    // As io::format_name gives it. Empty leaves `reading` out of the JSON.
    std::string format_name = {};
    // From reading the network, and from choosing its layers and edges.
    std::vector<io::note> notes = {};
    std::vector<io::alternative> alternatives = {};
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
    // For "auto", whose samples leave out edges: the share of each kind.
    std::vector<std::pair<boost::graph::core_kind, double>> kinds = {};
};

struct compared_method
{
    analysis::method method;
    boost::graph::fit_result fit;
    std::optional<std::size_t> greedy_clique;
    // The vertices shared with the core of each compared method, in order.
    std::vector<std::size_t> overlap;
    // Of this core's two blocks over that of one block, in nats.
    double log_likelihood = 0;
    boost::graph::core_judgement judgement = {};
    // Whether "auto" gives this very core.
    bool chosen_by_auto = false;
};

struct significance_findings : boost::graph::significance_result
{
    // Of the core that was tested, whose ties went at random.
    std::vector<std::string> members;
    bool is_reported_core = true;
};

// What a method maximises.
struct objective
{
    double value = 0;
    std::string meaning;
};

struct group_findings : boost::graph::kojaku_masuda_result
{
    std::size_t samples = 0;
    // The members of each group's core, in rank order.
    std::vector<std::vector<std::string>> cores;
};

struct assessment_findings : boost::graph::assessment_result
{
    // As core_and_tiers_result has them.
    boost::graph::tiers_result tiering;
    std::size_t core_tiers = 0;
    std::vector<std::string> runner_up_members = {};
};

// What only some methods have.
struct method_findings
{
    std::optional<analysis::objective> objective;
    std::optional<boost::graph::block_model_result> block_model;
    std::optional<group_findings> groups;
    std::optional<assessment_findings> assessment = {};
};

struct rossa_findings
{
    double centralization = 0;
    // The persistence after each linked vertex has joined.
    std::vector<double> profile;
};

struct rich_club_findings
{
    // By degree, from 0.
    std::vector<boost::graph::rich_club_point> clubs;
    // Without any, the curve is not normalised.
    std::size_t samples = 0;
};

struct findings
{
    source_findings source;
    analysis::method method;
    // Whether the method took these into account.
    bool weighted = false;
    bool directed = false;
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
    std::optional<significance_findings> significance;
    std::vector<compared_method> comparison;
    method_findings own;
    std::optional<rossa_findings> rossa;
    std::optional<rich_club_findings> rich_club;
    // Those among the source's notes come first.
    std::vector<message> warnings;
    // The vertices without an edge.
    std::size_t isolated = 0;
    // Set over time. The core above is then the lasting one, and the counts and
    // the fit are of the pairs linked at any time.
    std::optional<time_findings> over_time;
    // What screen_core says of the core, where it was asked.
    std::optional<boost::graph::core_judgement> screening = {};
    // Set with a comparison: the answer of "auto".
    std::optional<boost::graph::core_judgement> auto_choice = {};
    // As settings_in_force gives them.
    std::vector<named_value> settings_used = {};
    // With two modes, the vertices of each, and its members of the core. All
    // densities then count only the pairs that can be linked.
    std::vector<std::size_t> mode_sizes = {};
    std::vector<std::vector<std::string>> members_by_mode = {};
};

} // namespace core_periphery::analysis

#endif
