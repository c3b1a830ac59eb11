// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// When to end a Lanczos run.
//
// The error of the vector is at most residual / gap. Where the gap is too small
// for that ever to do, a residual at rounding level is enough. That level rises
// with the steps: in a long run the residual turns round above it, as rounding
// errors grow into a second copy of the eigenvalue. The answer is then the
// pair at the turn.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CONVERGENCE_WATCH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CONVERGENCE_WATCH_HPP

#include <boost/graph/core_periphery/detail/eigen/tridiagonal.hpp>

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

struct ritz_pair
{
    double value = 0;
    // In the Lanczos basis.
    std::vector<double> vector;
    double residual = std::numeric_limits<double>::infinity();
};

class convergence_watch
{
public:
    explicit convergence_watch(double vector_error)
        : m_vector_error(vector_error)
    {
    }

    // To be called now and then as the matrix grows.
    bool has_converged(const tridiagonal& t)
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
    bool is_within_gap(const ritz_pair& top, const tridiagonal& t) const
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
