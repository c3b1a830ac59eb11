// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the numbers in a column of times stand for.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_TIME_SCALE_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_TIME_SCALE_HPP

#include "time_span.hpp"

#include <vector>

namespace core_periphery::analysis
{

struct time_scale
{
    // As settings::time_unit has it.
    std::string name;
    // For a note, such as "milliseconds since 1970".
    std::string meaning;
    // The times count so many ticks in so many seconds. One of the two is 1,
    // which keeps whole numbers exact.
    double ticks = 1;
    double seconds = 1;
    // Whether a time tells the date, and if so the time at the start of 1970.
    bool has_dates = true;
    double start_of_1970 = 0;

    double to_seconds(double time) const
    {
        return (time - start_of_1970) * seconds / ticks;
    }
    double from_seconds(double since_1970) const
    {
        return since_1970 * ticks / seconds + start_of_1970;
    }
};

// What settings::time_unit may be.
std::vector<std::string> time_unit_names();

// Dates are in "seconds".
const time_scale& scale_named(const std::string& name);

// From the first and the last time, and the window's length if it has one.
time_scale guess_scale(double first, double last, const time_span& length);

// Turns dates that are written as one number, such as 20010314, into seconds
// since 1970. Changes nothing, and returns false, unless all are such.
bool unpack_dates(std::vector<double>& times);

} // namespace core_periphery::analysis

#endif
