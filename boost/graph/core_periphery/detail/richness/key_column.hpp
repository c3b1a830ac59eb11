// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One key of a richness for every vertex: its value, and an integer grade that
// orders as the values do.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_KEY_COLUMN_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_KEY_COLUMN_HPP

#include <boost/graph/core_periphery/detail/support/sorting.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

class key_column
{
public:
    // A key that is 0 for all, and has no grades() to read.
    key_column() = default;

    // Whole numbers that something else keeps alive.
    key_column(const vertex_id* grades, vertex_id max_grade)
        : m_grades(grades), m_max_grade(max_grade)
    {
    }

    template <class = void>
    explicit key_column(std::vector<vertex_id> grades)
        : m_owned(std::move(grades)), m_grades(m_owned.data())
    {
        for (const vertex_id grade : m_owned)
            m_max_grade = (std::max)(m_max_grade, grade);
    }

    template <class = void>
    key_column(std::vector<double> values, score_tolerance tolerance)
        : key_column(grades_of(values, tolerance))
    {
        m_values = std::move(values);
    }

    key_column(key_column&&) = default;
    key_column& operator=(key_column&&) = default;

    const vertex_id* grades() const { return m_grades; }
    vertex_id grade(vertex_id v) const { return m_grades ? m_grades[v] : 0; }
    vertex_id max_grade() const { return m_max_grade; }
    double value(vertex_id v) const
    {
        return m_values.empty() ? grade(v) : m_values[v];
    }

    // Whether the values are whole numbers that a double can sum exactly.
    bool adds_exactly() const
    {
        for (const double x : m_values)
            if (x != std::floor(x) || std::abs(x) > 1e13)
                return false;
        return true;
    }

    // Stable, highest grade first.
    template <class = void>
    void sort(vertex_id* vertices, std::size_t count) const
    {
        if (m_grades)
            cp_detail::sort_by_falling_key(
                vertices, count, [&](vertex_id v) { return m_grades[v]; });
    }

private:
    std::vector<vertex_id> m_owned;
    std::vector<double> m_values;
    const vertex_id* m_grades = nullptr;
    vertex_id m_max_grade = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
