// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One point of the rich-club curve.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_RICH_CLUB_POINT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_RICH_CLUB_POINT_HPP

#include <cstddef>
#include <limits>

namespace boost
{
namespace graph
{

struct rich_club_point
{
    // The club is the vertices of higher degree than this.
    std::size_t degree = 0;
    std::size_t vertices = 0;
    std::size_t edges = 0;
    // Its density. With weights, its weight over that of as many of the graph's
    // heaviest edges, and 0 if it has no edge.
    double coefficient = 0;

    // The rest is for normalized_rich_club_curve. 95% of the samples lie from
    // null_low to null_high.
    double null_mean = 0;
    double null_low = 0;
    double null_high = 0;
    // coefficient / null_mean, and NaN where that is 0.
    double normalized = std::numeric_limits<double>::quiet_NaN();
    // (1 + samples whose coefficient is at least as high) / (1 + samples).
    double p_value = 1;
};

} // namespace graph
} // namespace boost

#endif
