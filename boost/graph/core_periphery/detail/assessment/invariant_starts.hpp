// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Starts for the block model that owe nothing to the numbering of the vertices.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_INVARIANT_STARTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_INVARIANT_STARTS_HPP

#include <boost/graph/core_periphery/detail/block_model/linked_pairs.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// MCC-D's core, with each class of equally rich vertices taken whole: each has
// the d+ that it would have as the last of its class.
template <class = void>
std::vector<bool> whole_mcc_degree_core(
    const linked_pairs& links, const run_context& context)
{
    const compact_graph& g = links.graph();
    const core_decomposition& cores = links.storage->cores(context);
    const auto richness = [&](vertex_id v)
    { return std::uint64_t(cores.coreness[v]) << 32 | cores.core_degree[v]; };
    vertex_id peak = 1;
    std::uint64_t boundary = 0;
    const auto offer = [&](vertex_id v)
    {
        // The degree within a vertex's k-core is a bound on its d+.
        if (cores.core_degree[v] < peak)
            return;
        const vertex_id d_plus = cp_detail::count_neighbours(
            g, v, [&](vertex_id u) { return richness(u) >= richness(v); });
        if (d_plus > peak || (d_plus == peak && richness(v) > boundary))
        {
            peak = d_plus;
            boundary = richness(v);
        }
    };
    // The innermost core comes first, as it raises the peak soonest.
    for (const bool is_innermost : {true, false})
        for (vertex_id v = 0; v < g.size(); ++v)
            if ((cores.coreness[v] == cores.max_coreness) == is_innermost)
                offer(v);
    std::vector<bool> in_core(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        in_core[v] = boundary != 0 && richness(v) >= boundary;
    return in_core;
}

// A hash of each vertex's surroundings, as far as four steps away.
template <class = void>
std::vector<std::uint64_t> colours_of(const compact_graph& g)
{
    std::vector<std::uint64_t> colour(g.size()), next(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        colour[v] = random_at(0, g.degree(v));
    for (int round = 0; round < 3; ++round, colour.swap(next))
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            std::uint64_t sum = 0;
            for (const vertex_id u : g.row(v))
                sum += colour[u];
            next[v] = random_at(sum, colour[v]);
        }
    return colour;
}

// Splits that owe nothing to degree, from one breadth-first search.
struct search_splits
{
    // Those at an odd depth, which are one side if there are two.
    std::vector<bool> odd;
    // The half that is reached first, which leans to the root's community.
    std::vector<bool> early;
};

// Roots and neighbours are taken in the order of their colours. Where those are
// equal, as in a lattice, either choice nearly always gives the same but for a
// symmetry.
template <class = void>
search_splits split_by_search(const linked_pairs& links)
{
    const compact_graph& g = links.graph();
    const std::vector<std::uint64_t> colour = cp_detail::colours_of(g);
    const auto by_colour
        = [&](vertex_id a, vertex_id b) { return colour[a] < colour[b]; };
    std::vector<vertex_id> roots, queue;
    for (vertex_id v = 0; v < g.size(); ++v)
        if (g.degree(v) != 0)
            roots.push_back(v);
    std::sort(roots.begin(), roots.end(), by_colour);

    search_splits splits{
        std::vector<bool>(g.size()), std::vector<bool>(g.size())};
    std::vector<bool> is_reached(g.size());
    const auto reach = [&](vertex_id v, bool is_odd)
    {
        if (is_reached[v])
            return;
        is_reached[v] = true;
        splits.odd[v] = is_odd;
        queue.push_back(v);
    };
    std::size_t next = 0;
    for (const vertex_id root : roots)
        for (reach(root, false); next < queue.size(); ++next)
        {
            const std::size_t known = queue.size();
            for (const vertex_id u : g.row(queue[next]))
                reach(u, !splits.odd[queue[next]]);
            std::sort(
                queue.data() + known, queue.data() + queue.size(), by_colour);
        }
    for (std::size_t i = 0; 2 * i < queue.size(); ++i)
        splits.early[queue[i]] = true;
    return splits;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
