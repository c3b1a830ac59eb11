// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The size, edges and density of a core given as one flag a vertex.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_MEASURE_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_MEASURE_CORE_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

inline void measure_core(const compact_graph& g,
    const std::vector<bool>& in_core, core_periphery_result& result)
{
    result.core_size = result.core_edges = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
        if (in_core[v])
        {
            ++result.core_size;
            for (const vertex_id u : g.row(v))
                result.core_edges += u < v && in_core[u];
        }
    result.core_density = density(result.core_size, result.core_edges);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
