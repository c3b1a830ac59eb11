// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The top eigenpair of the adjacency matrix of a connected graph.
//
// Lanczos vectors lose their orthogonality only as an eigenpair converges, and
// the top one is all we want, so nothing is reorthogonalised: a step is one
// product and one more pass. Of the basis, only the rows that are asked for are
// kept. If they outgrow a budget, it is generated a second time.
//
// A Matrix may be one process's part of a distributed one. It has
//   size()          its own rows
//   width()         those and the other vertices that they refer to
//   largest_part()  the largest width() of any part
//   arcs()          its entries, roughly
//   share(x)        fills x from size() to width() from the other parts
//   row(v)          the columns in which row v has a 1
//   total(s)        the sum of s over the parts, the same on each

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_LANCZOS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_LANCZOS_HPP

#include <boost/graph/core_periphery/detail/eigen/dense_vectors.hpp>
#include <boost/graph/core_periphery/detail/eigen/inverse_iteration.hpp>
#include <boost/graph/core_periphery/detail/eigen/sparse_product.hpp>
#include <boost/graph/core_periphery/detail/eigen/tridiagonal.hpp>
#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// One solver serves many matrices, so that its memory is mapped only once.
template <class = void>
class lanczos_solver
{
public:
    // The margin covers a gap that the Ritz values overestimate. The cap keeps
    // eigenvalues exact enough to compare components by.
    lanczos_solver(double tolerance, const run_context& context)
        : m_vector_error(0.1 * (std::min)(tolerance, 1e-6)), m_context(context)
    {
    }

    // x is a start without negative entries, 0 outside the component. Leaves
    // the unit eigenvector there, from first_wanted on at least, and returns
    // the eigenvalue.
    template <class Matrix>
    double solve(Matrix& a, double* x, std::size_t first_wanted = 0)
    {
        m_rows = {a.size(), 1024};
        m_threads = m_context.threads_for(a.arcs());
        m_steps = 0;
        m_product.assign(a, m_rows, m_threads);
        m_width = a.width();
        m_vectors.clear();
        m_vectors.resize(3 * m_width);
        m_kept.assign(first_wanted, a.size(), a.largest_part());
        for (;;)
        {
            const ritz_pair top = iterate(a, x);
            if (top.vector.empty())
                return top.value;
            const double length = assemble(a, top, x);
            for_blocks(
                [&](std::size_t first, std::size_t last)
                {
                    for (std::size_t v = first; v < last; ++v)
                        x[v] = std::abs(x[v]) / length;
                });
            // A short Ritz vector betrays a spurious copy of the eigenvalue,
            // and a residual larger than its estimate. Start again from it.
            if (length > 0.5)
                return top.value;
        }
    }

private:
    // Networks with hubs have mostly converged after so many steps.
    static constexpr std::size_t patience = 200;

    // Three places take turns.
    double* basis(std::size_t j) { return m_vectors.data() + j % 3 * m_width; }

    // Vectors are stored as they arise, not scaled to length 1.
    double length_of(std::size_t j) const
    {
        return j != 0 ? m_t.beside[j - 1] : m_start_length;
    }

    template <class Task>
    void for_blocks(const Task& task) const
    {
        cp_detail::parallel_for(m_rows.count(), m_threads,
            [&](std::size_t b, unsigned)
            { task(m_rows.first(b), m_rows.last(b)); });
    }

    // The product of x and y, once prepare(first, last) has made each block.
    template <class Matrix, class Prepare>
    double dot(
        Matrix& a, const double* x, const double* y, const Prepare& prepare)
    {
        m_partial.resize(m_rows.count());
        for_blocks(
            [&](std::size_t first, std::size_t last)
            {
                prepare(first, last);
                m_partial[first / m_rows.block_size]
                    = dot_in_turns(x + first, y + first, last - first);
            });
        return a.total(sum_in_pairs(m_partial.data(), m_partial.size()));
    }

    // Makes vector 0.
    template <class Matrix>
    void begin(Matrix& a, const double* start)
    {
        m_start_length = std::sqrt(dot(a, start, start,
            [&](std::size_t first, std::size_t last)
            { std::copy(start + first, start + last, basis(0) + first); }));
    }

