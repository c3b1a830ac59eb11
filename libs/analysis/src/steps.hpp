// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The steps of an analysis. Each adds to what those before it have found.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_STEPS_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_STEPS_HPP

#include "methods/table.hpp"

#include <core_periphery/analysis/detail/own_steps.hpp>

namespace core_periphery::analysis
{

// Moves the library's own ways to ask for a pattern, a null model or direction
// into the settings' fields, where the method takes them.
settings with_options_adopted(settings asked);

// Whether a method that has this among its own settings is to run.
bool owner_runs(const std::string& name, const settings& asked);

std::vector<std::string> labels_of(
    const labelled_graph& graph, const std::vector<vertex_id>& vertices);

void add_counts(full_findings& found, const settings& asked);
// With its fit, and the doubts about it.
void add_core(full_findings& found, const settings& asked);
void add_layer_densities(full_findings& found);
// Orders the periphery too, unless that has been done.
void rank_all(full_findings& found, const settings& asked);
void add_coreness(full_findings& found, const settings& asked);
// Those by direction and by weight that the settings ask for.
std::vector<vertex_scores> core_number_columns(
    const labelled_graph& graph, const settings& asked);
void add_greedy_clique(full_findings& found, const settings& asked);
void add_rossa_profile(full_findings& found, const settings& asked);
void add_rich_club_curve(full_findings& found, const settings& asked);
void add_comparison(full_findings& found, const settings& asked);
void add_windows(full_findings& found, const settings& asked);
// After that: those in the core in more than half of the windows that have
// edges.
partition lasting_core(const full_findings& found, const task& given);
// The greedy clique stands unless the search finds a larger one.
void search_for_clique(full_findings& found, const settings& asked);

} // namespace core_periphery::analysis

#endif
