// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/rows/cell_values.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

namespace core_periphery::io::detail
{

std::optional<bool> to_bit(std::string_view cell)
{
    if (const auto number = to_real(cell))
        return *number == 0 || *number == 1 ? std::optional(*number == 1)
                                            : std::nullopt;
    const std::string word = lower(cell);
    if (is_one_of(word, {"true", "t", "yes", "y"}))
        return true;
    if (is_one_of(word, {"false", "f", "no", "n"}))
        return false;
    return std::nullopt;
}

std::optional<bool> to_mark(std::string_view cell)
{
    if (is_one_of(
            cell, {"x", "X", "*", "+", "\u00D7", "\u2022", "\u2713", "\u2714"}))
        return true;
    return to_real(cell) ? std::nullopt : to_bit(cell);
}

std::string_view without_zero_fraction(std::string_view cell)
{
    const std::size_t point = cell.find_last_not_of('0');
    const std::string_view whole = cell.substr(0, point);
    return point != std::string_view::npos && point + 1 < cell.size()
            && cell[point] == '.' && to_integer(whole)
        ? whole
        : cell;
}

} // namespace core_periphery::io::detail
