// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The first rows of a table, from which its layout is worked out.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_TABLE_SAMPLE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_TABLE_SAMPLE_HPP

#include "builder/network_builder.hpp"
#include "text/text_input.hpp"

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

    std::string_view cell(std::size_t column) const
    {
        return column < cells.size() ? cells[column] : std::string_view();
    }

    // Whether every cell from `column` on is a number or missing.
    bool is_numeric(std::size_t column = 0) const;

    // For messages.
    std::string shown() const;
};

struct table_sample
{
    char delimiter = ' ';
    char rival_delimiter = 0; // one that fits as well, if any
    std::vector<sample_row> rows; // neither blank nor comments
    std::vector<std::string> comments; // the lines above the first row
    std::size_t width = 0; // that most rows have
    std::uint64_t start_line = 1; // the first after Excel's sep=
    bool whole = false; // whether the file has no more rows
};

// Takes nothing from the input.
table_sample sample_table(text_input& in, const read_options& options);

// Whether a line that starts with # is a row such as `#tag,#other`.
bool links_hashtags(std::string_view line);

// "commas", "tabs" and so on.
std::string delimiter_name(char delimiter);

// Tells the user of rows above `first` that are taken for a title.
void note_title(
    const table_sample& sample, std::size_t first, network_builder& out);

} // namespace core_periphery::io::detail

#endif
