// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/dialect/terminator.hpp"

#include "support/strings.hpp"
#include "tables/rows/row_splitter.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t fewest_terminated_rows = 3;
constexpr std::size_t most_terminated_rows = 100;

} // namespace

char find_terminator(std::string_view text, const read_options& options)
{
    std::vector<std::string_view> rows;
    while (!text.empty() && rows.size() < most_terminated_rows)
        if (const std::string_view line = take_line(text);
            !is_comment(line) && !trim(line).empty())
            rows.push_back(line);
    for (const char mark : {';', ',', ')', ']'})
    {
        // Elsewhere in the row it is a delimiter, or part of a label.
        const auto ends_row = [mark](std::string_view row)
        {
            const std::string_view inner = without_terminator(row, mark);
            return inner.size() != row.size() && !contains(inner, {&mark, 1})
                && trim(inner).find_first_of(mark == ',' ? " " : " \t,")
                != std::string_view::npos
                && std::count(inner.begin(), inner.end(), '"') % 2 == 0;
        };
        if (rows.size() >= fewest_terminated_rows && options.delimiter != mark
            && (ends_row(rows[0]) || !contains(rows[0], {&mark, 1}))
            && std::all_of(rows.begin() + 1, rows.end(), ends_row))
            return mark;
    }
    return 0;
}

} // namespace core_periphery::io::detail
