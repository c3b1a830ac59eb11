// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One component's adjacency matrix A in breadth-first order, where a thin graph
// has all its entries near the diagonal, and so have the factors of shift - A.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_BAND_MATRIX_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_BAND_MATRIX_HPP

#include <boost/graph/core_periphery/detail/eigen/core_matrix.hpp>
#include <boost/graph/core_periphery/detail/eigen/dense_vectors.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class band_matrix
{
public:
    band_matrix(const core_matrix<>& a, vertex_id member) : m_matrix(a)
    {
        // A second search, from the far end, finds narrower levels.
        search_from(member);
        search_from(m_order.back());
        m_start.assign(1, 0);
        for (std::size_t i = 0; i < size(); ++i)
            m_start.push_back(m_start.back() + i - m_first[i]);
    }

    std::size_t size() const { return m_order.size(); }
    vertex_id vertex(std::size_t i) const { return m_order[i]; }
    vertex_id place(vertex_id v) const { return m_place[v]; }

    // Whether the factors fit, and cost less than the Lanczos steps, which are
    // about as many as the levels of the search.
    bool is_thin() const
    {
        double levels = 0;
        for (std::size_t i = size() - 1; i != 0; i = m_first[i])
            ++levels;
        double squares = 0;
        for (std::size_t i = 0; i < size(); ++i)
            squares += width(i) * width(i);
        return m_start.back() <= (std::max)(64 * size(), std::size_t(1) << 25)
            && squares <= 4 * levels * static_cast<double>(size());
    }

    // Finds L and D in shift - A = L D L'. That succeeds just when the shift is
    // above every eigenvalue.
    bool factor(double shift, const run_context& context)
    {
        m_lower.resize(m_start.back());
        m_inverse_pivot.resize(size());
        for (std::size_t i = 0; i < size(); ++i)
        {
            if (i % 65536 == 0)
                context.report("finding an eigenvector", 0, 0);
            const std::size_t first = m_first[i];
            double* const row = m_lower.data() + m_start[i];
            std::fill(row, row + (i - first), 0.0);
            for (const vertex_id u : m_matrix.row(m_order[i]))
                if (m_place[u] < i)
                    row[m_place[u] - first] = -1;
            // No earlier row starts further right.
            for (std::size_t j = first; j < i; ++j)
                row[j - first] -= dot_in_turns(row,
                    m_lower.data() + m_start[j] + (first - m_first[j]),
                    j - first);
            double pivot = shift;
            for (std::size_t j = first; j < i; ++j)
            {
                const double entry = row[j - first] * m_inverse_pivot[j];
                pivot -= entry * row[j - first];
                row[j - first] = entry;
            }
            if (!(pivot > 0))
                return false;
            m_inverse_pivot[i] = 1 / pivot;
        }
        return true;
    }

    // Multiplies x by the inverse of shift - A.
    void solve(double* x) const
    {
        const double* const lower = m_lower.data();
        for (std::size_t i = 0; i < size(); ++i)
            x[i] -= dot_in_turns(
                lower + m_start[i], x + m_first[i], i - m_first[i]);
        for (std::size_t i = 0; i < size(); ++i)
            x[i] *= m_inverse_pivot[i];
        for (std::size_t i = size(); i-- != 0;)
            scale_and_add(
                1, x + m_first[i], -x[i], lower + m_start[i], i - m_first[i]);
    }

private:
    double width(std::size_t i) const
    {
        return static_cast<double>(i - m_first[i]);
    }

    void search_from(vertex_id root)
    {
        m_place.assign(m_matrix.size(), no_vertex);
        m_place[root] = 0;
        m_order.assign(1, root);
        m_first.assign(1, 0);
        for (vertex_id i = 0; i < size(); ++i)
            for (const vertex_id u : m_matrix.row(m_order[i]))
                if (m_place[u] == no_vertex)
                {
                    m_place[u] = static_cast<vertex_id>(size());
                    m_order.push_back(u);
                    m_first.push_back(i);
                }
    }

    const core_matrix<>& m_matrix;
    buffer<vertex_id> m_order;
    buffer<vertex_id> m_place;
    // The first column of each row, and where the row starts in m_lower.
    buffer<vertex_id> m_first;
    buffer<std::size_t> m_start;
    buffer<double> m_lower;
    buffer<double> m_inverse_pivot;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
