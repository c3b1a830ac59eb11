// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Numbers as files write them.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_NUMBERS_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_NUMBERS_HPP

#include <core_periphery/io/network.hpp>

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace core_periphery::io::detail
{

inline std::optional<std::uint64_t> to_integer(std::string_view text)
{
    std::uint64_t value = 0;
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end)
        return std::nullopt;
    return value;
}

// An integer in its one usual spelling, so not "007".
inline std::optional<std::uint64_t> to_plain_integer(std::string_view text)
{
    if (text.size() > 1 && text.front() == '0')
        return std::nullopt;
    return to_integer(text);
}

// A finite number, with a decimal point or a decimal comma.
std::optional<double> to_real(std::string_view text);

// Whether a cell says that it has no value: empty, NA, NaN and the like.
bool is_missing(std::string_view text);

// A number, or TRUE or FALSE as 1 or 0.
std::optional<double> to_value(std::string_view text);

// Whether a cell could be the entry of a matrix: a value, infinite or missing.
bool is_entry(std::string_view text);

// The parse_ functions fail on what they cannot take.

// A declared number of `what`, up to `limit`.
std::uint64_t parse_count(
    std::string_view text, std::string_view what, std::uint64_t limit);

// A vertex written as 1 to `count`.
vertex_id parse_vertex(std::string_view text, std::uint64_t count);

// Weights that are not `wanted` only decide whether there is an edge, so
// there one that is no number is let through as NaN.
double parse_weight(std::string_view text, bool wanted);

// As in 1,234 if the mark is a comma.
bool may_group_thousands(std::string_view text, char mark);

// Mixes the bits of a hash table's key.
inline std::uint64_t scramble(std::uint64_t x)
{
    x = (x ^ (x >> 32)) * 0x9E3779B97F4A7C15U;
    x = (x ^ (x >> 29)) * 0xBF58476D1CE4E5B9U;
    return x ^ (x >> 32);
}

} // namespace core_periphery::io::detail

#endif
