// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The limit of power iteration on A + I from all ones, for any graph.
//
// Only components that share the largest eigenvalue get anything but 0. Bounds
// rule most of the others out unsolved.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_LEADING_EIGENVECTOR_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_LEADING_EIGENVECTOR_HPP

#include <boost/graph/core_periphery/detail/eigen/components.hpp>
#include <boost/graph/core_periphery/detail/eigen/lanczos.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class leading_eigenvector
{
public:
    // Only the entries from first_wanted on are sure to be right, and the
    // eigenvalue only if one of them is not 0. The matrix must not be empty.
    leading_eigenvector(const core_matrix<>& a, vertex_id first_wanted,
        lanczos_solver<>& solver)
        : m_matrix(a),
          m_solver(solver),
          m_components(find_components(a)),
          m_members(m_components.of_vertex.data(), a.size(),
              static_cast<vertex_id>(m_components.bounds.size() - 1)),
          m_entries(a.size(), 0.0)
    {
        for (const component_bounds& bounds : m_components.bounds)
            m_largest = (std::max)(m_largest, bounds.lower());
        std::vector<vertex_id> contenders;
        bool wanted = false;
        for (vertex_id c = 0; c < m_components.bounds.size(); ++c)
            if (!falls_short(m_components.bounds[c].upper(), m_largest))
            {
                contenders.push_back(c);
                wanted = wanted || m_members.group(c).last[-1] >= first_wanted;
            }
        if (!wanted)
            return;
        // Several vectors are weighed against each other by all their entries.
        m_is_contested = contenders.size() > 1;
        m_first_wanted = m_is_contested ? 0 : first_wanted;
        if (m_is_contested)
            combine(solve(contenders));
        else
            m_largest = solve_component(contenders[0]);
    }

    double eigenvalue() const { return m_largest; }
    double operator[](vertex_id v) const { return m_entries[v]; }

private:
    struct solved_component
    {
        vertex_id component;
        double eigenvalue;
    };

    // The likeliest first, so that its eigenvalue rules out the rest.
    std::vector<solved_component> solve(
        const std::vector<vertex_id>& contenders)
    {
        std::vector<solved_component> solved;
        for (const keyed_item& i : cp_detail::sorted_by(contenders.size(),
                 [&](std::size_t j) {
                     return ordered_bits(
                         -m_components.bounds[contenders[j]].upper());
                 }))
        {
            const vertex_id c = contenders[i.item];
            if (falls_short(m_components.bounds[c].upper(), m_largest)
                || cp_detail::falls_short(two_step_bound(c), m_largest))
                continue;
            solved.push_back({c, solve_component(c)});
            m_largest = (std::max)(m_largest, solved.back().eigenvalue);
        }
        return solved;
    }

    // The squared eigenvalue is at most the most walks of length 2 from a
    // vertex.
    double two_step_bound(vertex_id c) const
    {
        std::size_t most = 0;
        for (const vertex_id v : m_members.group(c))
        {
            std::size_t walks = 0;
            for (const vertex_id u : m_matrix.row(v))
                walks += m_matrix.degree(u);
            most = (std::max)(most, walks);
        }
        return std::sqrt(static_cast<double>(most));
    }

    // Writes the component's own unit eigenvector into its entries.
    double solve_component(vertex_id c)
    {
        const vertex_range members = m_members.group(c);
        if (m_components.bounds[c].is_regular())
        {
            for (const vertex_id v : members)
                m_entries[v]
                    = 1 / std::sqrt(static_cast<double>(members.size()));
            return static_cast<double>(m_components.bounds[c].max_degree);
        }
        const bool dominates
            = m_components.bounds[c].arcs / 3 >= m_matrix.arcs() / 4
            && members.size() > m_matrix.size() / 2;
        return dominates ? solve_in_place(members) : solve_apart(members);
    }

    double solve_in_place(vertex_range members)
    {
        // The start must be 0 where other components may have their results.
        buffer<double> apart(m_is_contested ? m_matrix.size() : 0, 0.0);
        double* const x = m_is_contested ? apart.data() : m_entries.data();
        for (const vertex_id v : members)
            x[v] = m_matrix.degree(v);
        const double eigenvalue = m_solver.solve(m_matrix, x, m_first_wanted);
        if (m_is_contested)
            for (const vertex_id v : members)
                m_entries[v] = x[v];
        return eigenvalue;
    }

    double solve_apart(vertex_range members)
    {
        const auto n = static_cast<vertex_id>(members.size());
        m_place.resize(m_matrix.size());
        for (vertex_id i = 0; i < n; ++i)
            m_place[members.first[i]] = i;
        compact_graph part;
        buffer<double> x;
        for (const vertex_id v : members)
        {
            for (const vertex_id u : m_matrix.row(v))
                part.targets.push_back(m_place[u]);
            part.offsets.push_back(part.targets.size());
            x.push_back(m_matrix.degree(v));
        }
        const core_matrix<> matrix(part, n);
        const double eigenvalue = m_solver.solve(matrix, x.data());
        for (vertex_id i = 0; i < n; ++i)
            m_entries[members.first[i]] = x[i];
        return eigenvalue;
    }

    // Each winner's vector is weighted by its overlap with all ones.
    void combine(const std::vector<solved_component>& solved)
    {
        std::vector<double> overlaps(solved.size(), 0);
        double square = 0;
        for (std::size_t i = 0; i < solved.size(); ++i)
        {
            if (!cp_detail::falls_short(solved[i].eigenvalue, m_largest))
                for (const vertex_id v : m_members.group(solved[i].component))
                    overlaps[i] += m_entries[v];
            square += overlaps[i] * overlaps[i];
        }
        for (std::size_t i = 0; i < solved.size(); ++i)
        {
            const double weight = overlaps[i] / std::sqrt(square);
            for (const vertex_id v : m_members.group(solved[i].component))
                m_entries[v] *= weight;
        }
    }

    const core_matrix<>& m_matrix;
    lanczos_solver<>& m_solver;
    core_components m_components;
    key_groups m_members;
    buffer<double> m_entries;
    buffer<vertex_id> m_place;
    double m_largest = 0;
    bool m_is_contested = false;
    vertex_id m_first_wanted = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
