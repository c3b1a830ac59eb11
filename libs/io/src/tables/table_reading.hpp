// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Decides from its first rows how delimited text is to be read.
//
// The questions come in turn: delimiter and quote (dialect), header, labels and
// margins of a matrix, layout, and the ends of the edges. Each forms its few
// candidates, adds up the evidence of signs.hpp for them, and lets weigh()
// choose. Once the rows are read, check/ compares the graph with the table.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_TABLE_READING_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_TABLE_READING_HPP

#include "tables/columns/edge_layout.hpp"
#include "tables/layout/table_layout.hpp"
#include "tables/vertices/vertex_table.hpp"

namespace core_periphery::io::detail
{

struct table_reading
{
    // May also be one that has a reader of its own, such as METIS.
    file_format format = file_format::edge_list;

    // Only the one that the format needs is set.
    edge_layout edges;
    matrix_shape matrix;
    adjacency_shape lists;

    remarks said;

    // Its first rows; null if they could not be split.
    std::shared_ptr<const sampled_table> table;
};

bool is_edge_table(std::optional<file_format> format);

// Takes nothing from the input. `format` is the one that is asked for, or that
// the file announces. Throws vertex_table_error for a table of vertices.
table_reading decide_reading(text_input& in, const table_name& name,
    std::optional<file_format> format, const read_options& options);

// Throws `fault` again, with the other readings that might get past it.
[[noreturn]] void fail_with_offers(const bad_input& fault,
    const table_reading& reading, const read_options& options);

} // namespace core_periphery::io::detail

#endif
