// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Takes a date apart, without yet asking which number is the day.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_WRITTEN_DATE_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_WRITTEN_DATE_HPP

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace core_periphery::io::detail
{

struct written_number
{
    int value = 0;
    std::size_t digits = 0;
};

struct written_date
{
    // Those outside the time of day and the zone, in the order written.
    std::array<written_number, 3> numbers{};
    std::size_t count = 0;

    // What follows the first of the numbers.
    char separator = 0;

    // From a name such as "Mar", or the first month of a quarter. Else 0.
    int month = 0;
    bool is_quarter = false;

    // As in 2001-W11. Else 0.
    int week = 0;

    // The time of day in seconds, less the zone's offset.
    std::optional<double> clock;
};

// Empty if the text holds anything that is no part of a date or a time.
std::optional<written_date> take_date_apart(std::string_view text);

} // namespace core_periphery::io::detail

#endif
