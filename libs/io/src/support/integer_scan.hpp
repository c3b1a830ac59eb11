// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads a decimal integer eight digits at a time, without a branch on its
// length: in a large edge list that branch is the main cost.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_INTEGER_SCAN_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_INTEGER_SCAN_HPP

#include "support/strings.hpp"

#include <boost/endian/conversion.hpp>

#include <cstdint>

namespace core_periphery::io::detail
{

// scan_integer may look at this many bytes, and the one after.
constexpr std::ptrdiff_t integer_scan_bytes = 18;

// Returns the end of the integer, or null if there is none or it has a leading
// zero. Stops after integer_scan_bytes digits.
inline const char* scan_integer(const char* at, std::uint64_t& value)
{
    constexpr std::uint64_t ones = 0x0101010101010101;
    std::uint64_t digits = boost::endian::load_little_u64(
                               reinterpret_cast<const unsigned char*>(at))
        ^ (ones * '0');
    const std::uint64_t others = ((digits + ones * 0x76) | digits) >> 7 & ones;
    const std::uint64_t length = ((others - 1) & ~others & ones) * ones >> 56;
    if (length == 0 || (*at == '0' && length > 1))
        return nullptr;

    // Joins neighbouring digits into pairs, then fours, then all eight.
    digits <<= 64 - 8 * length;
    digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
    digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF;
    value = (digits * 10000 + (digits >> 32)) & 0xFFFFFFFF;

    const char* end = at + length;
    for (; is_digit(*end) && end - at < integer_scan_bytes; ++end)
        value = value * 10 + static_cast<std::uint64_t>(*end - '0');
    return end;
}

} // namespace core_periphery::io::detail

#endif
