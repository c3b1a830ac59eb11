// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Core numbers by direction and by weight, of a prepared network.

#ifndef CORE_PERIPHERY_ANALYSIS_CORE_NUMBERS_HPP
#define CORE_PERIPHERY_ANALYSIS_CORE_NUMBERS_HPP

#include <core_periphery/analysis/labelled_graph.hpp>

namespace core_periphery::analysis
{

// One for each vertex, by the measure "in", "out", "total" or "strength". The
// graph must be prepared as directed for the first three, and as weighted for
// the last. The layers of a multiplex are averaged as for its coreness.
std::vector<double> core_numbers(const labelled_graph& graph,
    const std::string& measure,
    const boost::graph::core_periphery_options& options = {});

} // namespace core_periphery::analysis

#endif
