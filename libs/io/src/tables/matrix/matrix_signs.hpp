// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What speaks for a table being a matrix rather than a list of edges.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_SIGNS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_SIGNS_HPP

#include "tables/matrix/matrix_shape.hpp"

namespace core_periphery::io::detail
{

void weigh_two_modes(
    const table_sample& sample, const matrix_shape& shape, candidate& reading);

void weigh_matrix(const table_sample& sample, const matrix_shape& shape,
    bool has_two_modes, candidate& reading);

// A small square of whole numbers is also a few weighted edges.
void question_square(const matrix_body& body, const candidate& edges,
    const candidate& matrix, bool as_matrix, const read_options& options,
    remarks& said);

} // namespace core_periphery::io::detail

#endif
