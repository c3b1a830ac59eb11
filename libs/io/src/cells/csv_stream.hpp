// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_CELLS_CSV_STREAM_HPP
#define CORE_PERIPHERY_IO_SRC_CELLS_CSV_STREAM_HPP

#include <cstdint>
#include <functional>
#include <streambuf>
#include <string>
#include <string_view>

namespace core_periphery::io::detail
{

// Cells of any origin. They are asked for once each, row by row.
struct cell_source
{
    std::uint64_t rows = 0;
    std::uint64_t columns = 0;

    // The view lasts until the next call.
    std::function<std::string_view(std::uint64_t row, std::uint64_t column)>
        cell;
};

// Gives cells as the text of a CSV file, so that one reader serves all tables.
class csv_stream : public std::streambuf
{
public:
    // Without quotes, the cells of one column may be split further.
    csv_stream(cell_source cells, bool quotes);

private:
    int_type underflow() override;
    void append(std::string_view cell);

    cell_source m_cells;
    bool m_quotes;
    std::uint64_t m_row = 0;
    std::uint64_t m_column = 0;
    std::string m_text;
};

} // namespace core_periphery::io::detail

#endif
