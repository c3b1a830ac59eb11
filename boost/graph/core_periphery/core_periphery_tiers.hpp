// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Nested tiers, each richer and denser than the next. Their number, up to
// options.max_tiers, is the one that describes the edges most briefly.
//
// For K tiers, each one added takes O(V + E) and some sweeps of O(V K); memory
// is 4 K bytes a vertex. Throws as core_periphery_partition does.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_TIERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_TIERS_HPP

#include <boost/graph/core_periphery/detail/blocks/find_tiers.hpp>
#include <boost/graph/core_periphery/detail/blocks/plain_links.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>

namespace boost
{
namespace graph
{

// tier receives an integer for each vertex, from 1 at the centre.
template <class Graph, class TierMap, class IndexMap>
tiers_result core_periphery_tiers(const Graph& g, TierMap tier, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("core_periphery_tiers", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    cp::found_tiers found
        = cp::find_tiers(cp::plain_links<>{&input.graph()}, context);
    cp::write_map(
        input, tier, [&](cp::vertex_id v) { return found.tier[v] + 1; });
    return std::move(found.result);
}

template <class Graph, class TierMap>
tiers_result core_periphery_tiers(
    const Graph& g, TierMap tier, const core_periphery_options& options = {})
{
    return graph::core_periphery_tiers(
        g, tier, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
