// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Splits the rows of a table into cells, with CSV's quoting.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_ROWS_ROW_SPLITTER_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_ROWS_ROW_SPLITTER_HPP

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace core_periphery::io::detail
{

// Cells are trimmed. After two cells, networkx's `{...}` is one cell, and
// where blanks are the delimiter, # starts a comment.
class row_splitter
{
public:
    // The delimiter ' ' stands for any run of blanks, and '>' for an arrow
    // such as -> too. A `terminator` at the end of a row is left out, and if it
    // is a bracket, so is its mate at the start. The character 0 stands for no
    // quote, and for no terminator.
    explicit row_splitter(char delimiter, char quote = '"', char terminator = 0)
        : m_delimiter(delimiter), m_quote(quote), m_terminator(terminator)
    {
    }

    // Takes a row off `text`, which ends in a line feed. Takes nothing, and
    // returns false, if the text ends inside a quoted cell.
    bool split(std::string_view& text);

    // Likewise, but also returns false where split fails.
    bool try_split(std::string_view& text);

    // The views last as long as the text, and until forget().
    const std::vector<std::string_view>& cells() const { return m_cells; }

    // The number of cells, less the empty ones at the end.
    std::size_t filled() const;

    // A row has several lines where a quoted cell has.
    std::size_t lines() const { return m_lines; }

    // Keeps a cell that is not part of the text.
    std::string_view keep(std::string cell)
    {
        return m_kept.emplace_back(std::move(cell));
    }

    void forget() { m_kept.clear(); }

private:
    bool split_cells(std::string_view& text);
    const char* take_quoted(const char* at, const char* end);

    char m_delimiter;
    char m_quote;
    char m_terminator;
    std::size_t m_lines = 0;
    std::vector<std::string_view> m_cells;
    std::deque<std::string> m_kept;
};

// What stands within `(a, b)` or `[a, b],` or before the end of `a b;`. Any
// other line stays whole.
std::string_view without_terminator(std::string_view line, char terminator);

constexpr auto open_quote_cause
    = "a quote opens in this row and is never closed; if quotes are plain "
      "text, use --quote none";

} // namespace core_periphery::io::detail

#endif
