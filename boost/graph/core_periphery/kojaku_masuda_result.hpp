// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What kojaku_masuda_partition returns.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_KOJAKU_MASUDA_RESULT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_KOJAKU_MASUDA_RESULT_HPP

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{

struct core_periphery_group
{
    std::size_t size = 0;
    std::size_t core_size = 0;
    // Its share of Q.
    double quality = 0;
    // Before the correction for testing many groups.
    double p_value = 1;
    bool significant = false;
};

struct kojaku_masuda_result
{
    // Q, of all groups together.
    double quality = 0;
    // By falling quality.
    std::vector<core_periphery_group> groups;
    // False without samples, or if no other graph has these degrees.
    bool tested = false;
    // A group is significant if its p-value is below this.
    double threshold = 0;
};

} // namespace graph
} // namespace boost

#endif
