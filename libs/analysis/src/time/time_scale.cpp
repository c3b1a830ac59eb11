// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "time_scale.hpp"

#include <core_periphery/analysis/message.hpp>

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace core_periphery::analysis
{

namespace
{

const std::vector<time_scale>& time_scales()
{
    static const std::vector<time_scale> scales{
        {"seconds", "seconds since 1970"},
        {"milliseconds", "milliseconds since 1970", 1e3},
        {"microseconds", "microseconds since 1970", 1e6},
        {"nanoseconds", "nanoseconds since 1970", 1e9},
        {"days", "days", 1, io::seconds_a_day, false},
        {"spreadsheet", "a spreadsheet's days since 1900", 1, io::seconds_a_day,
            true, 25569},
        {"years", "years", 1, seconds_a_year, false},
        {"numbers", "plain numbers", 1, 1, false}};
    return scales;
}

// As 200103, 20010314 or 20010314093000.
std::optional<double> unpacked_date(double time)
{
    const double digits = time < 1e6 ? time * 1e8 + 1e6
        : time < 1e8                 ? time * 1e6
                                     : time;
    if (time != std::floor(time) || digits < 1800e10 || digits >= 2200e10)
        return std::nullopt;
    const auto all = static_cast<long long>(digits);
    const auto two_at = [all](long long place)
    { return static_cast<int>(all / place % 100); };
    const io::calendar_date date{static_cast<int>(all / 10'000'000'000),
        two_at(100'000'000), two_at(1'000'000)};
    if (!io::exists(date) || two_at(10'000) > 23 || two_at(100) > 59
        || two_at(1) > 59)
        return std::nullopt;
    return io::seconds_since_1970(date) + 3600 * two_at(10'000)
        + 60 * two_at(100) + two_at(1);
}

} // namespace

std::vector<std::string> time_unit_names()
{
    std::vector<std::string> names;
    for (const time_scale& scale : time_scales())
        names.push_back(scale.name);
    return names;
}

const time_scale& scale_named(const std::string& name)
{
    for (const time_scale& scale : time_scales())
        if (scale.name == name)
            return scale;
    throw bad_settings(setting{"time_unit"} + " needs one of "
        + boost::join(time_unit_names(), "|") + ", not '" + name + "'");
}

time_scale guess_scale(double first, double last, const time_span& length)
{
    // No two of these units put a time between 1973 and 2106.
    for (const time_scale& scale : time_scales())
        if (scale.has_dates && scale.seconds == 1 && first >= 0
            && scale.to_seconds(last) >= 1e8 && scale.to_seconds(last) < 4.3e9)
            return scale;
    if (!length.has_unit())
        return scale_named("numbers");

    // As seconds, these would all fall into one window.
    if (length.mean_seconds() >= io::seconds_a_day)
    {
        if (length.months != 0 && first >= 1000 && last < 3000)
            return scale_named("years");
        if (first >= 20000 && last < 80000)
            return scale_named("spreadsheet");
    }
    return {"seconds", "seconds from an unknown date", 1, 1, false};
}

bool unpack_dates(std::vector<double>& times)
{
    // A few odd ones among many dates are mistakes, and not another unit.
    const std::size_t few = times.size() / 20;
    std::vector<double> odd;
    for (std::size_t i = 0; i < times.size() && odd.size() <= few; ++i)
        if (!unpacked_date(times[i]))
            odd.push_back(times[i]);
    if (odd.size() > few)
        return false;
    if (!odd.empty())
        throw refusal("the times are dates such as 20010314, but "
            + std::to_string(std::llround(std::clamp(odd[0], -1e18, 1e18)))
            + " is no date; correct it, or say what the numbers count with "
            + setting{"time_unit"});
    for (double& time : times)
        time = unpacked_date(time).value_or(0);
    return true;
}

} // namespace core_periphery::analysis
