// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cells that each list several vertices, as `a;b;c` and `[1, 2]` do.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_LISTS_LIST_CELLS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_LISTS_LIST_CELLS_HPP

#include "tables/header/sampled_table.hpp"

namespace core_periphery::io::detail
{

// Appends the labels that `mark` parts, without the brackets round the list
// and the quotes round each label. The mark 0 leaves the cell whole.
void split_list(
    std::string_view cell, char mark, std::vector<std::string_view>& to);

// The likeliest mark in a column that is known to hold lists.
char list_mark_of(const sampled_table& table, std::size_t column);

struct list_column
{
    std::size_t column = 0;

    // The column whose labels the lists hold, if there is one.
    std::optional<std::size_t> heads;
};

// The columns whose cells are lists of labels that recur.
std::vector<list_column> find_list_columns(const sampled_table& table);

} // namespace core_periphery::io::detail

#endif
