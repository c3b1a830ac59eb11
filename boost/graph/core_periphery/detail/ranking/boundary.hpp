// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cuts the ranking of one graph where d+ first peaks.
//
// Going down from the top, a vertex whose bound on d+ does not exceed the peak
// so far cannot be the boundary. Most tiers hold no other kind, and so are
// never sorted.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_BOUNDARY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_BOUNDARY_HPP

#include <boost/graph/core_periphery/detail/ranking/peak.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranking.hpp>
#include <boost/graph/core_periphery/detail/richness/richness_table.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

using graph_ranking = ranking<richness_table>;

// The tier of v must be settled.
template <class = void>
double d_plus_of(const graph_ranking& order, vertex_id v)
{
    const vertex_id rank = order.rank(v);
    return order.table().links(
        v, [&](vertex_id u) { return order.rank(u) < rank; });
}

// The size of the core. Its last vertex's tier is settled.
template <class = void>
vertex_id find_boundary(graph_ranking& order, const run_context& context)
{
    const richness_table& table = order.table();
    peak<vertex_id> top{table.d_plus_tolerance()};
    const auto may_win = [&](vertex_id r)
    { return top.is_exceeded_by(table.d_plus_bound(order.at(r))); };

    for (vertex_id first = 0, last = 0; first < order.size(); first = last)
    {
        last = order.tier_end(first);
        vertex_id r = first;
        while (r < last && !may_win(r))
            ++r;
        if (r == last)
            continue;
        context.report("finding the boundary", first, order.size());
        order.settle(order.at(first));
        for (r = first; r < last; ++r)
            if (may_win(r))
                top.offer(d_plus_of(order, order.at(r)), r);
    }
    return core_size_at(top);
}

template <class = void>
core_periphery_result describe_core(const graph_ranking& order, vertex_id size)
{
    std::size_t arcs = 0;
    for (const vertex_id v : order.leading(size))
        arcs += cp_detail::count_neighbours(order.table().graph(), v,
            [&](vertex_id u) { return order.rank(u) < size; });
    core_periphery_result result;
    result.core_size = size;
    result.core_edges = arcs / 2;
    result.core_density = density(size, result.core_edges);
    return result;
}

template <class = void>
buffer<double> all_d_plus(graph_ranking& order, const run_context& context)
{
    order.settle_leading(order.size());
    buffer<double> d_plus(order.size());
    const blocks rows{order.size(), 4096};
    cp_detail::parallel_for(rows.count(),
        context.threads_for(order.table().graph().arcs()),
        [&](std::size_t b, unsigned thread)
        {
            if (thread == 0)
                context.report("counting links to higher ranks", rows.first(b),
                    order.size());
            for (std::size_t v = rows.first(b); v < rows.last(b); ++v)
                d_plus[v] = d_plus_of(order, static_cast<vertex_id>(v));
        });
    return d_plus;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
