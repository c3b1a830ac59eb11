// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The partition with the fewest errors against Borgatti and Everett's ideal:
// pairs missing in the core, plus edges in the periphery. Of several it gives
// the smallest core, and equal degrees go to the lower index.
//
// A core of k vertices has k (k - 1) / 2 + E errors, less the sum of its
// degrees, so one sweep over falling degrees is exact (Lip 2011).
//
// Time O(V + E). Throws as core_periphery_partition does.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_BORGATTI_EVERETT_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_BORGATTI_EVERETT_PARTITION_HPP

#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/rich_core.hpp>

namespace boost
{
namespace graph
{

// Writes true or false for every vertex.
template <class Graph, class CoreMap, class IndexMap>
borgatti_everett_result borgatti_everett_partition(const Graph& g,
    CoreMap in_core, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::ranked_graph<Graph, IndexMap> ranked(
        "borgatti_everett_partition", g, rich_core(), index, options);
    const cp::compact_graph& rows = ranked.input.graph();

    borgatti_everett_result result;
    result.errors = rows.arcs() / 2;
    cp::vertex_id size = 0;
    for (; size < rows.size() && rows.degree(ranked.order.at(size)) > size;
         ++size)
        result.errors -= rows.degree(ranked.order.at(size)) - size;
    static_cast<core_periphery_result&>(result)
        = cp::describe_core(ranked.order, size);
    cp::write_map(ranked.input, in_core,
        [&](cp::vertex_id v) { return ranked.order.rank(v) < size; });
    return result;
}

template <class Graph, class CoreMap>
borgatti_everett_result borgatti_everett_partition(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::borgatti_everett_partition(
        g, in_core, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
