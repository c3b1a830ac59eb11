// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/header/table_summary.hpp"

#include <unordered_set>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t most_columns_shown = 100;
constexpr std::size_t most_values_shown = 3;

} // namespace

table_summary summarise(const std::string& file, const table_sample& sample,
    std::size_t first_row, const std::vector<std::string>& names,
    const std::vector<std::string>& roles)
{
    table_summary table;
    table.file = file;
    table.delimiter = delimiter_name(sample.delimiter);
    if (!names.empty() && first_row != 0)
        table.header_line = sample.rows[first_row - 1].line;
    table.rows = sample.rows.size() - first_row;
    table.whole = sample.whole;
    table.width = std::max(sample.width, names.size());
    table.columns.resize(std::min(table.width, most_columns_shown));
    for (std::size_t i = 0; i < table.columns.size(); ++i)
    {
        column_summary& column = table.columns[i];
        column.name = i < names.size() ? names[i] : "";
        column.role = i < roles.size() ? roles[i] : "";
        std::unordered_set<std::string_view> seen;
        for (std::size_t r = first_row; r < sample.rows.size(); ++r)
            if (const std::string_view cell = sample.rows[r].cell(i);
                !cell.empty() && seen.insert(cell).second
                && seen.size() <= most_values_shown)
                column.values.emplace_back(cell);
        column.distinct = seen.size();
    }
    return table;
}

} // namespace core_periphery::io::detail
