// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The adjacency matrix of the first vertices of a graph with sorted rows.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_MATRIX_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_MATRIX_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A Matrix for lanczos_solver. Each row of it is a prefix of the graph's.
template <class = void>
class core_matrix
{
public:
    core_matrix(const compact_graph& g, vertex_id size, unsigned threads = 1)
        : m_offsets(g.offsets.data()),
          m_targets(g.targets.data()),
          m_degree(size)
    {
        const blocks rows{size, 4096};
        cp_detail::parallel_for(rows.count(), threads,
            [&](std::size_t b, unsigned)
            {
                for (std::size_t v = rows.first(b); v < rows.last(b); ++v)
                    m_degree[v]
                        = count_below(g.row(static_cast<vertex_id>(v)), size);
            });
        for (const vertex_id degree : m_degree)
            m_arcs += degree;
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
    // A binary search without a branch on the data.
    static vertex_id count_below(vertex_range row, vertex_id limit)
    {
        const vertex_id* first = row.first;
        std::size_t count = row.size();
        for (; count > 1; count -= count / 2)
            first += first[count / 2] < limit ? count / 2 : 0;
        return static_cast<vertex_id>(
            first - row.first + (count != 0 && *first < limit));
    }

    const std::size_t* m_offsets;
    const vertex_id* m_targets;
    buffer<vertex_id> m_degree;
    std::size_t m_arcs = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
