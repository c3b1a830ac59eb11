// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows that list a vertex and then its neighbours, and what speaks for them.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_LISTS_ADJACENCY_ROWS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_LISTS_ADJACENCY_ROWS_HPP

#include "tables/header/table_header.hpp"

namespace core_periphery::io::detail
{

struct adjacency_shape
{
    std::uint64_t first_line = 0;

    // Under a header all rows are filled up to its width, perhaps with NA.
    bool padded = false;

    // What parts the neighbours where they share one cell, as in `a: b c`.
    char list_mark = 0;

    // The neighbours in a row's cells, the first of which is its vertex.
    template <class Cells>
    std::vector<std::string_view> neighbours(const Cells& cells) const
    {
        std::vector<std::string_view> found;
        for (std::size_t i = 1; i < cells.size(); ++i)
            add_neighbours(cells[i], found);
        return found;
    }

private:
    void add_neighbours(
        std::string_view cell, std::vector<std::string_view>& to) const;
};

adjacency_shape shape_as_lists(const table_sample& sample,
    const table_header& header, const read_options& options);

void weigh_lists(const table_sample& sample, const adjacency_shape& shape,
    candidate& reading);

// networkx's other form: `vertex count`, then a row `neighbour {...}` for each.
bool has_counted_neighbours(const table_sample& sample);

} // namespace core_periphery::io::detail

#endif
