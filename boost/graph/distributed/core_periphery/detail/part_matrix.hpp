// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One process's rows of an adjacency matrix, as a Matrix for lanczos_solver.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_MATRIX_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_MATRIX_HPP

#include <boost/graph/distributed/core_periphery/detail/graph_part.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

class part_matrix
{
public:
    explicit part_matrix(const graph_part& g)
        : m_part(g), m_largest_part(g.team->largest(g.width()))
    {
    }

    vertex_id size() const { return m_part.size(); }
    std::size_t width() const { return m_part.width(); }
    std::size_t largest_part() const { return m_largest_part; }
    std::size_t arcs() const { return m_part.rows.arcs(); }
    void share(double* x) const { m_part.share(x); }
    double total(double sum) const { return m_part.team->sum(sum); }

    vertex_range row(std::size_t v) const
    {
        return m_part.rows.row(static_cast<vertex_id>(v));
    }

private:
    const graph_part& m_part;
    std::size_t m_largest_part;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
