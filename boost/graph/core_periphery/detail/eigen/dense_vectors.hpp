// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The two operations on dense vectors that Lanczos needs.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_DENSE_VECTORS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_DENSE_VECTORS_HPP

#include <cstddef>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// x becomes a x + b y. Pairs, all read before any is written, are vectorised
// even at -O2.
inline void scale_and_add(
    double a, double* x, double b, const double* y, std::size_t count)
{
    for (; count >= 2; count -= 2, x += 2, y += 2)
    {
        const double even = a * x[0] + b * y[0];
        const double odd = a * x[1] + b * y[1];
        x[0] = even;
        x[1] = odd;
    }
    if (count != 0)
        *x = a * *x + b * *y;
}

// Four sums in flight hide the latency of an addition.
inline double dot_in_turns(const double* x, const double* y, std::size_t count)
{
    double sums[4] = {};
    for (; count >= 4; count -= 4, x += 4, y += 4)
    {
        sums[0] += x[0] * y[0];
        sums[1] += x[1] * y[1];
        sums[2] += x[2] * y[2];
        sums[3] += x[3] * y[3];
    }
    for (; count != 0; --count)
        sums[0] += *x++ * *y++;
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

// The rounding error grows with the logarithm of the count only.
inline double sum_in_pairs(const double* x, std::size_t count)
{
    if (count < 2)
        return count != 0 ? *x : 0;
    const std::size_t half = count / 2;
    return sum_in_pairs(x, half) + sum_in_pairs(x + half, count - half);
}

inline double dot_in_halves(const double* x, const double* y, std::size_t count)
{
    if (count <= 1024)
        return dot_in_turns(x, y, count);
    const std::size_t half = count / 2;
    return dot_in_halves(x, y, half)
        + dot_in_halves(x + half, y + half, count - half);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
