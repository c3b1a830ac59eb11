// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From lists of edges to the graphs that the algorithms take.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_MAKE_GRAPHS_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_MAKE_GRAPHS_HPP

#include <core_periphery/analysis/labelled_graph.hpp>

namespace core_periphery::analysis
{

// On the vertices below n.
layer_graph make_layer(io::layer layer, std::size_t n, const settings& asked);

// Frees the edges as it goes, and notes what the graphs leave out.
labelled_graph make_graphs(io::network net, const settings& asked);

} // namespace core_periphery::analysis

#endif
