// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// When two vertices count as equally rich, and which of them then goes first.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_TIE_RULE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_TIE_RULE_HPP

#include <cstdint>

namespace boost
{
namespace graph
{
namespace cp_detail
{

constexpr double default_tolerance = 1e-10;

struct tie_rule
{
    double tolerance = default_tolerance;
    // Otherwise the lower index goes first.
    bool random = false;
    std::uint64_t seed = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
