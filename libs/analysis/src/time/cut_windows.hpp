// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Shares a network's edges out among its windows.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_CUT_WINDOWS_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_CUT_WINDOWS_HPP

#include <core_periphery/analysis/labelled_graph.hpp>

namespace core_periphery::analysis
{

// The windows are the layers, or are cut by the edges' times. Leaves all edges
// in one layer of the network, and adds its notes there.
timed_edges cut_windows(io::network& net, const settings& asked);

} // namespace core_periphery::analysis

#endif
