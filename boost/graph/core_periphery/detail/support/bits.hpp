// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Counting and finding the set bits of a word.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_BITS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_BITS_HPP

#include <cstdint>

namespace boost
{
namespace graph
{
namespace cp_detail
{

inline unsigned count_bits(std::uint64_t x)
{
// Without the instruction, the builtin is a call and slower than this.
#if defined(__GNUC__) && (defined(__POPCNT__) || defined(__aarch64__))
    return static_cast<unsigned>(__builtin_popcountll(x));
#else
    x -= x >> 1 & 0x5555555555555555u;
    x = (x & 0x3333333333333333u) + (x >> 2 & 0x3333333333333333u);
    x = (x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fu;
    return static_cast<unsigned>(x * 0x0101010101010101u >> 56);
#endif
}

// x must not be 0.
inline unsigned lowest_bit(std::uint64_t x)
{
#if defined(__GNUC__)
    return static_cast<unsigned>(__builtin_ctzll(x));
#else
    return count_bits(~x & (x - 1));
#endif
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
