// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "cells/cell_table.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

void check_held_bytes(std::size_t bytes)
{
    if (bytes > max_held_table_bytes)
        fail_at(0, "its cells hold more than the limit of ",
            max_held_table_bytes >> 30, " GiB; save them as CSV");
}

} // namespace

std::uint32_t text_pool::add(std::string_view text)
{
    check_held_bytes(m_text.size() + text.size() + size() * sizeof m_starts[0]);
    m_text += text;
    m_starts.push_back(static_cast<std::uint32_t>(m_text.size()));
    return static_cast<std::uint32_t>(size() - 1);
}

void cell_table::set(
    std::uint32_t row, std::uint32_t column, std::string_view text)
{
    if (!text.empty())
        share(row, column, m_texts->add(text));
}

void cell_table::share(
    std::uint32_t row, std::uint32_t column, std::uint32_t text)
{
    const std::string_view shown = (*m_texts)[text];
    check_held_bytes(m_bytes += sizeof(cell) + shown.size());
    if (trim(shown).empty())
        return;
    const cell added{row, column, text};
    if (m_sorted == m_cells.size()
        && (empty() || precedes(m_cells.back(), added)))
        ++m_sorted;
    m_cells.push_back(added);
}

void cell_table::fill_down(
    std::uint32_t row, std::uint32_t column, std::uint32_t last_row)
{
    const cell* const top = find(row, column);
    if (top == nullptr)
        return;
    const std::uint32_t text = top->text;
    last_row = std::min(last_row, m_cells[m_sorted - 1].row);
    while (row < last_row)
        share(++row, column, text);
}

void cell_table::crop(std::uint32_t first_row, std::uint32_t columns)
{
    sort();
    m_cells.erase(std::remove_if(m_cells.begin(), m_cells.end(),
                      [&](const cell& each) {
                          return each.row < first_row || each.column >= columns;
                      }),
        m_cells.end());
    m_sorted = m_cells.size();
}

std::string_view cell_table::at(std::uint32_t row, std::uint32_t column)
{
    sort();
    const cell* const found = find(row, column);
    return found == nullptr ? std::string_view() : (*m_texts)[found->text];
}

cell_source cell_table::source()
{
    if (empty())
        return {};
    sort();
    const auto [left, right]
        = std::minmax_element(m_cells.begin(), m_cells.end(),
            [](const cell& a, const cell& b) { return a.column < b.column; });
    return {m_cells.back().row + 1ULL, right->column - left->column + 1ULL,
        [this, first = left->column, next = m_cells.cbegin()](
            std::uint64_t row, std::uint64_t column) mutable
        {
            std::string_view text;
            for (; next != m_cells.end() && next->row == row
                 && next->column == first + column;
                 ++next)
                text = (*m_texts)[next->text];
            return text;
        }};
}

void cell_table::sort()
{
    if (m_sorted != m_cells.size())
        std::stable_sort(m_cells.begin(), m_cells.end(), precedes);
    m_sorted = m_cells.size();
}

// Among the cells that are in order.
const cell_table::cell* cell_table::find(
    std::uint32_t row, std::uint32_t column) const
{
    const cell* const first = m_cells.data();
    const auto [from, to] = std::equal_range(
        first, first + m_sorted, cell{row, column, 0}, precedes);
    return from == to ? nullptr : to - 1;
}

} // namespace core_periphery::io::detail
