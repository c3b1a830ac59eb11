// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Gives the columns of an edge table the roles that options and names ask for.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_COLUMN_ROLES_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_COLUMN_ROLES_HPP

#include "tables/columns/edge_columns.hpp"
#include "tables/header/sampled_table.hpp"

namespace core_periphery::io::detail
{

// By option, then by name, then from the left. Returns the columns left over.
std::string assign_roles(const sampled_table& table,
    const read_options& options, edge_columns& columns);

} // namespace core_periphery::io::detail

#endif
