// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/rows/row_splitter.hpp"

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

// The last closing brace of the line, else its end.
const char* end_of_dictionary(const char* at, const char* end)
{
    const std::string_view rest = between(at, std::find(at, end, '\n'));
    return at + std::min(rest.rfind('}'), rest.size());
}

// What stands before the head of ->, --> or =>, or within <->.
std::string_view without_shaft(std::string_view cell)
{
    return cell.substr(0, cell.find_last_not_of("<-=") + 1);
}

} // namespace

std::size_t row_splitter::filled() const
{
    std::size_t count = m_cells.size();
    while (count != 0 && m_cells[count - 1].empty())
        --count;
    return count;
}

std::string_view without_terminator(std::string_view line, char terminator)
{
    const bool bracket = terminator == ')' || terminator == ']';
    std::string_view inner = trim(line);
    if (bracket && ends_with(inner, ","))
        inner.remove_suffix(1);
    if (!ends_with(inner, {&terminator, 1})
        || (bracket && inner[0] != (terminator == ')' ? '(' : '[')))
        return line;
    inner.remove_suffix(1);
    return inner.substr(bracket ? 1 : 0);
}

bool row_splitter::split(std::string_view& text)
{
    if (m_terminator == 0)
        return split_cells(text);
    std::string_view rest = text;
    std::string_view row
        = keep(concat(without_terminator(take_line(rest), m_terminator), "\n"));
    if (!split_cells(row))
        fail(open_quote_cause);
    text = rest;
    return true;
}

bool row_splitter::split_cells(std::string_view& text)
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
        const char* const after
            = *at == m_quote && *at != 0 ? take_quoted(at, end) : at;
        if (after == nullptr)
            return false;
        if (after != at)
            at = after;
        else
        {
            if (*at == '{' && past_ends && at[1] == '\'')
                at = end_of_dictionary(at, end);
            while (!ends_cell(*at, delimiter))
                ++at;
            const std::string_view cell = between(after, at);
            m_cells.push_back(trim(*at == '>' ? without_shaft(cell) : cell));
        }
        if (*at == '\n')
            break;
    }

    text = between(std::find(at, end, '\n') + 1, end);
    return true;
}

bool row_splitter::try_split(std::string_view& text)
{
    try
    {
        return split(text);
    }
    catch (const bad_input&)
    {
        return false;
    }
}

// Returns the delimiter after the cell, null if the quote stays open, or `at`
// if the quotes turn out to be part of an unquoted cell.
const char* row_splitter::take_quoted(const char* at, const char* end)
{
    const char delimiter = m_delimiter;
    const char quote = m_quote;
    bool doubled = false;
    const char* close = std::find(at + 1, end, quote);
    for (; close != end && close[1] == quote; doubled = true)
        close = std::find(close + 2, end, quote);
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
            "; a quote inside a quoted cell must be doubled; if quotes are "
            "plain text, use --quote none");
    }
    m_lines += std::count(cell.begin(), cell.end(), '\n');
    if (doubled)
    {
        std::string single;
        for (std::size_t i = 0; i < cell.size(); i += cell[i] == quote ? 2 : 1)
            single += cell[i];
        cell = keep(std::move(single));
    }
    m_cells.push_back(trim(cell));
    return after;
}

} // namespace core_periphery::io::detail
