// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The totals that may stand below and beside a matrix.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_MARGINS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_MARGINS_HPP

#include "tables/matrix/matrix_shape.hpp"

namespace core_periphery::io::detail
{

// What the last row and the last column show of being totals.
struct margins
{
    bool row_adds_up = false;
    bool row_named = false;
    bool column_adds_up = false;
    bool column_named = false;
};

margins find_margins(
    const matrix_body& body, const matrix_shape& shape, bool whole);

// Where nothing is `found`, takes off what leaves a square.
matrix_shape without_margins(
    const table_sample& sample, matrix_shape shape, const margins& found);

} // namespace core_periphery::io::detail

#endif
