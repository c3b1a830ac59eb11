// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "time_span.hpp"

#include <core_periphery/analysis/message.hpp>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace core_periphery::analysis
{

namespace
{

constexpr double seconds_a_week = 7 * io::seconds_a_day;

struct named_unit
{
    const char* name;
    const char* symbol;
    const char* abbreviation;
    double seconds;
    int months;

    bool is_called(const std::string& word) const
    {
        return word == symbol || word == name || word == abbreviation
            || word == name + std::string("s")
            || word == abbreviation + std::string("s");
    }
};

// "m" could be a minute or a month, so it is neither.
constexpr named_unit named_units[] = {{"millisecond", "ms", "msec", 1e-3, 0},
    {"second", "s", "sec", 1, 0}, {"minute", "min", "min", 60, 0},
    {"hour", "h", "hr", 3600, 0}, {"day", "d", "day", io::seconds_a_day, 0},
    {"week", "w", "wk", seconds_a_week, 0}, {"month", "mo", "mon", 0, 1},
    {"quarter", "q", "qtr", 0, 3}, {"year", "y", "yr", 0, 12}};

} // namespace

time_span time_span_from(const std::string& text, const char* name)
{
    // A unit alone is one of it.
    time_span span{1};
    const char* const end = text.data() + text.size();
    const auto number = std::from_chars(text.data(), end, span.count);
    const std::string unit = boost::to_lower_copy(
        boost::trim_copy(std::string(number.ptr, end)), std::locale::classic());
    for (const named_unit& each : named_units)
        if (each.is_called(unit))
            span = {span.count, each.seconds, each.months, each.name};

    const double months = span.count * span.months;
    if (span.has_unit() == unit.empty() || text.empty()
        || number.ec == std::errc::result_out_of_range || !(span.count > 0)
        || !std::isfinite(span.mean_seconds()) || months != std::floor(months))
        throw bad_settings(setting{name}
            + " needs a length above 0, such as 3600, 90min, 12h, 7d, 2weeks, "
              "1month, 1quarter or 1year, and in whole months if it is of "
              "months, not '"
            + text + "'");
    return span;
}

double start_of_unit(double time, const time_span& span)
{
    if (span.months != 0)
    {
        const io::calendar_date date = io::date_at(time);
        return io::seconds_since_1970(
            {date.year, date.month - (date.month - 1) % span.months, 1});
    }
    // Weeks start on a Monday, as 5 January 1970 was.
    const double zero
        = span.seconds == seconds_a_week ? 4 * io::seconds_a_day : 0;
    return std::min(
        time, zero + std::floor((time - zero) / span.seconds) * span.seconds);
}

double after(double time, const time_span& span, double times)
{
    if (span.months == 0)
        return time + times * span.count * span.seconds;
    const double months = times * span.count * span.months;
    if (months > 12 * 10000)
        return time + times * span.mean_seconds();

    // A month after 31 January is the end of February.
    io::calendar_date date = io::date_at(time);
    const double clock = time - io::seconds_since_1970(date);
    date.month += static_cast<int>(months);
    return std::min(io::seconds_since_1970(date) + clock,
        io::seconds_since_1970({date.year, date.month + 1, 1}));
}

} // namespace core_periphery::analysis
