// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Runs what a request asks for, and gathers the findings.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_ANALYSIS_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_ANALYSIS_HPP

#include "request.hpp"

#include <core_periphery/report/findings.hpp>
#include <core_periphery/report/vertex_findings.hpp>

namespace core_periphery::cli
{

// found.layers must hold the layers' names. each is filled only if
// asked.needs_vertices().
void analyse(const report::labelled_graph& network, const request& asked,
    report::findings& found, report::vertex_findings& each);

// Adds found.comparison.
void compare_methods(const report::labelled_graph& network,
    const request& asked, report::findings& found);

// Of the pairs linked in any layer.
boost::graph::fit_result fit_of(const report::labelled_graph& network,
    const std::vector<report::vertex_id>& core);

} // namespace core_periphery::cli

#endif
