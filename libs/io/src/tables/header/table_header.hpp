// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the row that names a table's columns.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_HEADER_TABLE_HEADER_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_HEADER_TABLE_HEADER_HPP

#include "tables/evidence/weighing.hpp"
#include "tables/rows/table_sample.hpp"

namespace core_periphery::io::detail
{

struct table_header
{
    std::vector<std::string> names; // by column; empty without a header
    const sample_row* row = nullptr; // none if the names are from a comment
    std::size_t first_edge = 0; // among the sample's rows

    std::string_view name(std::size_t column) const
    {
        return column < names.size() ? names[column] : std::string_view();
    }
};

table_header find_header(
    const table_sample& sample, const read_options& options, remarks& said);

} // namespace core_periphery::io::detail

#endif
