// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The best other ways to read a table, for when the one that was taken gives
// an absurd graph or none.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_CHECK_OTHER_READINGS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_CHECK_OTHER_READINGS_HPP

#include "tables/columns/edge_columns.hpp"
#include "tables/lists/list_cells.hpp"

namespace core_periphery::io::detail
{

// Two columns, and how well they would do as the ends.
struct column_pair
{
    column_pair(const sampled_table& table, std::size_t a, std::size_t b);

    std::size_t first;
    std::size_t second;
    bool named; // as source and target, or as a pair
    bool share_labels;
    std::size_t distinct; // pairs of values in the sample
};

// Whether a column holds text or ids, which could be vertices.
bool holds_labels(const sampled_table& table, std::size_t column);

// Whether each value of `column` has one value of `attribute`, nearly.
bool determines(
    const sampled_table& table, std::size_t column, std::size_t attribute);

// Those that would give another graph than the ends of `taken`, best first.
std::vector<column_pair> other_pairs(
    const sampled_table& table, const edge_columns& taken);

// The first few of them.
std::vector<candidate> readings_as_ends(const sampled_table& table,
    const std::vector<column_pair>& pairs, const read_options& options);

// Each of these gives none unless the table has the shape for it.
std::vector<candidate> readings_as_matrix(
    const sampled_table& table, const read_options& options);
std::vector<candidate> readings_as_rows_of_labels(
    const sampled_table& table, const read_options& options);
std::vector<candidate> readings_of_list_cells(const sampled_table& table,
    const std::vector<list_column>& lists, const read_options& options);

// All of those three, and the table without a first row of counts.
std::vector<candidate> other_layouts(
    const sampled_table& table, const read_options& options);

} // namespace core_periphery::io::detail

#endif
