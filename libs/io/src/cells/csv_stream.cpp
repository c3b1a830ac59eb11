// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "cells/csv_stream.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"

namespace core_periphery::io::detail
{

csv_stream::csv_stream(cell_source cells, bool quotes)
    : m_cells(std::move(cells)), m_quotes(quotes)
{
    if (m_cells.columns == 0)
        m_cells.rows = 0;
    else if (m_cells.rows > max_table_cells / m_cells.columns)
        fail_at(0, "its ", counted(m_cells.rows, "row"), " and ",
            counted(m_cells.columns, "column"),
            " make more cells than the limit of ", max_table_cells,
            "; delete what is not needed, or save it as CSV");
}

csv_stream::int_type csv_stream::underflow()
{
    constexpr std::size_t block_bytes = std::size_t(1) << 16;
    m_text.clear();
    while (m_row < m_cells.rows && m_text.size() < block_bytes)
    {
        append(m_cells.cell(m_row, m_column));
        if (++m_column == m_cells.columns)
        {
            m_column = 0;
            ++m_row;
        }
        m_text += m_column == 0 ? '\n' : ',';
    }
    setg(m_text.data(), m_text.data(), m_text.data() + m_text.size());
    return m_text.empty() ? traits_type::eof()
                          : traits_type::to_int_type(m_text.front());
}

// The table reader would join cells from one brace to another.
void csv_stream::append(std::string_view cell)
{
    if (!m_quotes || cell.find_first_of(",\"{\n\r") == std::string_view::npos)
    {
        m_text += cell;
        return;
    }
    m_text += '"';
    for (const char c : cell)
        m_text.append(c == '"' ? 2 : 1, c);
    m_text += '"';
}

} // namespace core_periphery::io::detail
