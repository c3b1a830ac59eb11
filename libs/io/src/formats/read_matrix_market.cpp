// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Matrix Market, coordinate and array, with or without its banner.

#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "formats/two_modes.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

#include <algorithm>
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
    std::string last_comment; // without its %
};

struct market_sizes
{
    std::uint64_t rows = 0;
    std::uint64_t columns = 0;
    std::uint64_t entries = 0;
    bool two_modes = false; // even if it is square

    // The vertex of the first column. A matrix that is not square has two
    // modes.
    vertex_id offset() const
    {
        return rows == columns && !two_modes ? 0 : static_cast<vertex_id>(rows);
    }
};

// Fortran writes the exponent of a double with a D.
std::string_view take_value(std::string_view& line, std::string& room)
{
    const std::string_view value = take_word(line);
    const auto mark = std::find_if(value.begin(), value.end(),
        [](char c) { return c == 'D' || c == 'd'; });
    if (mark == value.end())
        return value;
    room = value;
    room[mark - value.begin()] = 'e';
    return to_real(room) ? room : value;
}

bool is_banner(std::string_view line)
{
    line.remove_prefix(std::min(line.find_first_not_of("% \t"), line.size()));
    line = trim(line);
    return take_letters(line) == "matrixmarket";
}

// Takes the comments, and leaves in `line` the first line after them.
market_banner read_banner(text_input& in, std::string_view& line)
{
    market_banner banner;
    for (bool found = false; in.next_line(line);)
    {
        line = trim(line);
        if (line.empty())
            continue;
        if (!is_comment(line))
            return banner;
        banner.last_comment = line.substr(1);
        if (found || !is_banner(line))
            continue;
        found = true;
        const std::string words = lower(line);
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

// Whether a line is `n n entries`.
bool gives_square_sizes(std::string_view line)
{
    const auto rows = to_integer(take_word(line));
    return rows && rows == to_integer(take_word(line))
        && to_integer(take_word(line)) && trim(line).empty();
}

market_sizes parse_sizes(std::string_view line, const market_banner& banner)
{
    market_sizes sizes;
    sizes.rows = parse_count(take_word(line), "rows", max_vertices);
    sizes.columns = parse_count(take_word(line), "columns", max_vertices);
    if (sizes.offset() != 0 ? !banner.general : sizes.rows != sizes.columns)
        fail("the matrix has ", sizes.rows, " rows and ", sizes.columns,
            " columns; an adjacency matrix is square");
    if (!banner.array)
        sizes.entries
            = parse_count(take_word(line), "entries", max_declared_edges);
    return sizes;
}

void read_array(text_input& in, network_builder& out,
    const market_banner& banner, const market_sizes& sizes)
{
    const std::uint64_t size = sizes.rows;
    if (banner.complex)
        fail("a dense complex matrix is not a network; save its magnitudes");
    const auto first_row = [&](std::uint64_t column)
    { return banner.general ? 0 : column + (banner.skew ? 1 : 0); };
    const std::uint64_t declared = banner.general ? size * sizes.columns
        : banner.skew                             ? size * (size - 1) / 2
                                                  : size * (size + 1) / 2;
    matrix_entries entries(out, 0);
    std::uint64_t found = 0;
    std::string room;
    std::uint64_t column = 0;
    std::uint64_t row = first_row(0);
    for (std::string_view line; in.next_data_line(line);)
        while (!line.empty())
        {
            if (++found > declared)
                check_count(found, declared, "entries");
            entries.add(row, sizes.offset() + column, take_value(line, room));
            if (++row == size)
                row = first_row(++column);
        }
    check_count(found, declared, "entries");
    entries.finish();
}

// `line` is the first entry, if that has been taken already.
void read_coordinates(text_input& in, network_builder& out,
    const market_banner& banner, const market_sizes& sizes,
    std::string_view line)
{
    out.layers()[0].directed = banner.general && sizes.offset() == 0;
    const std::uint64_t declared = sizes.entries;
    std::uint64_t found = 0;
    std::string room;
    for (bool more = !line.empty() || in.next_data_line(line); more;
         more = in.next_data_line(line))
    {
        if (++found > declared)
            check_count(found, declared, "entries");
        const vertex_id u = parse_vertex(take_word(line), sizes.rows);
        const vertex_id v
            = sizes.offset() + parse_vertex(take_word(line), sizes.columns);
        const std::string_view value = take_value(line, room);
        if (banner.has_values && value.empty())
            fail("the entry has no value, though the banner declares values");
        if (banner.complex)
        {
            const double real = parse_weight(value, true);
            out.add_edge(0, u, v,
                std::hypot(real, parse_weight(take_value(line, room), true)));
        }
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
    // Network Repository has files whose sizes stand in a comment.
    const bool commented = !banner.array
        && gives_square_sizes(banner.last_comment) && !gives_square_sizes(line);
    market_sizes sizes
        = parse_sizes(commented ? banner.last_comment : line, banner);
    sizes.two_modes = out.options().two_mode && banner.general;
    out.layer_named("");
    if (banner.array)
        read_array(in, out, banner, sizes);
    else
        read_coordinates(in, out, banner, sizes, commented ? line : "");
    if (sizes.offset() == 0)
        return out.number_vertices(sizes.rows, declared_at);
    out.labels()
        = two_mode_numbers(sizes.rows, sizes.columns, declared_at, out);
    out.part_modes(sizes.rows);
    warn_of_two_modes(sizes.rows, sizes.columns, out);
}

} // namespace core_periphery::io::detail
