// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads the rows of an edge table whose columns are known, a block of text at
// a time. First all threads parse its pieces, and look up the labels that are
// known. Then one thread adds the rows and the new labels in file order, so the
// result is always the same, while another reads the next block.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EDGE_BLOCKS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EDGE_BLOCKS_HPP

#include "builder/network_builder.hpp"
#include "tables/columns/edge_columns.hpp"
#include "text/text_input.hpp"

namespace core_periphery::io::detail
{

struct row_tally
{
    std::uint64_t rows = 0;

    // Lines that start with # or % and are shaped like rows, as they were
    // taken.
    std::uint64_t marked_edges = 0;
    std::uint64_t marked_comments = 0;
};

// Adds the edges to `out`, and their ends to `labels`.
row_tally read_edge_blocks(text_input& in, network_builder& out,
    const edge_columns& columns, label_index& labels);

} // namespace core_periphery::io::detail

#endif
