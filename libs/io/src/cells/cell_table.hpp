// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_CELLS_CELL_TABLE_HPP
#define CORE_PERIPHERY_IO_SRC_CELLS_CELL_TABLE_HPP

#include "cells/csv_stream.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace core_periphery::io::detail
{

// The texts of cells by number, so that many cells can share one.
class text_pool
{
public:
    std::uint32_t add(std::string_view text);
    std::size_t size() const { return m_starts.size() - 1; }

    std::string_view operator[](std::uint32_t number) const
    {
        return std::string_view(m_text).substr(
            m_starts[number], m_starts[number + 1] - m_starts[number]);
    }

private:
    std::string m_text;
    std::vector<std::uint32_t> m_starts = {0};
};

// Holds only the cells that are filled. Rows and columns count from 0.
class cell_table
{
public:
    explicit cell_table(std::shared_ptr<text_pool> texts)
        : m_texts(std::move(texts))
    {
    }

    // In any order. Of two cells in one place, the later stands.
    void set(std::uint32_t row, std::uint32_t column, std::string_view text);
    void share(std::uint32_t row, std::uint32_t column, std::uint32_t text);

    // Puts the cells in order, as fill_down needs them.
    void sort();

    // Copies a cell into the rows below it, as far as the table has any.
    void fill_down(
        std::uint32_t row, std::uint32_t column, std::uint32_t last_row);

    // Drops the cells above a row, and those from a column on.
    void crop(std::uint32_t first_row, std::uint32_t columns);

    bool empty() const { return m_cells.empty(); }
    std::string_view at(std::uint32_t row, std::uint32_t column);

    // From the first row, so that lines are rows, and from the first column
    // that is in use. It lasts as long as the table is left alone.
    cell_source source();

    // Whether the first row names the columns, if that is known.
    std::optional<bool> header;

    // What may be wrong with the cells, or empty.
    std::string doubt;

private:
    struct cell
    {
        std::uint32_t row;
        std::uint32_t column;
        std::uint32_t text;
    };

    static bool precedes(const cell& a, const cell& b)
    {
        return a.row != b.row ? a.row < b.row : a.column < b.column;
    }

    const cell* find(std::uint32_t row, std::uint32_t column) const;

    std::shared_ptr<text_pool> m_texts;
    std::vector<cell> m_cells;
    std::size_t m_sorted = 0; // cells at the front that are in order
    std::size_t m_bytes = 0; // that the cells take, and that they stand for
};

// A sheet of a workbook, or a list in JSON.
struct named_table
{
    std::string name;

    // Then it is taken for the edges only when it is asked for.
    bool hidden = false;

    // Reads it at the first call.
    std::function<cell_table&()> cells;
};

} // namespace core_periphery::io::detail

#endif
