// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/row_splitter.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

bool ends_cell(char c, char delimiter)
{
    return c == delimiter || c == '\n' || (delimiter == ' ' && c == '\t');
}

const char* skip_padding(const char* at, char delimiter)
{
    while (*at == ' ' || (*at == '\t' && delimiter != '\t'))
        ++at;
    return at;
}

std::string_view between(const char* first, const char* last)
{
    return {first, static_cast<std::size_t>(last - first)};
}

} // namespace

std::size_t row_splitter::filled() const
{
    std::size_t count = m_cells.size();
    while (count != 0 && m_cells[count - 1].empty())
        --count;
    return count;
}

bool row_splitter::split(std::string_view& text)
{
    const char delimiter = m_delimiter;
    const char* const end = text.data() + text.size();
    const char* at = text.data();
    m_cells.clear();
    m_lines = 1;
    for (;; ++at)
    {
        at = skip_padding(at, delimiter);
        const bool past_ends = m_cells.size() >= 2;
        if (delimiter == ' ' && (*at == '\n' || (*at == '#' && past_ends)))
            break;
        if (m_cells.size() == max_columns)
            fail("this row has more cells than the limit of ", max_columns);
        if (*at == '{' && past_ends && (at[1] == '}' || at[1] == '\''))
        {
            m_cells.push_back(trim(between(at, std::find(at, end, '\n'))));
            break;
        }
        const char* const after = *at == '"' ? take_quoted(at, end) : at;
        if (after == nullptr)
            return false;
        if (after != at)
            at = after;
        else
        {
            while (!ends_cell(*at, delimiter))
                ++at;
            m_cells.push_back(trim(between(after, at)));
        }
        if (*at == '\n')
            break;
    }
    text = between(std::find(at, end, '\n') + 1, end);
    return true;
}

// Returns the delimiter after the cell, null if the quote stays open, or `at`
// if the quotes turn out to be part of an unquoted cell.
const char* row_splitter::take_quoted(const char* at, const char* end)
{
    const char delimiter = m_delimiter;
    bool doubled = false;
    const char* close = std::find(at + 1, end, '"');
    for (; close != end && close[1] == '"'; doubled = true)
        close = std::find(close + 2, end, '"');
    if (close == end)
        return nullptr;
    std::string_view cell = between(at + 1, close);
    const char* const after
        = delimiter == ' ' ? close + 1 : skip_padding(close + 1, delimiter);
    if (!ends_cell(*after, delimiter))
    {
        if (cell.find_first_of("\t\n") == std::string_view::npos
            && delimiter == '\t')
            return at;
        fail("text follows the closing quote of ", excerpt(cell),
            "; a quote inside a quoted cell must be doubled");
    }
    m_lines += std::count(cell.begin(), cell.end(), '\n');
    if (doubled)
    {
        std::string single;
        for (std::size_t i = 0; i < cell.size(); i += cell[i] == '"' ? 2 : 1)
            single += cell[i];
        cell = keep(std::move(single));
    }
    m_cells.push_back(trim(cell));
    return after;
}

} // namespace core_periphery::io::detail
