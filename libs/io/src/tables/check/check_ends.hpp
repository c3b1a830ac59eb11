// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The part of check_result that judges which columns were taken for the ends.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_CHECK_CHECK_ENDS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_CHECK_CHECK_ENDS_HPP

#include "tables/check/check_result.hpp"

namespace core_periphery::io::detail
{

// Fewer rows than this may have any shape by chance.
constexpr std::size_t fewest_rows_checked = 10;

// Whether hardly any end occurs twice.
bool is_matching(const table_result& result);

void check_ends(const sampled_table& table, const edge_columns& columns,
    const table_result& result, const read_options& options, remarks& said);

} // namespace core_periphery::io::detail

#endif
