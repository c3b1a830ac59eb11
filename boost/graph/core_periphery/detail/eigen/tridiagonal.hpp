// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The top eigenpair of the symmetric tridiagonal matrix that Lanczos builds,
// and when it is good enough.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_TRIDIAGONAL_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_TRIDIAGONAL_HPP

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
struct tridiagonal
{
    std::vector<double> diagonal;
    // beside[i] joins rows i and i + 1. The last one leads out of the matrix.
    std::vector<double> beside;

    std::size_t size() const { return diagonal.size(); }

    // Laguerre's iteration on the characteristic polynomial. From above it
    // falls monotonically, and in a few steps.
    double top_eigenvalue() const
    {
        double x = 0;
        for (std::size_t i = 0; i < size(); ++i)
            x = (std::max)(
                x, diagonal[i] + before(i) + (i + 1 < size() ? beside[i] : 0));
        for (int round = 0; round < 200; ++round)
        {
            const double lower = x - laguerre_step(x);
            if (!(lower < x))
                break;
            x = lower;
        }
        return x;
    }

    // Sturm's count.
    std::size_t eigenvalues_above(double x) const
    {
        std::size_t count = 0;
        double pivot = 1;
        for (std::size_t i = 0; i < size(); ++i)
        {
            pivot = next_pivot(x, i, before(i), pivot);
            count += pivot < 0;
        }
        return count;
    }

    // A unit eigenvector, by a twisted factorisation: the recurrences run
    // outwards from the largest entry, the direction in which they are stable.
    std::vector<double> eigenvector(double eigenvalue) const
    {
        const std::size_t n = size();
        std::vector<double> down(n);
        std::vector<double> up(n);
        for (std::size_t i = 0, j = n - 1; i < n; ++i, --j)
        {
            down[i] = next_pivot(
                eigenvalue, i, before(i), i != 0 ? down[i - 1] : 1);
            up[j] = next_pivot(
                eigenvalue, j, i != 0 ? beside[j] : 0, i != 0 ? up[j + 1] : 1);
        }
        const auto defect = [&](std::size_t i)
        { return std::abs(down[i] + up[i] - (eigenvalue - diagonal[i])); };
        std::size_t twist = 0;
        for (std::size_t i = 1; i < n; ++i)
            if (defect(i) < defect(twist))
                twist = i;

        std::vector<double> x(n, 1);
        for (std::size_t i = twist; i > 0; --i)
            x[i - 1] = beside[i - 1] * x[i] / down[i - 1];
        for (std::size_t i = twist + 1; i < n; ++i)
            x[i] = beside[i - 1] * x[i - 1] / up[i];
        double square = 0;
        for (const double entry : x)
            square += entry * entry;
        const double length = std::sqrt(square);
        for (double& entry : x)
            entry /= length;
        return x;
    }

private:
    double before(std::size_t i) const { return i != 0 ? beside[i - 1] : 0; }

    // A pivot of x - T. One of 0 is moved aside, as it is divided by next.
    double next_pivot(double x, std::size_t i, double link, double last) const
    {
        const double pivot = x - diagonal[i] - link * link / last;
        return pivot != 0 ? pivot : 1e-100;
    }

    // 0 once x is no longer above every eigenvalue.
    double laguerre_step(double x) const
    {
        // The first two derivatives of a pivot, each divided by the pivot.
        double slope = 0;
        double bend = 0;
        double inverse = 0;
        double sum = 0;
        double sum_of_squares = 0;
        for (std::size_t i = 0; i < size(); ++i)
        {
            const double pull = before(i) * before(i) * inverse;
            const double pivot = x - diagonal[i] - pull;
            if (!(pivot > 0))
                return 0;
            inverse = 1 / pivot;
            bend = pull * (bend - 2 * slope * slope) * inverse;
            slope = (1 + pull * slope) * inverse;
            sum += slope;
            sum_of_squares += slope * slope - bend;
        }
        const auto n = static_cast<double>(size());
        const double spread = (n - 1) * (n * sum_of_squares - sum * sum);
        return n / (sum + std::sqrt((std::max)(spread, 0.0)));
    }
};

struct ritz_pair
{
    double value = 0;
    // In the Lanczos basis.
    std::vector<double> vector;
    double residual = std::numeric_limits<double>::infinity();
};

// When to end a Lanczos run.
//
// The error of the vector is at most residual / gap. Where the gap is too small
// for that ever to do, a residual at rounding level is enough. That level rises
// with the steps: in a long run the residual turns round above it, as rounding
// errors grow into a second copy of the eigenvalue. The answer is then the
// pair at the turn.
template <class = void>
class convergence_watch
{
public:
    explicit convergence_watch(double vector_error)
        : m_vector_error(vector_error)
    {
    }

    // To be called now and then as the matrix grows.
    bool has_converged(const tridiagonal<>& t)
    {
        ritz_pair top;
        top.value = t.top_eigenvalue();
        top.vector = t.eigenvector(top.value);
        top.residual = t.beside.back() * std::abs(top.vector.back());
        const double rounding
            = std::numeric_limits<double>::epsilon() * top.value;
        const bool is_exact
            = top.residual <= 4 * rounding || is_within_gap(top, t);
        const bool has_turned = top.residual > 2 * m_best.residual
            && m_best.residual
                <= rounding * static_cast<double>(m_best.vector.size());
        if (is_exact || top.residual < m_best.residual)
            m_best = std::move(top);
        return is_exact || has_turned;
    }

    const ritz_pair& best() const { return m_best; }

private:
    bool is_within_gap(const ritz_pair& top, const tridiagonal<>& t) const
    {
        const double gap_needed = top.residual / m_vector_error;
        return gap_needed < top.value
            && t.eigenvalues_above(top.value - gap_needed) <= 1;
    }

    double m_vector_error;
    ritz_pair m_best;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
