// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Matrix Market, coordinate and array, with or without its banner.

#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

#include <cmath>

namespace core_periphery::io::detail
{

namespace
{

struct market_banner
{
    bool array = false;
    bool pattern = false;
    bool has_values = false;
    bool complex = false;
    bool general = false;
    bool skew = false;
};

bool is_banner(std::string_view line)
{
    line.remove_prefix(std::min(line.find_first_not_of("% \t"), line.size()));
    return equal_ignoring_case(take_word(line), "matrixmarket");
}

// Takes the lines up to the one of sizes, which it leaves in `line`.
market_banner read_banner(text_input& in, std::string_view& line)
{
    market_banner banner;
    while (in.next_line(line))
    {
        if (!is_comment(line) && !trim(line).empty())
            return banner;
        const std::string words = lower(line);
        const std::size_t start = words.find_first_not_of("% \t");
        if (start == std::string::npos
            || !starts_with(words.substr(start), "matrixmarket"))
            continue;
        banner.array = contains(words, "array");
        banner.pattern = contains(words, "pattern");
        banner.complex = contains(words, "complex");
        banner.has_values = banner.complex || contains(words, "real")
            || contains(words, "integer");
        banner.general = contains(words, "general");
        banner.skew = contains(words, "skew");
    }
    fail("the file ends before its line of sizes");
}

void read_array(text_input& in, network_builder& out,
    const market_banner& banner, std::uint64_t size)
{
    if (banner.complex)
        fail("a dense complex matrix is not a network; save its magnitudes");
    const auto first_row = [&](std::uint64_t column)
    { return banner.general ? 0 : column + (banner.skew ? 1 : 0); };
    const std::uint64_t declared = banner.general ? size * size
        : banner.skew                             ? size * (size - 1) / 2
                                                  : size * (size + 1) / 2;
    matrix_entries entries(out, 0);
    std::uint64_t found = 0;
    std::uint64_t column = 0;
    std::uint64_t row = first_row(0);
    for (std::string_view line; in.next_data_line(line);)
        while (!line.empty())
        {
            if (++found > declared)
                check_count(found, declared, "entries");
            entries.add(row, column, take_word(line));
            if (++row == size)
                row = first_row(++column);
        }
    check_count(found, declared, "entries");
    entries.finish();
}

void read_coordinates(text_input& in, network_builder& out,
    const market_banner& banner, std::uint64_t size, std::uint64_t declared)
{
    out.layers()[0].directed = banner.general;
    std::uint64_t found = 0;
    for (std::string_view line; in.next_data_line(line);)
    {
        if (++found > declared)
            check_count(found, declared, "entries");
        const vertex_id u = parse_vertex(take_word(line), size);
        const vertex_id v = parse_vertex(take_word(line), size);
        const std::string_view value = take_word(line);
        if (banner.has_values && value.empty())
            fail("the entry has no value, though the banner declares values");
        if (banner.complex)
            out.add_edge(0, u, v,
                std::hypot(parse_weight(value, true),
                    parse_weight(take_word(line), true)));
        else if (banner.pattern && !out.options().weights)
            out.add_edge(0, u, v);
        else
            out.add_edge(0, u, v, value);
        if (banner.has_values && !line.empty())
            fail(
                "unexpected ", excerpt(trim(line)), " after the entry's value");
    }
    check_count(found, declared, "entries");
}

} // namespace

bool starts_like_matrix_market(std::string_view start)
{
    for (start = skip_space(start); is_comment(start);
         start = skip_space(start))
        if (is_banner(take_line(start)))
            return true;
    return false;
}

void read_matrix_market(text_input& in, network_builder& out)
{
    std::string_view line;
    const market_banner banner = read_banner(in, line);
    const std::uint64_t declared_at = in.line();
    const auto rows = parse_count(take_word(line), "rows", max_vertices);
    const auto columns = parse_count(take_word(line), "columns", max_vertices);
    if (rows != columns)
        fail("the matrix has ", rows, " rows and ", columns,
            " columns; an adjacency matrix is square");
    out.layer_named("");
    if (banner.array)
        read_array(in, out, banner, rows);
    else
        read_coordinates(in, out, banner, rows,
            parse_count(take_word(line), "entries", max_declared_edges));
    out.number_vertices(rows, declared_at);
}

} // namespace core_periphery::io::detail
