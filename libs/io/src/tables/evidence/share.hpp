// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Compares counts with a share of a total, so that each threshold has a name
// and a test reads as a sentence: at_least(known, half, rows).

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_SHARE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_SHARE_HPP

#include <cstdint>

namespace core_periphery::io::detail
{

struct share
{
    std::uint64_t parts;
    std::uint64_t whole;
};

constexpr share half{1, 2};
constexpr share nearly_all{19, 20};

constexpr bool at_least(std::uint64_t count, share of, std::uint64_t total)
{
    return count * of.whole >= total * of.parts;
}

constexpr bool at_most(std::uint64_t count, share of, std::uint64_t total)
{
    return count * of.whole <= total * of.parts;
}

constexpr bool more_than(std::uint64_t count, share of, std::uint64_t total)
{
    return !at_most(count, of, total);
}

constexpr bool less_than(std::uint64_t count, share of, std::uint64_t total)
{
    return !at_least(count, of, total);
}

} // namespace core_periphery::io::detail

#endif
