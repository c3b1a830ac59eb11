// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads the rows of an edge table whose columns are known, a block of text at
// a time. First all threads parse its pieces, and look up the labels that are
// known. Then one thread adds the rows and the new labels in file order, so the
// result is always the same, while another reads the next block.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EDGES_EDGE_BLOCKS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EDGES_EDGE_BLOCKS_HPP

#include "builder/network_builder.hpp"
#include "tables/edges/edge_rows.hpp"
#include "text/text_input.hpp"

namespace core_periphery::io::detail
{

// Adds the edges to `out`, and their ends to `labels`.
row_tally read_edge_blocks(text_input& in, network_builder& out,
    const edge_columns& columns, label_index& labels);

} // namespace core_periphery::io::detail

#endif
