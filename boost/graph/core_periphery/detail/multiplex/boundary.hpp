// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cuts the ranking of a multiplex where d+ first peaks.
//
// Here d+ does not depend on the ranking, so the only tier to be sorted is the
// first one that reaches the peak.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_BOUNDARY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_BOUNDARY_HPP

#include <boost/graph/core_periphery/detail/multiplex/multiplex_table.hpp>
#include <boost/graph/core_periphery/detail/ranking/peak.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranking.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

using multiplex_ranking = ranking<multiplex_table>;

// The size of the core. Its last vertex's tier is settled.
template <class = void>
vertex_id find_boundary(multiplex_ranking& order, const run_context& context)
{
    const multiplex_table& table = order.table();
    peak<vertex_id> top{table.d_plus_tolerance()};
    for (vertex_id r = 0; r < order.size(); ++r)
    {
        if (r % 65536 == 0)
            context.report("finding the boundary", r, order.size());
        if (top.is_exceeded_by(table.d_plus_bound(order.at(r))))
            top.offer(table.d_plus(order.at(r)), r);
    }
    if (!top.exists())
        return 0;

    // So far the peak's rank is only right about its tier.
    order.settle(order.at(top.rank));
    const auto reaches_peak = [&](vertex_id v)
    {
        return top.is_reached_by(table.d_plus_bound(v))
            && top.is_reached_by(table.d_plus(v));
    };
    top.rank = order.tier_start(top.rank);
    while (!reaches_peak(order.at(top.rank)))
        ++top.rank;
    return core_size_at(top);
}

template <class = void>
multiplex_core_periphery_result describe_core(
    const multiplex_ranking& order, vertex_id size)
{
    const layer_stack& stack = order.table().stack();
    multiplex_core_periphery_result result;
    buffer<vertex_id> last_linked_to(order.size(), no_vertex);
    for (const vertex_id v : order.leading(size))
        stack.for_each_link(v,
            [&](vertex_id u)
            {
                result.core_edges
                    += order.rank(u) < order.rank(v) && last_linked_to[u] != v;
                last_linked_to[u] = v;
            });
    result.core_size = size;
    result.core_density = density(size, result.core_edges);

    for (const stacked_layer& layer : stack.layers())
    {
        const auto in_core = [&](vertex_id local)
        { return order.rank(layer.shared[local]) < size; };
        std::size_t arcs = 0;
        for (vertex_id v = 0; v < layer.graph().size(); ++v)
            if (in_core(v))
                arcs += cp_detail::count_neighbours(layer.graph(), v, in_core);
        result.layer_densities.push_back(density(size, arcs / 2));
    }
    return result;
}

// Means over the layers.
template <class = void>
buffer<double> all_d_plus(
    const multiplex_ranking& order, const run_context& context)
{
    const multiplex_table& table = order.table();
    table.complete();
    buffer<double> d_plus(table.size());
    for (vertex_id v = 0; v < table.size(); ++v)
    {
        if (v % 65536 == 0)
            context.report("counting links to higher ranks", v, table.size());
        d_plus[v] = table.mean(table.d_plus(v));
    }
    return d_plus;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
