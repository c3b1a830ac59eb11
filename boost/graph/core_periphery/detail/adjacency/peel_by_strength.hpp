// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core numbers by strength: removes a weakest vertex again and again.
//
// Strengths are kept exactly, and compared as the nearest doubles. Rounding
// keeps their order, so each result is the double nearest to the true number.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PEEL_BY_STRENGTH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PEEL_BY_STRENGTH_HPP

#include <boost/graph/core_periphery/detail/adjacency/weighted_rows.hpp>
#include <boost/graph/core_periphery/detail/support/exact_sums.hpp>
#include <boost/graph/detail/d_ary_heap.hpp>

#include <algorithm>
#include <functional>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
std::vector<double> peel_by_strength(
    const weighted_rows<double>& g, const run_context& context)
{
    const compact_graph& rows = g.rows;
    const vertex_id n = rows.size();
    exact_sums<> sums(n, g.weights);
    // A strength stops at the level being removed, and so ends as the result.
    std::vector<double> strength(n);
    std::vector<std::size_t> place(n);
    d_ary_heap_indirect<vertex_id, 4, std::size_t*, double*, std::less<>>
        weakest(strength.data(), place.data());
    for (vertex_id v = 0; v < n; ++v)
    {
        if (v % 65536 == 0)
            context.report("adding up the weights", v, n);
        for (std::size_t arc = rows.offsets[v]; arc < rows.offsets[v + 1];
             ++arc)
            sums.add(v, g.weights[arc]);
        strength[v] = sums.value(v);
        weakest.push(v);
    }
    for (vertex_id done = 0; done < n; ++done)
    {
        if (done % 16384 == 0)
            context.report("finding the cores by strength", done, n);
        const vertex_id v = weakest.top();
        const double level = strength[v];
        weakest.pop();
        for (std::size_t arc = rows.offsets[v]; arc < rows.offsets[v + 1];
             ++arc)
        {
            const vertex_id u = rows.targets[arc];
            if (strength[u] <= level)
                continue;
            sums.subtract(u, g.weights[arc]);
            strength[u] = (std::max)(level, sums.value(u));
            weakest.update(u);
        }
    }
    return strength;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
