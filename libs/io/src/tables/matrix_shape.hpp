// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How a table would be laid out if it were an adjacency matrix, and if it is.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_SHAPE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_SHAPE_HPP

#include "tables/table_sample.hpp"

namespace core_periphery::io::detail
{

struct matrix_shape
{
    enum class part
    {
        full,
        lower, // each row is a cell longer than the last
        upper // or shorter
    };

    std::size_t first_row = 0; // in the sample: the header, if there is one
    bool column_labels = false;
    bool row_labels = false;
    std::vector<std::string> labels; // of the columns
    std::size_t size = 0; // 0 for a lower triangle without labels
    part stored = part::full;
    bool diagonal = true;
};

matrix_shape shape_as_matrix(
    const table_sample& sample, const read_options& options);

// Decides between a matrix and an edge table, and says so where both fit.
bool is_matrix(const table_sample& sample, network_builder& out);

} // namespace core_periphery::io::detail

#endif