    // Makes vector j + 1, and row j of the tridiagonal matrix.
    template <class Matrix>
    void step(Matrix& a, std::size_t j)
    {
        if (j % 8 == 0 || a.largest_part() > 65536)
            m_context.report("finding an eigenvector", j, 0);
        double* const next = basis(j + 1);
        double* const now = basis(j);
        const double* const previous = basis(j != 0 ? j - 1 : 0);
        const double scale = 1 / length_of(j);
        const double back = j != 0 ? length_of(j) / length_of(j - 1) : 0;
        a.share(now);
        const double alpha = scale
            * dot(a, next, now,
                [&](std::size_t first, std::size_t last)
                {
                    m_product.multiply(a, first / m_rows.block_size, now, next);
                    scale_and_add(scale, next + first, -back, previous + first,
                        last - first);
                });
        const double along = alpha * scale;
        const bool is_new = j == m_t.size();
        const bool keeps = is_new && m_kept.make_room(j);
        const double square = dot(a, next, next,
            [&](std::size_t first, std::size_t last)
            {
                if (keeps)
                    m_kept.store(j, now, first, last);
                scale_and_add(
                    1, next + first, -along, now + first, last - first);
            });
        if (is_new)
        {
            m_t.diagonal.push_back(alpha);
            m_t.beside.push_back(std::sqrt(square));
        }
    }

    // Only a matrix that is whole can be factored.
    template <class Matrix>
    double solve_if_thin(const Matrix&, double*, double) const
    {
        return 0;
    }

    double solve_if_thin(
        const core_matrix<>& a, double* x, double lower_bound) const
    {
        const auto member
            = static_cast<vertex_id>(std::max_element(x, x + a.size()) - x);
        return inverse_iteration<>(a, member, m_context)
            .solve(x, lower_bound, m_vector_error);
    }

    // A pair without a vector means that the answer has replaced the start.
    template <class Matrix>
    ritz_pair iterate(Matrix& a, double* start)
    {
        begin(a, start);
        m_t.diagonal.clear();
        m_t.beside.clear();
        convergence_watch<> watch(m_vector_error);
        const std::size_t limit = m_context.options().max_iterations;
        for (std::size_t j = 0, next_check = 0; m_steps < limit; ++j)
        {
            step(a, j);
            if (++m_steps == patience)
            {
                const double value
                    = solve_if_thin(a, start, m_t.top_eigenvalue());
                if (value != 0)
                    return {value, {}, 0};
            }
            // A check costs O(j), so long runs check ever more rarely.
            const bool may_have_ended
                = m_steps == limit || m_t.beside.back() <= 1e-6;
            if (j < next_check && !may_have_ended)
                continue;
            next_check = j + 1 + j / 32;
            if (watch.has_converged(m_t))
                return watch.best();
        }
        m_context.fail<not_converged>("an eigenvector has not converged after "
            + std::to_string(limit)
            + " steps, as on very large meshes; rank by degree "
              "within the core (MCC-D), or allow more iterations");
    }

    // Replaces the start by the Ritz vector, and returns its length. That is 1
    // unless another Ritz value is near, and then it takes every row to tell.
    template <class Matrix>
    double assemble(Matrix& a, const ritz_pair& top, double* x)
    {
        std::vector<double> weights = top.vector;
        for (std::size_t j = 0; j < weights.size(); ++j)
            weights[j] /= length_of(j);
        const bool has_rival = m_t.eigenvalues_above(0.9999 * top.value) != 1;
        if (m_kept.holds(weights.size())
            && (m_kept.has_every_row() || !has_rival))
        {
            for_blocks([&](std::size_t first, std::size_t last)
                { m_kept.combine(weights, x, first, last); });
            if (!m_kept.has_every_row())
                return 1;
        }
        else
            combine_anew(a, weights, x);
        return std::sqrt(dot(a, x, x, [](std::size_t, std::size_t) {}));
    }

    template <class Matrix>
    void combine_anew(Matrix& a, const std::vector<double>& weights, double* x)
    {
        begin(a, x);
        for (std::size_t j = 0; j < weights.size(); ++j)
        {
            if (j != 0)
                step(a, j - 1);
            for_blocks(
                [&](std::size_t first, std::size_t last)
                {
                    cp_detail::scale_and_add(j != 0 ? 1 : 0, x + first,
                        weights[j], basis(j) + first, last - first);
                });
        }
    }

    double m_vector_error;
    run_context m_context;
    blocks m_rows{0, 1};
    unsigned m_threads = 1;
    std::size_t m_width = 0;
    std::size_t m_steps = 0;
    double m_start_length = 1;
    sparse_product<> m_product;
    tridiagonal<> m_t;
    std::vector<double> m_partial;
    buffer<double> m_vectors;
    kept_basis<> m_kept;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
