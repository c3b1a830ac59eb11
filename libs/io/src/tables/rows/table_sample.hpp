// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The first rows of a table, from which its reading is worked out.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_ROWS_TABLE_SAMPLE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_ROWS_TABLE_SAMPLE_HPP

#include "text/text_input.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace core_periphery::io::detail
{

struct sample_row
{
    std::vector<std::string> cells; // less the empty ones at the end
    std::size_t width = 0; // with them
    std::uint64_t line = 0;
    std::uint64_t next_line = 0; // the first after the row
    bool quoted = false; // whether its first cell is

    std::string_view cell(std::size_t column) const
    {
        return column < cells.size() ? cells[column] : std::string_view();
    }

    // Whether every cell from `column` on could be the entry of a matrix.
    bool is_numeric(std::size_t column = 0) const;

    // For messages.
    std::string shown() const;
};

struct table_sample
{
    char delimiter = ' ';
    char quote = '"';
    char terminator = 0; // that ends every row, as in `a b;`
    std::vector<sample_row> rows; // neither blank nor comments
    std::vector<std::string> comments; // the first lines above the first row
    std::string last_comment; // the line just above it

    // The lines that start with # or % and have several cells.
    std::vector<sample_row> marked;

    std::size_t width = 0; // that most rows have
    bool whole = false; // whether the file has no more rows

    // Why a row could not be split, which ended the sample.
    std::string fault;
    std::uint64_t fault_line = 0;

    template <class Predicate>
    std::size_t count(Predicate holds) const
    {
        return static_cast<std::size_t>(
            std::count_if(rows.begin(), rows.end(), holds));
    }

    template <class Predicate>
    bool mostly(Predicate holds) const
    {
        return 2 * count(holds) > rows.size();
    }
};

// Whole lines from the start, with a few rows among them. Takes nothing.
std::string_view peek_rows(text_input& in);

// Splits up to `limit` rows, by the delimiter and quote of `options`.
table_sample split_sample(std::string_view text, const read_options& options,
    std::size_t limit, char terminator);

// That of Excel's first line `sep=;`.
std::optional<char> declared_delimiter(std::string_view text);

// Whether a line that starts with # is a row such as `#tag,#other`.
bool links_hashtags(std::string_view line);

// "tabs", "spaces", or the character in quotes.
std::string delimiter_name(char delimiter);

// Says that the rows above `first` are taken for a title.
std::string title_note(const table_sample& sample, std::size_t first);

} // namespace core_periphery::io::detail

#endif
