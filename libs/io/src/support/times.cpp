// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/times.hpp>

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "support/written_date.hpp"

#include <cmath>

namespace core_periphery::io
{

namespace
{

using detail::written_date;
using detail::written_number;

// Two digits stand for 1969 to 2068, as in POSIX. Gives 0 for what is no year.
int year_of(const written_number& year)
{
    if (year.digits == 2)
        return year.value + (year.value < 69 ? 2000 : 1900);
    return year.digits == 4 ? year.value : 0;
}

// A week starts on Monday, and week 1 is the one with 4 January.
calendar_date day_of_week(int year, int week, int weekday)
{
    if (year < 2 || year > 9998 || week > 53 || weekday < 1 || weekday > 7)
        return {0, 0, 0};
    const double fourth = seconds_since_1970({year, 1, 4}) / seconds_a_day;
    const double since_monday = fourth + 3 - 7 * std::floor((fourth + 3) / 7);
    return date_at(
        (fourth - since_monday + 7 * (week - 1) + weekday - 1) * seconds_a_day);
}

// Whether it is like 03/04/2005, whose spelling does not tell the day.
bool needs_order(const written_date& written)
{
    return written.count == 3 && written.numbers[0].digits <= 2;
}

// The date may not exist.
calendar_date arrange(const written_date& written, date_order order)
{
    const auto& [a, b, c] = written.numbers;
    const std::size_t count = written.count;
    if (written.week != 0 && written.month == 0 && count <= 2)
        return day_of_week(year_of(a), written.week, count == 2 ? b.value : 1);
    if (written.month != 0 && count == 1 && a.digits == 4)
        return {a.value, written.month, 1};
    if (written.month != 0 && count == 2 && !written.is_quarter)
        return a.digits == 4 || order == date_order::year_month_day
            ? calendar_date{year_of(a), written.month, b.value}
            : calendar_date{year_of(b), written.month, a.value};
    if (written.month != 0 || written.week != 0)
        return {0, 0, 0};

    if (count == 1 && a.digits == 8)
        return {a.value / 10000, a.value / 100 % 100, a.value % 100};
    if (count == 2 && a.digits == 4 && b.digits <= 2)
        return {a.value, b.value, 1};
    if (count == 2 && b.digits == 4 && a.digits <= 2)
        return {b.value, a.value, 1};
    if (!needs_order(written)
        || (order == date_order::year_month_day && c.digits <= 2))
        return {year_of(a), b.value, c.value};
    if (order == date_order::month_day_year)
        return {year_of(c), a.value, b.value};
    return {
        order == date_order::day_month_year ? year_of(c) : 0, b.value, a.value};
}

// Until its order is known, a date is kept as a number above every true one:
// its month-first reading, with room for the clock to leave the day by a zone.
constexpr double first_undecided = 1e12;
constexpr double undecided_day = 3 * seconds_a_day;

double put_aside(const calendar_date& month_first, double clock)
{
    const double day = seconds_since_1970(month_first) / seconds_a_day;
    return 2 * first_undecided + day * undecided_day + clock;
}

double take_back(double kept, bool day_first)
{
    const double rest = kept - 2 * first_undecided;
    const double day = std::floor((rest + seconds_a_day) / undecided_day);
    calendar_date date = date_at(day * seconds_a_day);
    if (day_first)
        std::swap(date.day, date.month);
    return seconds_since_1970(date) + (rest - day * undecided_day);
}

// As 1,000 may, but not 0,125 or 1234,567.
bool may_group_thousands(std::string_view number)
{
    return number.size() >= 5 && number.size() <= 7
        && number[number.size() - 4] == ',' && number[0] != '0';
}

[[noreturn]] void refuse_time(std::string_view cell, bool order_given)
{
    if (detail::is_missing(cell))
        detail::fail("the time is missing");
    detail::fail("the time ", detail::excerpt(cell),
        order_given && is_date(cell)
            ? " is no date in the order that --date-order gives"
            : " is neither a number nor a date such as 2001-03-14 09:30");
}

} // namespace

double time_parser::parse(std::string_view cell)
{
    const auto remember = [&](std::string& first)
    {
        if (!first.empty())
            return;
        first = cell;
        check_agreement();
    };

    cell = detail::trim(cell);
    const bool is_iso_date = cell.size() > 7 && cell[4] == '-';
    if (const auto number = is_iso_date ? std::nullopt : detail::to_real(cell))
    {
        if (may_group_thousands(cell))
            detail::fail("the comma in the time ", detail::excerpt(cell),
                " could mark thousands or decimals; write the times without "
                "it, or with a decimal point");
        remember(m_number);
        return *number;
    }

    const auto written = detail::take_date_apart(cell);
    if (!written)
        refuse_time(cell, false);
    const double clock = written->clock.value_or(0);
    if (written->clock && written->count == 0 && written->month == 0)
    {
        remember(m_number);
        return clock;
    }
    remember(m_date);

    calendar_date date
        = arrange(*written, m_order.value_or(date_order::day_month_year));
    if (!m_order && needs_order(*written))
    {
        if (written->separator == '-' && written->numbers[2].digits == 2)
            detail::fail("the date ", detail::excerpt(cell),
                " does not show which number is the year; give --date-order "
                "ymd, dmy or mdy");

        // With dots, the day comes first everywhere.
        const calendar_date other
            = arrange(*written, date_order::month_day_year);
        if (!exists(other) || (written->separator == '.' && exists(date)))
        {
            if (exists(date))
                remember(m_day_first);
        }
        else if (!exists(date))
        {
            remember(m_month_first);
            date = other;
        }
        else if (date.day != date.month)
        {
            remember(m_undecided);
            return put_aside(other, clock);
        }
    }
    if (!exists(date))
        refuse_time(cell, m_order.has_value());
    return seconds_since_1970(date) + clock;
}

void time_parser::merge(const time_parser& other)
{
    for (const auto first : {&time_parser::m_number, &time_parser::m_date,
             &time_parser::m_day_first, &time_parser::m_month_first,
             &time_parser::m_undecided})
        if ((this->*first).empty())
            this->*first = other.*first;
    check_agreement();
}

void time_parser::check_agreement() const
{
    using detail::excerpt;
    if (!m_number.empty() && !m_date.empty())
        detail::fail("the times mix numbers, such as ", excerpt(m_number),
            ", with dates, such as ", excerpt(m_date));
    if (!m_day_first.empty() && !m_month_first.empty())
        detail::fail("the date ", excerpt(m_day_first),
            " has its day first, but ", excerpt(m_month_first),
            " has its month first");
}

void time_parser::finish(std::vector<double>& times) const
{
    if (m_undecided.empty())
        return;
    if (m_day_first.empty() && m_month_first.empty())
        detail::fail_at(0, "in dates such as ", detail::excerpt(m_undecided),
            " the day and the month could be either; give --date-order dmy "
            "or --date-order mdy");
    for (double& time : times)
        if (time >= first_undecided)
            time = take_back(time, m_month_first.empty());
}

bool is_date(std::string_view cell)
{
    const auto written = detail::take_date_apart(detail::trim(cell));
    if (!written || detail::to_real(detail::trim(cell)))
        return false;
    return exists(arrange(*written, date_order::day_month_year))
        || exists(arrange(*written, date_order::month_day_year))
        || exists(arrange(*written, date_order::year_month_day));
}

} // namespace core_periphery::io
