// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/times.hpp>

#include <array>
#include <cmath>

namespace core_periphery::io
{

bool exists(const calendar_date& date)
{
    return date.year >= 1 && date.year <= 9999 && date.month >= 1
        && date.month <= 12 && date.day >= 1
        && (date.day <= 28
            || seconds_since_1970(date)
                < seconds_since_1970({date.year, date.month + 1, 1}));
}

double seconds_since_1970(const calendar_date& date)
{
    static constexpr std::array<int, 12> days_before_month{
        0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    const auto leap_days_up_to
        = [](int year) { return year / 4 - year / 100 + year / 400; };

    const int year = date.year + (date.month - 1) / 12;
    const int month = (date.month - 1) % 12;
    const int last_february = month < 2 ? year - 1 : year;
    const int days = 365 * (year - 1970) + leap_days_up_to(last_february)
        - leap_days_up_to(1969) + days_before_month.at(month) + date.day - 1;
    return days * seconds_a_day;
}

calendar_date date_at(double seconds)
{
    // The mean length of a year puts the guess within one of the truth.
    const double years = std::floor(seconds / (365.2425 * seconds_a_day));
    calendar_date date{1971 + static_cast<int>(years), 1, 1};
    while (seconds_since_1970(date) > seconds)
        --date.year;
    while (seconds_since_1970({date.year, date.month + 1, 1}) <= seconds)
        ++date.month;
    date.day += static_cast<int>(
        (std::floor(seconds) - seconds_since_1970(date)) / seconds_a_day);
    return date;
}

} // namespace core_periphery::io
