// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/table_header.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/row_splitter.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t max_title_rows = 10;

bool has_number(const sample_row& row)
{
    return std::any_of(row.cells.begin(), row.cells.end(),
        [](const std::string& cell) { return to_real(cell).has_value(); });
}

// Whether one of a row's first two cells comes again, as a label would.
bool recurs_below(const table_sample& sample, std::size_t index)
{
    const sample_row& row = sample.rows[index];
    for (std::size_t i = index + 1; i < sample.rows.size(); ++i)
        for (const std::size_t column : {0, 1})
        {
            const std::string_view cell = sample.rows[i].cell(column);
            if (!cell.empty() && (cell == row.cell(0) || cell == row.cell(1))
                && sample.rows[i].cells != row.cells)
                return true;
        }
    return false;
}

// Whether a row has text in a column that holds only numbers below it.
bool is_text_above_numbers(const table_sample& sample, std::size_t index)
{
    const sample_row& row = sample.rows[index];
    const auto below
        = sample.rows.begin() + static_cast<std::ptrdiff_t>(index) + 1;
    if (has_number(row) || below == sample.rows.end())
        return false;
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        if (!is_missing(row.cells[column]) && to_real(below->cell(column))
            && std::all_of(below, sample.rows.end(),
                [&](const sample_row& other) {
                    return to_real(other.cell(column))
                        || is_missing(other.cell(column));
                }))
            return true;
    return false;
}

// Why a row is a header, or null.
const char* header_evidence(
    const table_sample& sample, std::size_t index, const read_options& options)
{
    const sample_row& row = sample.rows[index];
    for (const std::string* asked :
        {&options.source_column, &options.target_column, &options.weight_column,
            &options.layer_column})
        for (const std::string& cell : row.cells)
            if (!asked->empty() && !to_integer(*asked)
                && equal_ignoring_case(cell, *asked))
                return "";
    if (row.cells.size() > 2 && row.cells[0].empty())
        return "its first cell is empty, as above a column of row numbers";
    if (recurs_below(sample, index))
        return nullptr;
    if (names_source_and_target(row.cells))
        return "it names a source and a target";
    if (is_text_above_numbers(sample, index))
        return "it has text above numbers";
    return nullptr;
}

// The first row that is shaped like the table, or names its columns.
std::size_t first_table_row(const table_sample& sample)
{
    const auto fits = [&](const sample_row& row)
    { return row.width == sample.width && row.cells.size() >= 2; };
    const std::size_t last = std::min(sample.rows.size(), max_title_rows);
    std::size_t first = last;
    for (std::size_t i = 0; i < last && i <= first + 1; ++i)
    {
        const sample_row& row = sample.rows[i];
        if (names_source_and_target(row.cells) && !recurs_below(sample, i)
            && (i <= first || !recurs_below(sample, first)))
            return i;
        if (fits(row))
            first = std::min(first, i);
    }
    return first == last ? 0 : first;
}

// As in `# source target weight`.
std::vector<std::string> names_in_comment(const table_sample& sample)
{
    if (sample.comments.empty())
        return {};
    std::string line = sample.comments.back() + '\n';
    line.erase(0, line.find_first_not_of("#% \t"));
    std::replace(line.begin(), line.end(), '"', ' ');
    row_splitter splitter(sample.delimiter);
    std::string_view text = line;
    splitter.split(text);
    std::vector<std::string> names(
        splitter.cells().begin(), splitter.cells().end());
    if (names.size() != sample.width || !names_source_and_target(names))
        names.clear();
    return names;
}

} // namespace

column_role role_of(std::string_view name)
{
    std::string key;
    for (const char c : lower(name))
        if (is_letter(c) || is_digit(c)
            || static_cast<unsigned char>(c) >= 0x80)
            key += c;
    for (const std::string_view ending :
        {"id", "name", "label", "node", "vertex"})
        if (key.size() > ending.size() && ends_with(key, ending))
            key.resize(key.size() - ending.size());
    if (is_one_of(key,
            {"source", "from", "src", "origin", "sender", "node1", "nodea",
                "vertex1", "id1", "nodefrom", "ego", "bait"}))
        return column_role::source;
    if (is_one_of(key,
            {"target", "to", "dst", "dest", "tgt", "trg", "destination",
                "receiver", "recipient", "node2", "nodeb", "vertex2", "id2",
                "nodeto", "alter", "prey"}))
        return column_role::target;
    if (is_one_of(key, {"weight", "weights", "edgeweight"}))
        return column_role::weight;
    return key == "layer" ? column_role::layer : column_role::none;
}

bool names_source_and_target(const std::vector<std::string>& names)
{
    const auto has = [&](column_role role)
    {
        return std::any_of(names.begin(), names.end(),
            [role](const std::string& name) { return role_of(name) == role; });
    };
    return has(column_role::source) && has(column_role::target);
}

table_header find_header(const table_sample& sample, network_builder& out)
{
    const read_options& options = out.options();
    table_header header;
    if (options.header == false)
        return header;

    std::size_t first = first_table_row(sample);
    const char* const evidence = header_evidence(sample, first, options);
    if (evidence == nullptr && !options.header)
    {
        // Without a header, a title must be unlike any row: words above
        // numbers, or words without the delimiter.
        const auto is_title = [&](const sample_row& row)
        {
            return !to_real(row.cell(0))
                && (sample.rows[first].is_numeric()
                    || (row.cells.size() == 1 && contains(row.cell(0), " ")));
        };
        const auto top = sample.rows.begin();
        if (!std::all_of(
                top, top + static_cast<std::ptrdiff_t>(first), is_title))
            first = 0;
        note_title(sample, first, out);
        header.names = names_in_comment(sample);
        header.first_edge = first;
        return header;
    }
    // A header that is asked for may be shaped unlike the rows, as counts are.
    if (evidence == nullptr && sample.rows[first].is_numeric() && first != 0)
    {
        note_title(sample, first, out);
        header.first_edge = first;
        return header;
    }

    const sample_row& row = sample.rows[first];
    note_title(sample, first, out);
    if (!options.header && *evidence != '\0')
        out.note("took ", row.shown(), " for a header, because ", evidence,
            "; if it is an edge, use --header no");
    header.names = row.cells;
    header.row = &row;
    header.first_edge = first + 1;
    // R writes no name above its column of row numbers.
    bool row_numbers = header.first_edge < sample.rows.size();
    for (std::size_t i = header.first_edge; i < sample.rows.size(); ++i)
        row_numbers = row_numbers
            && sample.rows[i].cells.size() == row.width + 1
            && to_integer(sample.rows[i].cell(0)) == i - first;
    if (row_numbers && sample.rows.size() > first + 2)
        header.names.insert(header.names.begin(), "");
    return header;
}

} // namespace core_periphery::io::detail
