// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The expected seconds are those of `date -u +%s`.

#include <core_periphery/io/times.hpp>

#include <boost/test/unit_test.hpp>

#include <ctime>

BOOST_AUTO_TEST_SUITE(times)

namespace
{

namespace cpio = core_periphery::io;

std::vector<double> column_of(const std::vector<std::string>& cells,
    std::optional<cpio::date_order> order = std::nullopt)
{
    // A parser for each cell, as if each were in a block of its own.
    cpio::time_parser all(order);
    std::vector<double> column;
    for (const std::string& cell : cells)
    {
        cpio::time_parser own(order);
        column.push_back(own.parse(cell));
        all.merge(own);
    }
    all.finish(column);
    return column;
}

void check_bad_times(const std::vector<std::string>& cells, const char* cause)
{
    BOOST_CHECK_EXCEPTION(column_of(cells), std::runtime_error,
        [&](const std::runtime_error& fault)
        { return std::string(fault.what()).find(cause) != std::string::npos; });
}

constexpr double march_14_2001 = 984528000;
constexpr double march_4_2001 = 983664000;
constexpr double april_3_2001 = 986256000;

} // namespace

BOOST_AUTO_TEST_CASE(numbers_stay_as_they_are)
{
    BOOST_TEST(
        column_of({"7", " 1999 ", "6.3e10", "-2.5", "984528000123", "01:30"})
        == std::vector<double>({7, 1999, 6.3e10, -2.5, 984528000123, 5400}));
    BOOST_TEST(!cpio::is_date("20010314"));
    BOOST_TEST(!cpio::is_date("May"));
}

BOOST_AUTO_TEST_CASE(dates_become_seconds)
{
    const std::pair<const char*, double> since_midnight[] = {{"2001-03-14", 0},
        {"2001/3/14", 0}, {"14.03.2001", 0}, {"3/14/01", 0}, {"14-Mar-01", 0},
        {"March 14th, 2001", 0}, {"2001-W11-3", 0}, {"2001-03-14 09:30", 34200},
        {"2001-03-14T09:30:15.25Z", 34215.25}, {"20010314T093000", 34200},
        {"2001-03-14T09:30:00+01:00", 30600},
        {"2001-03-14 09:30:00-0530", 54000}, {"2001-03-14 09:30:00 UTC", 34200},
        {"3/14/2001 12:05 AM", 300}, {"3/14/2001 12:05 pm", 43500},
        {"3/14/2001 1:05:00 PM", 47100},
        {"Wed, 14 Mar 2001 10:15:00 -0800 (PST)", 65700},
        {"Wed Mar 14 10:15:00 +0000 2001", 36900},
        {"Wed Mar 14 10:15:00 EST 2001", 54900}, {"2001-03", -13 * 86400},
        {"03/2001", -13 * 86400}, {"Mar 2001", -13 * 86400},
        {"2001Q2", 18 * 86400}, {"Q2 2001", 18 * 86400}};
    for (const auto& [cell, seconds] : since_midnight)
    {
        BOOST_TEST(column_of({cell})[0] == march_14_2001 + seconds, cell);
        BOOST_TEST(cpio::is_date(cell), cell);
    }
}

BOOST_AUTO_TEST_CASE(one_date_settles_the_order_for_the_column)
{
    BOOST_TEST(column_of({"3/4/2001 00:10 +02", "14/3/2001"})[0]
        == april_3_2001 - 6600);
    BOOST_TEST(column_of({"3/4/2001 23:00 -11", "3/14/2001"})[0]
        == march_4_2001 + 34 * 3600);
    BOOST_TEST(column_of({"3/4/1931", "14/3/1931"})[0] == -1222819200);
    BOOST_TEST(column_of({"3.4.2001"})[0] == april_3_2001);
    BOOST_TEST(column_of({"3/4/01"}, cpio::date_order::day_month_year)[0]
        == april_3_2001);
    BOOST_TEST(column_of({"3/4/01"}, cpio::date_order::month_day_year)[0]
        == march_4_2001);
    BOOST_TEST(column_of({"01-03-04"}, cpio::date_order::year_month_day)[0]
        == march_4_2001);

    check_bad_times({"3/4/2001", "5/5/2001"}, "--date-order");
    check_bad_times({"01-03-14"}, "--date-order");
    check_bad_times({"14/3/2001", "3/14/2001"}, "has its month first");
    BOOST_CHECK_THROW(
        column_of({"14/3/2001"}, cpio::date_order::month_day_year),
        std::runtime_error);
}

BOOST_AUTO_TEST_CASE(what_is_no_time_is_refused)
{
    for (const char* cell : {"soon", "2001-02-29", "2001-13-01",
             "2001-03-14 25:00", "2001-03-14 09:61", "2001-03-14 13:00 PM",
             "2001-03-14 09:30 XYZ", "2001-03-14-15", "14 March", "Mar-01",
             "2001Q5", "2001-Q1-15", "1e999", "inf"})
        BOOST_TEST_CONTEXT(cell)
        {
            check_bad_times({cell}, "neither a number nor a date");
        }
    check_bad_times({""}, "missing");
    check_bad_times({"NA"}, "missing");
    check_bad_times({"2001-03-14", "17"}, "mix numbers");
}

BOOST_AUTO_TEST_CASE(the_calendar_agrees_with_the_system)
{
    for (std::time_t time = -62135596800; time < 253402300800;
         time += 9'999'991)
    {
        std::tm expected{};
        gmtime_r(&time, &expected);
        const cpio::calendar_date date
            = cpio::date_at(static_cast<double>(time));
        const int clock
            = 3600 * expected.tm_hour + 60 * expected.tm_min + expected.tm_sec;
        if (date.year != expected.tm_year + 1900
            || date.month != expected.tm_mon + 1 || date.day != expected.tm_mday
            || !cpio::exists(date)
            || cpio::seconds_since_1970(date)
                != static_cast<double>(time - clock))
            BOOST_FAIL("at " << time);
    }
    BOOST_TEST(cpio::exists({2000, 2, 29}));
    BOOST_TEST(!cpio::exists({1900, 2, 29}));
}

BOOST_AUTO_TEST_SUITE_END()
