// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weighs which two columns hold the ends of the edges.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_END_COLUMNS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_END_COLUMNS_HPP

#include "tables/columns/edge_columns.hpp"
#include "tables/header/sampled_table.hpp"

namespace core_periphery::io::detail
{

// Returns `options` with what the evidence adds to them. `columns` are those
// that `options` give alone. Fails if no two columns could be ends.
read_options weigh_ends(const sampled_table& table, const edge_columns& columns,
    const read_options& options, remarks& said);

} // namespace core_periphery::io::detail

#endif
