// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weighs whether a table lists all pairs, and a column says which are edges.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_TIE_COLUMN_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_TIE_COLUMN_HPP

#include "tables/columns/edge_columns.hpp"
#include "tables/header/sampled_table.hpp"

namespace core_periphery::io::detail
{

// Returns `options` with the weight column that the evidence adds to them.
read_options weigh_ties(const sampled_table& table, const edge_columns& columns,
    const read_options& options, const read_options& asked, remarks& said);

// The readings in which a spare column's zeros are no edges.
std::vector<candidate> tie_readings(const sampled_table& table,
    const edge_columns& columns, const read_options& options);

} // namespace core_periphery::io::detail

#endif
