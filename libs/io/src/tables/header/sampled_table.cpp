// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/header/sampled_table.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"

namespace core_periphery::io::detail
{

namespace
{

struct time_span
{
    double least;
    double most;
};

// Years, and seconds and milliseconds from 1989 to 2039.
constexpr time_span usual_times[]
    = {{1700, 2100}, {6e8, 2.2e9}, {6e11, 2.2e12}};

// A column has few values with at most this share of the other end's.
constexpr share few_beside_other_end{1, 3};

} // namespace

sampled_table::sampled_table(
    table_sample rows, const read_options& options, remarks& on_header)
    : sample(std::move(rows)),
      header(find_header(sample, options, on_header)),
      profile(sample, header.first_edge, max_weighed_columns)
{
}

std::size_t sampled_table::column_for(
    const std::string& option, const char* flag) const
{
    for (std::size_t i = 0; i < header.names.size(); ++i)
        if (equal_ignoring_case(header.names[i], option))
            return i;
    const std::size_t width = std::max(sample.width, header.names.size());
    const std::uint64_t position = to_integer(option).value_or(0);
    if (position == 0 || position > width)
        fail_at(0, flag, " ", excerpt(option), " matches none of the ",
            counted(width, "column"));
    return position - 1;
}

std::string sampled_table::option_for(std::size_t column) const
{
    // An option is tried as a name first, and pandas names columns 0, 1, ...
    const auto& names = header.names;
    std::string position = std::to_string(column + 1);
    if (std::find(names.begin(), names.end(), position) == names.end())
        return position;
    return header.name(column).empty() ? "0" + position : names[column];
}

std::string sampled_table::shown(std::size_t column) const
{
    return header.name(column).empty() ? std::to_string(column + 1)
                                       : excerpt(header.name(column));
}

bool sampled_table::is_no_weight(std::size_t column) const
{
    return column < profile.columns()
        && (!profile[column].numeric || holds_times(*this, column)
            || profile[column].rises);
}

bool is_sized_like_times(const column_profile& column)
{
    return column.numeric
        && std::any_of(std::begin(usual_times), std::end(usual_times),
            [&](time_span span)
            { return column.least >= span.least && column.most <= span.most; });
}

bool holds_times(const sampled_table& table, std::size_t i)
{
    const column_profile& column = table.profile[i];
    const std::string name = lower(table.header.name(i));
    return column.dates
        || (column.numeric && (names_time(name) || (i == 0 && name == "t")))
        || (is_sized_like_times(column)
            && is_one_of(name, {"from", "to", "start", "end"}));
}

bool holds_measures(const sampled_table& table, std::size_t i)
{
    const column_profile& column = table.profile[i];
    return column.fractions
        || (column.numeric && names_measure(table.header.name(i)));
}

bool numbers_rows(const sampled_table& table, std::size_t i)
{
    const std::size_t rows = table.profile.rows();
    return table.profile[i].distinct == rows && rows > 1
        && !table.header.names.empty() && names_row_number(table.header.name(i))
        && table.header.name(i) != "x";
}

sign fault_of(const sampled_table& table, std::size_t i, std::size_t other,
    bool shares_labels)
{
    const column_profile& column = table.profile[i];
    const std::size_t rows = table.profile.rows();
    const bool unique = column.distinct == rows;
    if (column.symbols)
        return signs::only_symbols;
    if (holds_times(table, i))
        return signs::holds_times;
    if (holds_measures(table, i))
        return signs::measures;
    if (numbers_rows(table, i))
        return signs::named_row_number;
    if (column.mostly_empty)
        return signs::mostly_empty;
    if (rows < telling_rows)
        return no_sign;
    if (i > other && column.numeric && column.least == 0 && column.most == 1
        && !column.rises && table.profile.columns() > 2)
        return signs::only_bits;
    if (column.distinct == 1)
        return i == 0 ? signs::few_sources : signs::one_value;
    if (unique && column.rises && i < other)
    {
        // The sources of a path or a ring count up too.
        if (!shares_labels || !column.dense)
            return signs::rises_by_row;
        if (table.profile[other].distinct != rows)
            return signs::counts_rows;
    }
    if (!shares_labels && column.rises && !column.dense)
        return column.ticks || is_sized_like_times(column) ? signs::ticks
                                                           : signs::rises;
    if (!shares_labels && is_sized_like_times(column))
        return signs::sized_like_times;
    if (!shares_labels && unique && i == 0)
        return signs::never_repeats;
    if (at_most(column.distinct, half, rows)
        && (column.distinct == 2
            || at_most(column.distinct, few_beside_other_end,
                table.profile[other].distinct)))
        return i == 0 || (column.rises && i < other) ? signs::few_sources
                                                     : signs::few_values;
    return no_sign;
}

} // namespace core_periphery::io::detail
