// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Settles all that is needed to read the rows of an edge table.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_EDGE_LAYOUT_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_EDGE_LAYOUT_HPP

#include "tables/columns/edge_columns.hpp"
#include "tables/header/sampled_table.hpp"

namespace core_periphery::io::detail
{

struct edge_layout
{
    edge_columns columns;
    bool multiplex = false; // whether the rows start with their layer

    // What only the whole file can settle.
    std::optional<sample_row> first_edge; // if it might be a header
    bool marked_edges_fit = false; // whether the sampled ones link known labels
    std::vector<candidate> if_all_pairs;
};

edge_layout lay_out_edges(
    const sampled_table& table, const read_options& options, remarks& said);

} // namespace core_periphery::io::detail

#endif
