// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The length of a window or of a step, such as 3600, 7d or 1month.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_TIME_SPAN_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_TIME_SPAN_HPP

#include <core_periphery/io/times.hpp>

#include <string>

namespace core_periphery::analysis
{

constexpr double seconds_a_year = 365.2425 * io::seconds_a_day;

struct time_span
{
    double count = 0;
    // The unit, in one of these. Without either, count is in the times' own.
    double seconds = 0;
    int months = 0;
    // Such as "day".
    std::string unit = {};

    bool has_unit() const { return seconds != 0 || months != 0; }
    double mean_seconds() const
    {
        return count * (seconds + months * seconds_a_year / 12);
    }
};

// Throws bad_settings, which names the setting.
time_span time_span_from(const std::string& text, const char* name);

// These two take and give seconds since 1970, and need a unit.
double start_of_unit(double time, const time_span& span);
double after(double time, const time_span& span, double times);

} // namespace core_periphery::analysis

#endif
