// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_WORKBOOKS_NUMBER_FORMAT_HPP
#define CORE_PERIPHERY_IO_SRC_WORKBOOKS_NUMBER_FORMAT_HPP

#include <cstdint>
#include <string>
#include <string_view>

namespace core_periphery::io::detail
{

// What a cell's format makes of its number. Rounding, units and separators are
// left out, as they would only spoil a weight.
struct number_format
{
    enum class kind
    {
        number,
        date,
        time_of_day
    };

    kind shows = kind::number;
    std::size_t digits = 0; // as the format 000 makes 007 of 7
};

// Those that a workbook need not spell out.
number_format built_in_format(std::uint64_t id);

// From a code such as `dd/mm/yyyy` or `#,##0.00 "km"`.
number_format parse_format(std::string_view code);

// A date as in ISO 8601, and a number to the 15 digits that Excel shows.
std::string shown_number(
    std::string_view stored, number_format format, bool from_1904);

} // namespace core_periphery::io::detail

#endif
