// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A network and settings in, findings out.
//
// Throws refusal, or its kind bad_settings, where there is no answer;
// std::invalid_argument where io cannot choose the layers or edges; and
// boost::graph::operation_cancelled.

#ifndef CORE_PERIPHERY_ANALYSIS_ANALYSE_HPP
#define CORE_PERIPHERY_ANALYSIS_ANALYSE_HPP

#include <core_periphery/analysis/settings.hpp>
#include <core_periphery/analysis/vertex_findings.hpp>
#include <core_periphery/io/network.hpp>

namespace core_periphery::analysis
{

// Move the network in: its edges are freed as the graphs are built.
full_findings analyse(io::network net, const settings& asked);

// The same in two steps. The first keeps the layers and edges that are asked
// for, and builds the graphs.
labelled_graph prepare(io::network net, const settings& asked);

// The graph is either prepared with these settings, or made of a simple_graph.
full_findings analyse(labelled_graph graph, const settings& asked);

// Takes findings as far as settings::up_to would have, and repeats neither
// samples nor search. The settings are those that they were found with.
void extend(full_findings& found, const settings& asked, extent up_to);

// For settings::partition. Refuses a label that no vertex has, or several.
std::vector<vertex_id> vertices_labelled(
    const io::network& net, const std::vector<std::string>& labels);

} // namespace core_periphery::analysis

#endif
