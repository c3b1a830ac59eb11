// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Puts weights into a unit of their own, so that the caller's cannot matter.
//
// 0.1 + 0.2 is not 0.3, so in the caller's unit rounding would break the ties
// that a search decides by. Here 1, 2, 3 and 0.1, 0.2, 0.3 become the same
// numbers, to the last bit.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_OWN_UNIT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_OWN_UNIT_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The least whole number whose product with x is whole but for rounding, by
// continued fractions. It is 0 if that is so large that it could be chance.
inline double denominator_of(double x)
{
    const auto is_nearly_whole
        = [](double y) { return std::abs(y - std::round(y)) <= 1e-14 * y; };
    double denominator = 1, previous = 0;
    for (double rest = x; !is_nearly_whole(x * denominator);)
    {
        rest = 1 / (rest - std::floor(rest));
        previous = std::exchange(
            denominator, std::floor(rest) * denominator + previous);
        if (!(x * denominator * denominator <= 1e12))
            return 0;
    }
    return denominator;
}

// weight / least to 40 bits, which drops what a change of unit has rounded. It
// is scaled by a power of two that keeps the largest weight in range.
inline double rounded_ratio(double weight, double least, double largest)
{
    int exponent = 0, unused = 0, carry = 0;
    const double digits = std::frexp(
        std::frexp(weight, &exponent) / std::frexp(least, &unused), &carry);
    return std::ldexp(std::round(std::ldexp(digits, 40)),
        exponent + carry - std::ilogb(largest));
}

// Weights become whole multiples of their greatest common measure, and rounded
// ratios if they have none.
template <class = void>
void count_in_own_unit(std::vector<weighted_edge>& list)
{
    double least = std::numeric_limits<double>::infinity(), largest = 0;
    for (const weighted_edge& e : list)
        if (e.weight > 0)
        {
            least = (std::min)(least, e.weight);
            largest = (std::max)(largest, e.weight);
        }
    double units_in_least = 1;
    for (std::size_t i = 0; i < list.size() && units_in_least != 0; ++i)
        units_in_least
            *= denominator_of(list[i].weight / least * units_in_least);
    const bool has_measure = units_in_least != 0
        && std::isfinite(largest / least * units_in_least);
    for (weighted_edge& e : list)
        e.weight = has_measure ? std::round(e.weight / least * units_in_least)
                               : rounded_ratio(e.weight, least, largest);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
