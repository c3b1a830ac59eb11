// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// coreness for a distributed adjacency_list.
//
// Every process of the graph must call it, and gets the same result or the
// same exception. Memory follows a process's own vertices and edges.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_CORENESS_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_CORENESS_HPP

#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/distributed/core_periphery/detail/collective_call.hpp>

namespace boost
{
namespace graph
{

// Each process writes its own vertices. Returns the largest coreness of all.
template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class CorenessMap>
std::size_t coreness(const PBGL_DISTRIB_ADJLIST_TYPE& g, CorenessMap out,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    cp::require_output_map<CorenessMap,
        cp::vertex_of<std::decay_t<decltype(g)>>, std::size_t>();
    const cp::dist::part_cores cores
        = cp::dist::call_collectively("coreness", g, options,
            [&](cp::dist::process_team& team, const cp::run_context& context)
            {
                return cp::dist::peel_parts(
                    cp::dist::copy_part(g, team, context), context);
            });
    for (cp::vertex_id v = 0; v < num_vertices(g); ++v)
        put(out, cp::dist::own_vertex(g, v),
            static_cast<cp::value_of<CorenessMap>>(cores.coreness[v]));
    return cores.max_coreness;
}

// Coreness has no ties to break, so the index map is not read.
template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class CorenessMap,
    class IndexMap>
std::size_t coreness(const PBGL_DISTRIB_ADJLIST_TYPE& g, CorenessMap out,
    IndexMap, const core_periphery_options& options = {})
{
    return graph::coreness(g, out, options);
}

} // namespace graph
} // namespace boost

#endif
