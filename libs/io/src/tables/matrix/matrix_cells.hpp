// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Which cells of a table would make up a matrix. Other columns may stand round
// its entries, and the entries may be marks.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_CELLS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_CELLS_HPP

#include "tables/header/sampled_table.hpp"

namespace core_periphery::io::detail
{

struct matrix_cells
{
    std::size_t names = 0; // the column of the rows' names, if they have any
    std::size_t skipped = 0; // the columns between that and the entries
    std::size_t end = ~std::size_t(0); // the first column after the entries
    bool marked = false; // whether the entries are such as x, or yes and no

    bool is_plain() const
    {
        return names == 0 && skipped == 0 && !is_cut() && !marked;
    }

    bool is_cut() const { return end != ~std::size_t(0); }

    // Leaves of a row its name and its entries.
    template <class Cell>
    void narrow(std::vector<Cell>& row) const
    {
        const auto at = [&](std::size_t i) {
            return row.begin()
                + static_cast<std::ptrdiff_t>(std::min(i, row.size()));
        };
        row.erase(at(end), row.end());
        row.erase(at(names + 1), at(names + 1 + skipped));
        row.erase(row.begin(), at(names));
    }

    // The number for which an entry stands.
    std::string_view entry(std::string_view cell) const;
};

matrix_cells find_matrix_cells(
    const sampled_table& table, const read_options& options);

// The sample as if it held only those cells, and numbers for marks.
table_sample narrowed(table_sample sample, const matrix_cells& cells);

} // namespace core_periphery::io::detail

#endif
