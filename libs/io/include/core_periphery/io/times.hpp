// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Times as people write them.

#ifndef CORE_PERIPHERY_IO_TIMES_HPP
#define CORE_PERIPHERY_IO_TIMES_HPP

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace core_periphery::io
{

// How to take a date such as 03/04/05.
enum class date_order
{
    day_month_year,
    month_day_year,
    year_month_day
};

// Reads one column of times, which are either all numbers or all dates. A
// number stays as it is. A date becomes seconds since 1970, and is taken as
// UTC unless it names a zone. What cannot be read throws std::runtime_error.
class time_parser
{
public:
    // Without an order, the column's own dates must show it, as 14/03/2001
    // does.
    explicit time_parser(std::optional<date_order> order = std::nullopt)
        : m_order(order)
    {
    }

    // The value means nothing until it has been through finish().
    double parse(std::string_view cell);

    // Adds what the parser of another part of the same column has seen.
    void merge(const time_parser& other);

    // Settles the dates whose day and month could be either. Call it on all
    // the values, in any number of parts, once the whole column is parsed.
    void finish(std::vector<double>& times) const;

    // Whether the column holds dates, and not numbers.
    bool dated() const { return !m_date.empty(); }

private:
    void check_agreement() const;

    std::optional<date_order> m_order;

    // The first cell of each kind, for the messages.
    std::string m_number;
    std::string m_date;
    std::string m_day_first;
    std::string m_month_first;
    std::string m_undecided;
};

// Whether time_parser would take the cell for a date, in some order.
bool is_date(std::string_view cell);

// A day of the Gregorian calendar. Months and days count from 1.
struct calendar_date
{
    int year = 1970;
    int month = 1;
    int day = 1;
};

constexpr double seconds_a_day = 86400;

// Whether the calendar has that day, in the years 1 to 9999.
bool exists(const calendar_date& date);

// From the start of 1970 to the start of the day. A month above 12 and a day
// beyond the month's end carry over.
double seconds_since_1970(const calendar_date& date);

// The day of a time in the years 1 to 9999.
calendar_date date_at(double seconds);

} // namespace core_periphery::io

#endif
