// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Takes the rows of a table one at a time.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_ROWS_TABLE_ROWS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_ROWS_TABLE_ROWS_HPP

#include "tables/rows/row_splitter.hpp"
#include "tables/rows/table_sample.hpp"

#include <functional>

namespace core_periphery::io::detail
{

class table_rows
{
public:
    // Splits them as the sample was. `is_row` is asked about each line that
    // starts with # or %.
    table_rows(text_input& in, const table_sample& sample,
        std::function<bool(std::string_view line)> is_row);

    // Passes over comments and blank rows. False at the end of the file.
    bool next();

    // The views last until the next row.
    const std::vector<std::string_view>& cells() const
    {
        return m_splitter.cells();
    }

    std::size_t filled() const { return m_splitter.filled(); }

private:
    bool take_row();

    text_input& m_in;
    row_splitter m_splitter;
    std::function<bool(std::string_view)> m_is_row;
    std::string_view m_block;
};

} // namespace core_periphery::io::detail

#endif
