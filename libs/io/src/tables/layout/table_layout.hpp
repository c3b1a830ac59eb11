// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weighs what the rows of a table stand for.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_LAYOUT_TABLE_LAYOUT_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_LAYOUT_TABLE_LAYOUT_HPP

#include "tables/header/sampled_table.hpp"
#include "tables/lists/adjacency_rows.hpp"
#include "tables/matrix/matrix_shape.hpp"

namespace core_periphery::io::detail
{

// What a file's name says of it.
struct table_name
{
    std::string path;
    std::string_view plain; // without folder and compression
    std::optional<file_format> format; // by its extension
};

// Whether an option gives a column a role that only a table of edges has.
bool asks_for_columns(const read_options& options);

// None for a table of vertices. `cells` is the sample as `matrix` speaks of it.
std::optional<file_format> weigh_layouts(const sampled_table& table,
    const table_sample& cells, const matrix_shape& matrix,
    const adjacency_shape& lists, const table_name& name,
    const read_options& options, remarks& said);

} // namespace core_periphery::io::detail

#endif
