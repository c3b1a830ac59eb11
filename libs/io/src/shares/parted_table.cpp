// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "shares/parted_table.hpp"

#include "formats/announced_format.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/open_file.hpp"

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t rows_compared = 50;

void require_edge_table(std::optional<file_format> format)
{
    if (format && !is_edge_table(format))
        leave_to_command(
            concat("the file's format is ", format_title(*format)));
}

std::optional<file_format> format_of_part(
    text_input& in, const std::string& path, const read_options& options)
{
    const auto format
        = options.format ? options.format : announced_format(in.peek(), path);
    require_edge_table(format);
    return format;
}

table_reading reading_of_part(
    const std::string& path, const read_options& options)
{
    table_reading reading;
    read_text_file(path, options,
        [&](text_input& in)
        {
            reading = decide_reading(in, name_of_table(path),
                format_of_part(in, path, options), options);
            const edge_columns& columns = reading.edges.columns;
            if (columns.layer)
                leave_to_command("the file has layers");
            require_edge_table(reading.format);
            if (columns.claims.bipartite)
                leave_to_command("the two columns are numbered apart");
            if (columns.claims.dynamic)
                leave_to_command("the file is a history of edges");
        });
    return reading;
}

enum class opening
{
    no_rows,
    number,
    words // of a header or a comment
};

opening opening_of(const std::string& path, const read_options& options)
{
    opening found = opening::no_rows;
    read_text_file(path, options,
        [&](text_input& in)
        {
            if (std::string_view line; in.next_data_line(line))
                found = in.line() == 1
                        && is_digit(line[line.size() > 1 && line[0] == '"'])
                    ? opening::number
                    : opening::words;
        });
    return found;
}

// The largest part that has rows. If a file was cut into parts, though, only
// the first has its header and its comments.
std::size_t model_among(
    const std::vector<table_part>& parts, const read_options& options)
{
    if (parts.size() == 1)
        return 0;
    const auto opens
        = [&](std::size_t p) { return opening_of(parts[p].path, options); };
    std::size_t first = 0;
    while (first + 1 < parts.size() && opens(first) == opening::no_rows)
        ++first;
    std::size_t largest = first;
    for (std::size_t p = first + 1; p < parts.size(); ++p)
        if (parts[p].size > parts[largest].size && opens(p) != opening::no_rows)
            largest = p;
    return opens(first) == opening::words && opens(largest) == opening::number
        ? first
        : largest;
}

} // namespace

parted_table::parted_table(std::vector<table_part> files, read_options asked)
    : parts(std::move(files)),
      options(std::move(asked)),
      model(model_among(parts, options)),
      reading(reading_of_part(parts[model].path, options))
{
}

part_start parted_table::start_of(std::size_t part, text_input& in) const
{
    const edge_columns& columns = reading.edges.columns;
    if (part == model)
        return {columns.start_line, false};
    format_of_part(in, parts[part].path, options);
    read_options dialect = options;
    dialect.delimiter = columns.delimiter;
    dialect.quote = columns.quote;
    const table_sample sample = split_sample(
        peek_rows(in), dialect, rows_compared, columns.terminator);
    const auto require = [&](bool holds, std::uint64_t line, const char* what)
    {
        if (!holds)
            fail_at(line, "this part differs from ", parts[model].path, " in ",
                what, "; all parts must be written alike");
    };
    require(!read_claims(sample.comments).konect
            || sample.comments == reading.table->sample.comments,
        1, "what its comments declare");
    if (sample.rows.empty())
        return {};
    const sample_row& row = sample.rows[0];
    const table_header& usual = reading.table->header;
    if (usual.row != nullptr && row.cells == usual.row->cells)
        return {row.next_line, false};

    const auto is_edge = [&](const sample_row& top)
    {
        return to_integer(top.cell(columns.source))
            && to_integer(top.cell(columns.target));
    };
    remarks unsaid;
    const table_header header = find_header(sample, options, unsaid);
    if (header.row == nullptr)
        require(header.names.empty() || header.names == usual.names, 0,
            "the names that a comment gives the columns");
    else if (options.header || header.row->is_numeric()
        || !is_edge(*header.row))
    {
        require(usual.row != nullptr && header.row->cells == usual.row->cells
                && header.first_edge == usual.first_edge,
            header.row->line, "its header");
        return {header.row->next_line, false};
    }
    require(columns.ragged
            ? row.width > 1 || to_integer(row.cell(0))
            : row.width >= columns.least && row.cells.size() <= columns.most,
        row.line, "its delimiter or its number of columns");
    const auto& first_edge = reading.edges.first_edge;
    return {0, first_edge && first_edge->cells == row.cells};
}

void leave_to_command(const std::string& cause)
{
    fail_at(0, cause, "; core-periphery reads it, but not this program");
}

} // namespace core_periphery::io::detail
