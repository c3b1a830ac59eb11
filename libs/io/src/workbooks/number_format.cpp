// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "workbooks/number_format.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <core_periphery/io/times.hpp>

#include <algorithm>
#include <cmath>

namespace core_periphery::io::detail
{

namespace
{

std::string zero_padded(std::string digits, std::size_t width)
{
    return digits.insert(0, width - std::min(width, digits.size()), '0');
}

// The letters of a code's first section, without its texts, colours and locale.
std::string format_letters(std::string_view code)
{
    std::string letters;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at)
        if (code[at] == '"' || code[at] == '[')
            at = std::min(
                code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
        else if (code[at] == '\\' || code[at] == '_' || code[at] == '*')
            ++at;
        else
            letters += code[at];
    return lower(letters);
}

std::string clock_time(std::int64_t milliseconds)
{
    const auto part = [](std::int64_t value, std::size_t width)
    { return zero_padded(std::to_string(value), width); };
    const std::int64_t seconds = milliseconds / 1000;
    return concat(part(seconds / 3600, 2), ":", part(seconds / 60 % 60, 2), ":",
        part(seconds % 60, 2),
        milliseconds % 1000 == 0 ? "" : "." + part(milliseconds % 1000, 3));
}

// Empty if the days are beyond Excel's calendar.
std::string iso_date(double days, number_format::kind shows, bool from_1904)
{
    constexpr std::int64_t milliseconds_a_day = 86'400'000;
    // Excel takes 1900 for a leap year, so its first two months are a day off.
    const double start = seconds_since_1970(from_1904
            ? calendar_date{1904, 1, 1}
            : calendar_date{1899, 12, days >= 0 && days < 60 ? 31 : 30});
    const double seconds = start + days * seconds_a_day;
    if (seconds < seconds_since_1970({1, 1, 1})
        || seconds >= seconds_since_1970({9999, 12, 31}) + seconds_a_day - 1)
        return {};
    const double rounded = std::round(days * milliseconds_a_day);
    const double whole_days = std::floor(rounded / milliseconds_a_day);
    const auto time
        = static_cast<std::int64_t>(rounded - whole_days * milliseconds_a_day);
    if (shows == number_format::kind::time_of_day && whole_days == 0)
        return clock_time(time);
    const calendar_date date = date_at(start + whole_days * seconds_a_day);
    return concat(zero_padded(std::to_string(date.year), 4), "-",
        zero_padded(std::to_string(date.month), 2), "-",
        zero_padded(std::to_string(date.day), 2),
        time == 0 ? "" : "T" + clock_time(time));
}

} // namespace

number_format built_in_format(std::uint64_t id)
{
    const auto within = [id](std::uint64_t first, std::uint64_t last)
    { return id >= first && id <= last; };
    if (within(18, 21) || within(32, 35) || id == 45 || id == 47)
        return {number_format::kind::time_of_day};
    // From 27 on, these are the dates of East Asia and Thailand.
    if (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81))
        return {number_format::kind::date};
    return {};
}

number_format parse_format(std::string_view code)
{
    const std::string letters = format_letters(code);
    if (code.size() < 100
        && code.find_first_not_of('0') == std::string_view::npos)
        return {number_format::kind::number, code.size()};
    // [h]:mm is a duration, which stays a number of days.
    for (const char* plain : {"[h", "[m]", "[mm]", "[s"})
        if (contains(lower(code), plain))
            return {};
    if (contains(letters, "general") || contains(letters, "standard")
        || contains(letters, "#"))
        return {};
    const auto has = [&](const char* any)
    { return letters.find_first_of(any) != std::string::npos; };
    if (has("yd") || (has("m") && !has("hs")))
        return {number_format::kind::date};
    return {has("hs") ? number_format::kind::time_of_day
                      : number_format::kind::number};
}

std::string shown_number(
    std::string_view stored, number_format format, bool from_1904)
{
    const auto value = to_real(stored);
    if (!value)
        return std::string(stored);
    if (format.shows != number_format::kind::number)
        if (std::string date = iso_date(*value, format.shows, from_1904);
            !date.empty())
            return date;
    // A long id keeps every digit that the file has.
    if (to_integer(stored))
        return zero_padded(std::string(stored), format.digits);
    char text[32];
    const bool is_whole
        = std::abs(*value) < 1e20 && *value == std::floor(*value);
    char* const end = is_whole
        ? std::to_chars(text, std::end(text), *value, std::chars_format::fixed)
              .ptr
        : std::to_chars(
            text, std::end(text), *value, std::chars_format::general, 15)
              .ptr;
    return zero_padded(
        {text, end}, is_whole && *value >= 0 ? format.digits : 0);
}

} // namespace core_periphery::io::detail
