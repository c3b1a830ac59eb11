// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/matrix/matrix_cells.hpp"

#include "support/numbers.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/rows/cell_values.hpp"

#include <unordered_set>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t most_leading_columns = 5;
constexpr std::size_t most_rows_above_marks = 3; // titles, and the header
constexpr std::size_t fewest_matrix_rows = 3;

// Of the rows, those whose name must stand above a column.
constexpr share matching_names{9, 10};

// Small numbers under a short header are found in it by chance.
constexpr std::size_t fewest_numeric_names = 6;

bool is_mark_or_none(std::string_view cell)
{
    return to_mark(cell) || is_missing(cell) || cell == "0";
}

// After its first cell.
bool holds_marks(const sample_row& row)
{
    return std::all_of(row.cells.begin() + 1, row.cells.end(), is_mark_or_none);
}

bool has_marks(const table_sample& sample)
{
    std::size_t top = sample.rows.size();
    std::size_t marks = 0;
    for (; top != 0 && holds_marks(sample.rows[top - 1]); --top)
        for (std::size_t i = 1; i < sample.rows[top - 1].cells.size(); ++i)
        {
            const std::string& cell = sample.rows[top - 1].cells[i];
            marks += to_mark(cell) && !to_value(cell) ? 1 : 0;
        }
    return sample.width > 2 && top <= most_rows_above_marks && marks > 1;
}

// The names above the columns, with a blank where R leaves the first one out.
std::vector<std::string> names_above(const sampled_table& table)
{
    return table.header.row != nullptr ? table.header.names
                                       : table.sample.rows[0].cells;
}

// Whether the rows have the names from `from` on in this column, each its own,
// however they are spelled.
bool names_rows(
    const sampled_table& table, std::size_t column, std::size_t from)
{
    const std::vector<std::string> names = names_above(table);
    const auto& rows = table.sample.rows;
    const std::size_t top = std::max<std::size_t>(table.header.first_edge, 1);
    if (from >= names.size() || rows.size() < top + fewest_matrix_rows
        || rows.size() > top + 2 * names.size()
        || (to_real(names.back()) && rows.size() < top + fewest_numeric_names))
        return false;
    std::unordered_set<std::string> unused;
    for (std::size_t i = from; i < names.size(); ++i)
        unused.insert(joined_words(names[i]));
    std::size_t matching = 0;
    for (std::size_t r = top; r < rows.size(); ++r)
        matching += unused.erase(joined_words(rows[r].cell(column)));
    return at_least(matching, matching_names, rows.size() - top);
}

bool holds_text(const table_sample& sample, std::size_t column)
{
    return sample.mostly(
        [column](const sample_row& row) {
            return !is_entry(row.cell(column))
                && !is_mark_or_none(row.cell(column));
        });
}

// Attributes of the vertices may follow their names.
std::size_t count_skipped(const sampled_table& table, std::size_t names)
{
    const std::size_t width = table.sample.width;
    const std::size_t rows = table.sample.rows.size()
        - std::max<std::size_t>(table.header.first_edge, 1);
    const std::string* const above = table.header.names.data();
    if (table.sample.whole && width > names + rows
        && width <= names + rows + most_leading_columns
        && table.header.row != nullptr && names_rows(table, names, width - rows)
        && std::all_of(above + names + 1, above + width - rows, is_usual_name))
        return width - rows - names - 1;
    std::size_t next = names + 1;
    while (next + 2 < width && holds_text(table.sample, next))
        ++next;
    return next - names - 1;
}

} // namespace

std::string_view matrix_cells::entry(std::string_view cell) const
{
    const auto yes = marked ? to_mark(cell) : std::nullopt;
    return !yes ? cell : *yes ? "1" : "0";
}

matrix_cells find_matrix_cells(
    const sampled_table& table, const read_options& options)
{
    std::optional<std::size_t> names;
    if (!options.names_column.empty())
        names = table.column_for(options.names_column, "--names-column");
    for (std::size_t i = 0; !names && i < most_leading_columns
         && options.header != false && options.row_names != false;
         ++i)
        if (names_rows(table, i, i + 1))
            names = i;
    matrix_cells cells;
    if (names)
    {
        cells.names = *names;
        cells.skipped = count_skipped(table, *names);
        for (std::size_t i = table.sample.width;
             i > cells.names + cells.skipped + fewest_matrix_rows
             && holds_text(table.sample, i - 1);
             --i)
            cells.end = i - 1;
    }
    cells.marked = cells.is_plain() ? has_marks(table.sample)
                                    : has_marks(narrowed(table.sample, cells));
    return cells;
}

table_sample narrowed(table_sample sample, const matrix_cells& cells)
{
    const std::size_t dropped = cells.names + cells.skipped;
    const auto narrow = [&](std::size_t width)
    { return std::max(std::min(width, cells.end), dropped + 1) - dropped; };
    const bool named_rows
        = sample.count([&](const sample_row& row)
              { return !is_mark_or_none(row.cell(cells.names)); })
        > 1;
    for (sample_row& row : sample.rows)
    {
        if (row.cells.size() <= dropped + 1 && row.width != sample.width)
            continue; // a title
        if ((dropped != 0 || cells.is_cut()) && &row == sample.rows.data()
            && row.width + 1 == sample.width)
        {
            row.cells.emplace(row.cells.begin());
            ++row.width;
        }
        cells.narrow(row.cells);
        row.cells.resize(std::max<std::size_t>(row.cells.size(), 1));
        row.width = narrow(row.width);
        if (cells.marked && holds_marks(row))
            for (std::size_t i = named_rows ? 1 : 0; i < row.cells.size(); ++i)
                row.cells[i] = std::string(cells.entry(row.cells[i]));
    }
    sample.width = narrow(sample.width);
    return sample;
}

} // namespace core_periphery::io::detail
