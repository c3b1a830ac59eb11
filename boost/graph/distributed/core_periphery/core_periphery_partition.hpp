// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// core_periphery_partition for a distributed adjacency_list.
//
// Every process of the graph must call it, and gets the same result or the
// same exception. Memory follows a process's own vertices and edges.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_CORE_PERIPHERY_PARTITION_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_CORE_PERIPHERY_PARTITION_HPP

#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/distributed/core_periphery/detail/collective_call.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_boundary.hpp>

namespace boost
{
namespace graph
{

// Each process writes true or false for its own vertices, and reads only their
// indices, which must be distinct over all processes.
template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class CoreMap, class Richness,
    class IndexMap>
core_periphery_result core_periphery_partition(
    const PBGL_DISTRIB_ADJLIST_TYPE& g, CoreMap in_core,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace dist = cp_detail::dist;
    const auto core = dist::call_with_ranking("core_periphery_partition", g,
        richness, index, options, dist::find_core);
    dist::write_core(g, core.members, in_core);
    return core.result;
}

template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class CoreMap, class Richness>
core_periphery_result core_periphery_partition(
    const PBGL_DISTRIB_ADJLIST_TYPE& g, CoreMap in_core,
    const Richness& richness, const core_periphery_options& options = {})
{
    return graph::core_periphery_partition(
        g, in_core, richness, cp_detail::own_index_maps(), options);
}

template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS, class CoreMap>
core_periphery_result core_periphery_partition(
    const PBGL_DISTRIB_ADJLIST_TYPE& g, CoreMap in_core,
    const core_periphery_options& options = {})
{
    return graph::core_periphery_partition(g, in_core, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
