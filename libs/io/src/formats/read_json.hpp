// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_READ_JSON_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_READ_JSON_HPP

#include "builder/network_builder.hpp"
#include "cells/cell_table.hpp"
#include "text/text_input.hpp"

namespace core_periphery::io::detail
{

constexpr auto no_json_edges
    = "this JSON has no list of \"links\" or \"edges\", and no list of "
      "records; "
      "networkx's and D3's node-link data, the files of Cytoscape and "
      "VOSviewer, and pandas' to_json(orient=\"records\") are read";

// Reads a graph whose edges name a source and a target into `out`, and returns
// none. Of any other JSON it returns the lists, for the table reader.
std::optional<std::vector<named_table>> read_json_graph_or_lists(
    text_input& in, network_builder& out);

std::vector<named_table> read_json_lists(text_input& in);

} // namespace core_periphery::io::detail

#endif
