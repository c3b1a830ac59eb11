// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads a decimal integer eight digits at a time, without a branch on each
// digit: in a large edge list that branch is the main cost.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_INTEGER_SCAN_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_INTEGER_SCAN_HPP

#include <boost/config.hpp>
#include <boost/endian/conversion.hpp>

#include <cstdint>
#include <string_view>

namespace core_periphery::io::detail
{

// The first byte is the lowest.
inline std::uint64_t load_eight_bytes(const char* at)
{
    return boost::endian::load_little_u64(
        reinterpret_cast<const unsigned char*>(at));
}

// Appends 1 to 8 digits to a value, and says whether they were all digits.
// Loads eight bytes in any case.
inline bool scan_digits(const char* at, std::size_t count, std::uint64_t& value)
{
    constexpr std::uint64_t each_byte = 0x0101010101010101;
    // The shift drops what follows the digits, and puts zeros before them.
    std::uint64_t digits = (load_eight_bytes(at) ^ (each_byte * '0'))
        << (64 - 8 * count);
    const std::uint64_t above_nine
        = (digits | (digits + each_byte * (0x7F - 9))) & (each_byte * 0x80);

    // Joins neighbouring digits into pairs, then fours, then all eight.
    digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
    digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF;
    digits = (digits * 10000 + (digits >> 32)) & 0xFFFFFFFF;
    value = value * 100'000'000 + digits;
    return above_nine == 0;
}

// Whether the text is 1 to 19 digits without a leading zero. Eight bytes from
// its start must be readable, however short it is.
inline bool scan_integer(std::string_view text, std::uint64_t& value)
{
    value = 0;
    if (text.empty() || (text[0] == '0' && text.size() > 1))
        return false;
    if (BOOST_LIKELY(text.size() <= 8))
        return scan_digits(text.data(), text.size(), value);
    std::size_t done = (text.size() - 1) % 8 + 1;
    bool valid = text.size() <= 19 && scan_digits(text.data(), done, value);
    for (; valid && done < text.size(); done += 8)
        valid = scan_digits(text.data() + done, 8, value);
    return valid;
}

} // namespace core_periphery::io::detail

#endif
