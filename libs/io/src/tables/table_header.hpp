// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the row that names an edge table's columns.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_TABLE_HEADER_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_TABLE_HEADER_HPP

#include "tables/table_sample.hpp"

namespace core_periphery::io::detail
{

enum class column_role
{
    none,
    source,
    target,
    weight,
    layer
};

// What a column of this name holds, whatever its case and punctuation.
column_role role_of(std::string_view name);

bool names_source_and_target(const std::vector<std::string>& names);

struct table_header
{
    std::vector<std::string> names; // by column; empty without a header
    const sample_row* row = nullptr; // none if the names are from a comment
    std::size_t first_edge = 0; // among the sample's rows
};

table_header find_header(const table_sample& sample, network_builder& out);

} // namespace core_periphery::io::detail

#endif
