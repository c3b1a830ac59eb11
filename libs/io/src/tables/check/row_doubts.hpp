// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The doubts about single rows that only the rest of a table raises.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_CHECK_ROW_DOUBTS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_CHECK_ROW_DOUBTS_HPP

#include "tables/columns/edge_layout.hpp"
#include "tables/edges/edge_rows.hpp"
#include "tables/lists/adjacency_rows.hpp"

namespace core_periphery::io::detail
{

// All that counts alone can show: rows that start with # or %, rows with a
// blank end, a first row of counts, too few rows, and a row for every pair.
// Fails if no row is an edge, or if KONECT declares more.
void question_rows(const edge_layout& layout, const row_tally& tally,
    std::uint64_t vertices, const read_options& options, remarks& said);

// Of a first row whose labels occur nowhere else, as those of a header do not.
void question_first_labels(const edge_layout& layout, const label_list& labels,
    const std::vector<layer>& layers, const read_options& options,
    remarks& said);

// Of lists whose first row or first column has labels that occur nowhere else,
// while the others recur.
void question_list_margins(const sampled_table& table,
    const adjacency_shape& shape, bool groups, const read_options& options,
    remarks& said);

} // namespace core_periphery::io::detail

#endif
