// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/check/check_result.hpp"

#include "support/numbers.hpp"
#include "tables/check/check_ends.hpp"
#include "tables/check/other_readings.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/rows/cell_values.hpp"

#include <unordered_set>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t most_bit_columns_offered = 3;

// Of the rows of a list of neighbours, those that may repeat a vertex.
constexpr share repeated_heads{1, 20};

bool is_two_valued(const sampled_table& table, std::size_t column)
{
    std::unordered_set<bool> seen;
    for (std::size_t r = table.header.first_edge; r < table.sample.rows.size();
         ++r)
    {
        const std::string_view cell = table.sample.rows[r].cell(column);
        if (const auto bit = to_bit(cell))
            seen.insert(*bit);
        else if (!is_missing(cell))
            return false;
    }
    return seen.size() == 2;
}

// As whether a country has a coast does.
bool describes_an_end(
    const sampled_table& table, const edge_columns& columns, std::size_t column)
{
    const table_profile& profile = table.profile;
    const auto describes = [&](std::size_t end)
    {
        return std::max(end, column) < profile.columns()
            && at_most(profile[end].distinct, half, profile.rows())
            && profile.distinct_pairs(end, column) == profile[end].distinct;
    };
    return profile.rows() >= fewest_rows_checked
        && (describes(columns.source) || describes(columns.target));
}

void check_unused_bits(const sampled_table& table, const edge_columns& columns,
    const row_tally& tally, const read_options& options, remarks& said)
{
    if (columns.weight || !options.weight_column.empty() || columns.attributes
        || is_two_valued(table, columns.target))
        return;
    std::vector<candidate> others;
    std::size_t first = 0;
    for (std::size_t i = 0; i < std::min(table.sample.width, columns.least)
         && others.size() < most_bit_columns_offered;
         ++i)
    {
        const bool changes_later = i == columns.watched
            && tally.watched_bits != 0 && tally.watched_others == 0;
        if (!is_unused(columns, i) || names_direction(table.header.name(i))
            || !(changes_later
                || (is_two_valued(table, i)
                    && !describes_an_end(table, columns, i))))
            continue;
        first = others.empty() ? i : first;
        others.emplace_back(
            "only the rows where column " + table.shown(i) + " says yes",
            options);
        others.back().options.weight_column = table.option_for(i);
    }
    if (!others.empty())
        said.offer_all("every row as an edge",
            concat("column ", table.shown(first),
                " says only yes or no, and may tell which rows are edges"),
            others, options);
}

// A vertex has one row of neighbours, but may lead many groups.
void check_heads(const sampled_table& table, const adjacency_shape& shape,
    const read_options& options, remarks& said)
{
    std::unordered_set<std::string_view> heads;
    std::size_t rows = 0;
    for (const sample_row& row : table.sample.rows)
        if (row.line >= shape.first_line)
        {
            heads.insert(row.cell(shape.head));
            ++rows;
        }
    candidate groups("rows of groups whose members are all linked", options);
    groups.options.format = file_format::group_list;
    if (shape.list_mark == 0
        && more_than(rows - heads.size(), repeated_heads, rows))
        said.offer("each row for a vertex and its neighbours",
            "several rows start with the same vertex", groups, options);
}

} // namespace

void check_result(const table_result& result, const read_options& options,
    table_reading& reading)
{
    const sampled_table& table = *reading.table;
    const edge_columns& columns = reading.edges.columns;
    remarks& said = reading.said;
    if (is_edge_table(reading.format))
    {
        if (columns.claims.konect)
            return;
        check_ends(table, columns, result, options, said);
        check_unused_bits(table, columns, result.tally, options, said);
    }
    else if (options.format || !options.list_column.empty())
        return;
    else if (is_matching(result) && result.edges >= fewest_rows_checked)
        said.offer_all(concat("the table for ", format_title(reading.format)),
            "no end then occurs twice", other_layouts(table, options), options);
    else if (reading.format == file_format::adjacency_list)
        check_heads(table, reading.lists, options, said);
}

} // namespace core_periphery::io::detail
