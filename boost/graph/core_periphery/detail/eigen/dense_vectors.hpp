// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The dense vectors of Lanczos: their arithmetic, and their storage.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_DENSE_VECTORS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_DENSE_VECTORS_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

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

// The last rows of the first Lanczos vectors, within a budget. A shell is the
// last rows of its core, and mostly a small part of it.
template <class = void>
class kept_basis
{
public:
    // The budget goes by largest_part, so that all processes keep as many.
    void assign(
        std::size_t first_row, std::size_t rows, std::size_t largest_part)
    {
        m_first_row = first_row;
        m_rows = rows - first_row;
        const std::size_t entries
            = (std::max)(32 * largest_part, std::size_t(1) << 24);
        m_capacity = entries / (largest_part - first_row + 1);
    }

    bool has_every_row() const { return m_first_row == 0; }
    bool holds(std::size_t vectors) const { return vectors <= m_capacity; }

    // Whether vector j is to be stored.
    bool make_room(std::size_t j)
    {
        if (j >= m_capacity)
            return false;
        if (m_slabs.size() <= j / per_slab)
            m_slabs.resize(j / per_slab + 1);
        buffer<double>& slab = m_slabs[j / per_slab];
        if (slab.size() < per_slab * m_rows)
            slab = buffer<double>(per_slab * m_rows);
        return true;
    }

    // These two work on the kept rows from first to last.
    void store(
        std::size_t j, const double* x, std::size_t first, std::size_t last)
    {
        first = (std::max)(first, m_first_row);
        if (first < last)
            std::copy(x + first, x + last, entry(j, first));
    }

    void combine(const std::vector<double>& weights, double* x,
        std::size_t first, std::size_t last)
    {
        first = (std::max)(first, m_first_row);
        for (std::size_t j = 0; j < weights.size() && first < last; ++j)
            cp_detail::scale_and_add(j != 0 ? 1 : 0, x + first, weights[j],
                entry(j, first), last - first);
    }

private:
    // Slabs of several vectors are large enough for huge pages.
    static constexpr std::size_t per_slab = 12;

    double* entry(std::size_t j, std::size_t row)
    {
        return m_slabs[j / per_slab].data() + j % per_slab * m_rows
            + (row - m_first_row);
    }

    std::size_t m_first_row = 0;
    std::size_t m_rows = 0;
    std::size_t m_capacity = 0;
    std::vector<buffer<double>> m_slabs;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
