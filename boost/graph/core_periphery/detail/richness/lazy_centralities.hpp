// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Centralities that are found one level at a time, when first asked for.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_LAZY_CENTRALITIES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_LAZY_CENTRALITIES_HPP

#include <boost/graph/core_periphery/detail/richness/key_column.hpp>

#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Returns the centralities of the members of one level, in their order.
using centrality_solver
    = std::function<std::vector<double>(vertex_id level, vertex_range members)>;

// Reading is not thread-safe until complete() has been called.
template <class = void>
class lazy_centralities
{
public:
    lazy_centralities(const key_column& level, vertex_id n, double tolerance,
        centrality_solver solve)
        : m_level(level.grades()),
          m_levels(m_level, n, level.max_grade()),
          m_tolerance(score_tolerance::with_rounding(tolerance)),
          m_solve(std::move(solve)),
          m_solved(std::size_t(level.max_grade()) + 1, false),
          m_value(n),
          m_grade(n)
    {
    }

    double value(vertex_id v)
    {
        ensure_solved(m_level[v]);
        return m_value[v];
    }

    // Comparable within a level only.
    vertex_id grade(vertex_id v)
    {
        ensure_solved(m_level[v]);
        return m_grade[v];
    }

    void complete()
    {
        for (std::size_t level = 0; level < m_solved.size(); ++level)
            ensure_solved(static_cast<vertex_id>(level));
        // The solver holds copies of the graph.
        m_solve = nullptr;
    }

private:
    void ensure_solved(vertex_id level)
    {
        if (!m_solved[level])
            solve(level);
    }

    void solve(vertex_id level)
    {
        const vertex_range members = m_levels.group(level);
        if (members.size() != 0)
        {
            const std::vector<double> values = m_solve(level, members);
            const std::vector<vertex_id> grades
                = grades_of(values, m_tolerance);
            for (std::size_t i = 0; i < members.size(); ++i)
            {
                m_value[members.first[i]] = values[i];
                m_grade[members.first[i]] = grades[i];
            }
        }
        m_solved[level] = true;
    }

    const vertex_id* m_level;
    key_groups m_levels;
    score_tolerance m_tolerance;
    centrality_solver m_solve;
    std::vector<bool> m_solved;
    buffer<double> m_value;
    buffer<vertex_id> m_grade;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
