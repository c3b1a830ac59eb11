// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "support/numbers.hpp"

#include "support/failure.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>

namespace core_periphery::io::detail
{

namespace
{

std::optional<double> to_real_with_point(std::string_view text)
{
    double value = 0;
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

} // namespace

std::optional<double> to_real(std::string_view text)
{
    if (const auto whole = to_integer(text))
        return static_cast<double>(*whole);
    if (starts_with(text, "+"))
        text.remove_prefix(1);
    if (const auto value = to_real_with_point(text))
        return value;

    constexpr std::string_view minus_sign = "\xE2\x88\x92";
    std::string plain(text);
    if (starts_with(plain, minus_sign))
        plain.replace(0, minus_sign.size(), 1, '-');
    std::replace(plain.begin(), plain.end(), ',', '.');
    return to_real_with_point(plain);
}

bool is_missing(std::string_view text)
{
    return text.size() <= 4
        && is_one_of(lower(text),
            {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "."});
}

std::optional<double> to_value(std::string_view text)
{
    if (const auto number = to_real(text))
        return number;
    if (equal_ignoring_case(text, "true"))
        return 1;
    return equal_ignoring_case(text, "false") ? std::optional(0.0)
                                              : std::nullopt;
}

bool is_entry(std::string_view text)
{
    return to_value(text) || is_missing(text)
        || is_one_of(lower(text), {"inf", "-inf", "+inf", "infinity"});
}

std::uint64_t parse_count(
    std::string_view text, std::string_view what, std::uint64_t limit)
{
    if (text.empty() || !std::all_of(text.begin(), text.end(), is_digit))
        fail("expected the number of ", what, ", found ",
            text.empty() ? "nothing" : excerpt(text));
    const auto count = to_integer(text);
    if (!count || *count > limit)
        fail("the declared number of ", what, ", ", excerpt(text),
            ", is above the limit of ", limit);
    return *count;
}

vertex_id parse_vertex(std::string_view text, std::uint64_t count)
{
    const auto number = to_integer(text);
    if (number && *number >= 1 && *number <= count)
        return static_cast<vertex_id>(*number - 1);
    if (text.empty())
        fail("a vertex number is missing; is the file cut short?");
    if (!to_real(text))
        fail("expected a vertex number, found ", excerpt(text));
    fail("vertex ", excerpt(text),
        " is out of range: this file numbers its "
        "vertices from 1 to ",
        count);
}

double parse_weight(std::string_view text, bool wanted)
{
    if (const auto value = to_value(text))
        return *value;
    if (!wanted)
        return std::numeric_limits<double>::quiet_NaN();
    if (text.empty())
        fail("the weight is missing");
    fail("the weight ", excerpt(text), " is not a finite number");
}

bool may_group_thousands(std::string_view text, char mark)
{
    const std::size_t at = text.find(mark);
    return at >= 1 && at <= 3 && text.size() == at + 4 && text.front() != '0'
        && is_digit(text.front());
}

} // namespace core_periphery::io::detail
