// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows that list a vertex and its neighbours, or the members of a group, and
// what speaks for them.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_LISTS_ADJACENCY_ROWS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_LISTS_ADJACENCY_ROWS_HPP

#include "tables/lists/list_cells.hpp"

namespace core_periphery::io::detail
{

struct adjacency_shape
{
    std::uint64_t first_line = 0;

    // Under a header all rows are filled up to its width, perhaps with NA.
    bool padded = false;

    // What parts the neighbours where they share one cell, as in `a: b c`.
    char list_mark = 0;

    std::size_t head = 0; // the column of a row's own vertex
    bool counted = false; // whether the number of its neighbours follows it

    // The cells that list the others.
    std::size_t first_listing = 1;
    std::size_t end_listing = ~std::size_t(0);

    std::string missing_label;

    template <class Cells>
    std::vector<std::string_view> neighbours(const Cells& cells) const
    {
        std::vector<std::string_view> found;
        for (std::size_t i = first_listing;
             i < std::min(cells.size(), end_listing); ++i)
            split_list(cells[i], list_mark, found);
        drop_missing(found);
        return found;
    }

private:
    void drop_missing(std::vector<std::string_view>& labels) const;
};

// A group has no vertex of its own, so all its members are neighbours.
adjacency_shape shape_as_lists(
    const sampled_table& table, const read_options& options, bool groups);

void weigh_lists(const table_sample& sample, const adjacency_shape& shape,
    candidate& reading);

// networkx's other form: `vertex count`, then a row `neighbour {...}` for each.
bool has_counted_neighbours(const table_sample& sample);

} // namespace core_periphery::io::detail

#endif
