// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Whether a network is analysed as one of two modes, and what follows from it.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_MODES_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_MODES_HPP

#include <core_periphery/analysis/labelled_graph.hpp>

namespace core_periphery::analysis
{

// The first setting in force that has no meaning for two modes.
std::optional<setting> setting_for_one_mode(const settings& asked);

// Whether two modes would be analysed as such.
bool heeds_modes(const settings& asked);

// Leaves net.mode empty, or as labelled_graph::mode must be, and notes why.
void settle_modes(io::network& net, const settings& asked);

// Of all pairs of vertices, once the modes are settled.
double share_of_linkable_pairs(const io::network& net);

// Empty for a graph of one mode.
std::vector<std::vector<std::string>> labels_by_mode(
    const labelled_graph& graph, const std::vector<vertex_id>& vertices);

} // namespace core_periphery::analysis

#endif
