// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The adjacency matrix of the first vertices of a graph with sorted rows.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_MATRIX_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_MATRIX_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>

#include <algorithm>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A Matrix for lanczos_solver. Each row of it is a prefix of the graph's.
class core_matrix
{
public:
    core_matrix(const compact_graph& g, vertex_id size)
        : m_offsets(g.offsets.data()),
          m_targets(g.targets.data()),
          m_degree(size)
    {
        for (vertex_id v = 0; v < size; ++v)
        {
            vertex_range row = g.row(v);
            if (size != g.size() && row.size() != 0 && row.last[-1] >= size)
                row.last = std::lower_bound(row.first, row.last, size);
            m_degree[v] = static_cast<vertex_id>(row.size());
            m_arcs += row.size();
        }
    }

    vertex_id size() const { return static_cast<vertex_id>(m_degree.size()); }
    std::size_t arcs() const { return m_arcs; }
    vertex_id degree(vertex_id v) const { return m_degree[v]; }
    vertex_range row(std::size_t v) const
    {
        const vertex_id* const first = m_targets + m_offsets[v];
        return {first, first + m_degree[v]};
    }

    std::size_t width() const { return size(); }
    std::size_t largest_part() const { return size(); }
    void share(double*) const { }
    double total(double sum) const { return sum; }

private:
    const std::size_t* m_offsets;
    const vertex_id* m_targets;
    buffer<vertex_id> m_degree;
    std::size_t m_arcs = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
