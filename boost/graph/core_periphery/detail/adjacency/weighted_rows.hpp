// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sorts weighted edges into rows, and adds up those that join the same pair.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_WEIGHTED_ROWS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_WEIGHTED_ROWS_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct weighted_edge
{
    vertex_id first;
    vertex_id second;
    double weight;
};

// Each edge is in both of its rows, but a row may name a neighbour twice.
template <class Weight>
struct weighted_rows
{
    compact_graph rows;
    // One for each arc.
    buffer<Weight> weights;
};

// Edges of weight 0 are left out, and each row has the others in the reverse of
// their order in the list. weigh(weight, outwards) gives what an arc keeps,
// where outwards says that the arc leaves the edge's first end.
template <class Weight, class Weigh>
weighted_rows<Weight> rows_of_edges(
    vertex_id n, const std::vector<weighted_edge>& list, const Weigh& weigh)
{
    weighted_rows<Weight> built;
    compact_graph& rows = built.rows;
    rows.offsets.assign(std::size_t(n) + 1, 0);
    for (const weighted_edge& e : list)
        if (e.weight > 0)
        {
            ++rows.offsets[e.first];
            ++rows.offsets[e.second];
        }
    for (vertex_id v = 0; v < n; ++v)
        rows.offsets[v + 1] += rows.offsets[v];
    rows.targets.resize(rows.arcs());
    built.weights.resize(rows.arcs());

    const auto add_arc = [&](vertex_id from, vertex_id to, Weight weight)
    {
        const std::size_t place = --rows.offsets[from];
        rows.targets[place] = to;
        built.weights[place] = weight;
    };
    for (const weighted_edge& e : list)
        if (e.weight > 0)
        {
            add_arc(e.first, e.second, weigh(e.weight, true));
            add_arc(e.second, e.first, weigh(e.weight, false));
        }
    return built;
}

// Leaves each row's first arc to each neighbour, with the sum of the weights.
template <class Weight>
void add_up_repeats(weighted_rows<Weight>& built, const run_context& context)
{
    compact_graph& rows = built.rows;
    // One past the arc that was last kept to each vertex.
    buffer<std::size_t> kept_until(rows.size(), 0);
    std::size_t kept = 0;
    std::size_t arc = 0;
    for (vertex_id v = 0; v < rows.size(); ++v)
    {
        if (v % 65536 == 0)
            context.report("adding up the weights", v, rows.size());
        for (; arc < rows.offsets[v + 1]; ++arc)
        {
            const vertex_id u = rows.targets[arc];
            const bool is_repeat = kept_until[u] > rows.offsets[v];
            if (is_repeat)
            {
                built.weights[kept_until[u] - 1] += built.weights[arc];
                continue;
            }
            rows.targets[kept] = u;
            built.weights[kept] = built.weights[arc];
            kept_until[u] = ++kept;
        }
        rows.offsets[v + 1] = kept;
    }
    rows.targets.resize(kept);
    built.weights.resize(kept);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
