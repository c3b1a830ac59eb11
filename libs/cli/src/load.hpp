// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From the files of a request to the graphs that the algorithms take.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_LOAD_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_LOAD_HPP

#include "request.hpp"

#include <core_periphery/io/network.hpp>
#include <core_periphery/report/findings.hpp>
#include <core_periphery/report/vertex_findings.hpp>

namespace core_periphery::cli
{

// Reads the files, and keeps the layers and edges that were asked for. Layers
// of weight 0 go, from asked.options too.
io::network read_requested(request& asked);

// Frees the edges as it goes, and notes in source what the graphs leave out.
report::labelled_graph make_graphs(
    io::network net, const request& asked, report::source_findings& source);

} // namespace core_periphery::cli

#endif
