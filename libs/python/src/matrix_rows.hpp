// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The compressed rows of a matrix, in place, as a Boost.Graph AdjacencyGraph.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_MATRIX_ROWS_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_MATRIX_ROWS_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace core_periphery::python
{

struct matrix_rows
{
    using vertex_descriptor = std::uint32_t;
    using edge_descriptor = const vertex_descriptor*;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::adjacency_graph_tag,
                                boost::vertex_list_graph_tag
    {
    };
    using vertex_iterator = boost::counting_iterator<vertex_descriptor>;
    using adjacency_iterator = const vertex_descriptor*;
    using vertices_size_type = vertex_descriptor;

    const std::int64_t* starts;
    const vertex_descriptor* columns;
    vertex_descriptor size;
};

inline std::uint32_t num_vertices(const matrix_rows& rows)
{
    return rows.size;
}

inline std::pair<matrix_rows::vertex_iterator, matrix_rows::vertex_iterator>
vertices(const matrix_rows& rows)
{
    return {0U, rows.size};
}

inline std::pair<const std::uint32_t*, const std::uint32_t*> adjacent_vertices(
    std::uint32_t v, const matrix_rows& rows)
{
    return {rows.columns + rows.starts[v], rows.columns + rows.starts[v + 1]};
}

// The entries below the diagonal, and those above. A loop for each row would
// spend most of its time on mispredicted ends, so the rows' starts are marked
// in a block and all its entries taken in one loop.
inline std::pair<std::size_t, std::size_t> count_triangles(
    const matrix_rows& rows)
{
    constexpr std::int64_t block = 2048;
    const std::int64_t entries = rows.starts[rows.size];
    std::size_t below = 0;
    std::size_t above = 0;
    std::uint32_t row = 0;
    std::uint32_t next = 0;
    for (std::int64_t first = 0; first < entries; first += block)
    {
        const std::int64_t count = std::min(block, entries - first);
        std::uint32_t starts_row[block] = {};
        for (; rows.starts[next] < first + count; ++next)
            starts_row[rows.starts[next] - first] = next;
        for (std::int64_t i = 0; i < count; ++i)
        {
            row = std::max(row, starts_row[i]);
            below += rows.columns[first + i] < row;
            above += rows.columns[first + i] > row;
        }
    }
    return {below, above};
}

} // namespace core_periphery::python

#endif
