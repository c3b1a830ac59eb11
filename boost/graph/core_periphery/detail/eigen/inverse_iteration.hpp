// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The top eigenpair of a long and thin component, such as a path or a strip,
// which a Lanczos run crosses by only one edge a step.
//
// A step adds (shift - A)^-1 times the residual, so that the factors' rounding
// errors slow it but do not move its limit. The shift comes no
// nearer to the eigenvalue than fast steps need: a nearer one would let
// rounding choose among eigenvectors whose eigenvalues are all but equal.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_INVERSE_ITERATION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_INVERSE_ITERATION_HPP

#include <boost/graph/core_periphery/detail/eigen/band_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class inverse_iteration
{
public:
    inverse_iteration(
        const core_matrix<>& a, vertex_id member, const run_context& context)
        : m_matrix(a), m_context(context), m_band(a, member)
    {
    }

    // As lanczos_solver::solve, given a lower bound on the eigenvalue. Returns
    // 0 and leaves x alone if the component is too wide or the steps stall.
    double solve(double* x, double lower_bound, double vector_error)
    {
        if (!m_band.is_thin())
            return 0;
        m_below = lower_bound;
        start_from(x);
        double last_change = 0;
        bool is_slow = true;
        for (int steps = 0; steps < 200; ++steps)
        {
            const double residual = find_residual();
            if (is_slow && !move_shift(residual))
                break;
            const double change = step();
            // The first step after a move has none to compare with.
            const bool is_judged = !is_slow;
            is_slow = is_judged && change > last_change / 4;
            last_change = change;
            // Slow steps have a tiny gap, and end at rounding level.
            const bool is_at_rounding
                = residual <= 4 * rounding() && change <= 1e-8;
            const bool is_within_error = is_judged && change <= vector_error;
            if (is_slow ? is_at_rounding : is_within_error)
            {
                for (std::size_t i = 0; i < m_x.size(); ++i)
                    x[m_band.vertex(i)] = std::abs(m_x[i]);
                return m_value;
            }
        }
        return 0;
    }

private:
    double rounding() const
    {
        return std::numeric_limits<double>::epsilon() * m_value;
    }

    static double length_of(const buffer<double>& x)
    {
        return std::sqrt(dot_in_halves(x.data(), x.data(), x.size()));
    }

    void start_from(const double* x)
    {
        m_x.resize(m_band.size());
        m_residual.resize(m_band.size());
        for (std::size_t i = 0; i < m_x.size(); ++i)
        {
            m_x[i] = x[m_band.vertex(i)];
            m_above
                = (std::max)(m_above, 1.0 + m_matrix.degree(m_band.vertex(i)));
        }
        const double length = length_of(m_x);
        for (double& entry : m_x)
            entry /= length;
    }

    // Makes m_value the Rayleigh quotient, and returns the residual's length.
    // Neighbours are nearly equal, so their differences are exact.
    double find_residual()
    {
        for (std::size_t i = 0; i < m_x.size(); ++i)
        {
            const vertex_id v = m_band.vertex(i);
            double sum = 0;
            for (const vertex_id u : m_matrix.row(v))
                sum += m_x[m_band.place(u)] - m_x[i];
            m_residual[i] = sum + (m_matrix.degree(v) - m_value) * m_x[i];
        }
        const double rise
            = dot_in_halves(m_x.data(), m_residual.data(), m_x.size());
        scale_and_add(1, m_residual.data(), -rise, m_x.data(), m_x.size());
        m_value += rise;
        return length_of(m_residual);
    }

    // Some eigenvalue is within the residual of m_value. Where that is not the
    // top one, bisection takes over.
    bool move_shift(double residual)
    {
        m_below = (std::max)(m_below, m_value);
        double shift = (std::min)(m_below + residual, (m_below + m_above) / 2);
        while (shift > m_below + 4 * rounding())
        {
            if (m_band.factor(shift, m_context))
            {
                m_above = shift;
                return true;
            }
            m_below = shift;
            shift = (m_below + m_above) / 2;
        }
        return false;
    }

    // Returns how far the unit vector has moved.
    double step()
    {
        m_band.solve(m_residual.data());
        scale_and_add(1, m_residual.data(), 1, m_x.data(), m_x.size());
        const double length = length_of(m_residual);
        for (std::size_t i = 0; i < m_x.size(); ++i)
        {
            m_residual[i] /= length;
            m_x[i] -= m_residual[i];
        }
        m_x.swap(m_residual);
        return length_of(m_residual);
    }

    const core_matrix<>& m_matrix;
    const run_context& m_context;
    band_matrix<> m_band;
    buffer<double> m_x;
    buffer<double> m_residual;
    double m_value = 0;
    // The top eigenvalue lies between these.
    double m_below = 0;
    double m_above = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
