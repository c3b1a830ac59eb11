// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Maximises Q: switches labels, merges each group's core and its periphery into
// one node each, as Louvain does, and begins again from the vertices.
//
// Nodes are visited in random order and ties follow that order, so the
// numbering of the vertices favours nothing.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_SEARCH_GROUPS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_SEARCH_GROUPS_HPP

#include <boost/graph/core_periphery/detail/cells/null_cells.hpp>
#include <boost/graph/core_periphery/detail/groups/label_switching.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

inline std::vector<vertex_id> random_order(vertex_id n, std::uint64_t seed)
{
    std::vector<vertex_id> order(n);
    std::iota(order.begin(), order.end(), vertex_id(0));
    cp_detail::shuffle_items(order, seed);
    return order;
}

// Switches labels here and then among merged nodes. Returns the gain in Q.
inline double improve_groups(const group_network& network,
    std::vector<place_id>& places, std::uint64_t seed,
    const run_context& context)
{
    const std::vector<vertex_id> order = random_order(network.size(), seed);
    double gain = label_switching(network, places).run(order, context);

    std::vector<vertex_id> node_at(2 * places.size(), no_vertex),
        node_of(places.size());
    std::vector<place_id> merged;
    for (const vertex_id v : order)
    {
        const place_id place = places[v];
        if (node_at[place] == no_vertex)
        {
            node_at[place] = static_cast<vertex_id>(merged.size());
            const place_id group
                = (std::min)(node_at[place], node_at[place ^ 1]);
            merged.push_back(2 * group + place % 2);
        }
        node_of[v] = node_at[place];
    }
    if (merged.size() == places.size())
        return gain;
    gain += improve_groups(
        merge_nodes(network, node_of, static_cast<vertex_id>(merged.size())),
        merged, mix_bits(seed + 1), context);
    for (vertex_id v = 0; v < network.size(); ++v)
        places[v] = merged[node_of[v]];
    return gain;
}

// From every vertex as the core of a group of its own.
inline std::vector<place_id> search_groups(const group_network& network,
    std::uint64_t seed, const run_context& context)
{
    std::vector<place_id> places;
    for (const place_id group : random_order(network.size(), mix_bits(seed)))
        places.push_back(2 * group + 1);
    if (network.total == 0)
        return places;
    improve_groups(network, places, random_at(seed, 0), context);

    // Roles lock each other in, since a periphery is nearly an independent set.
    // Noise that fades from a few links' worth frees them.
    const std::size_t arcs = network.cells.graph().arcs();
    const double noise = 8 * network.total / static_cast<double>(arcs);
    const int sweeps = arcs < 16384 ? 12 : 4;
    {
        label_switching labels(network, places);
        const std::vector<vertex_id> order
            = random_order(network.size(), random_at(seed, 1));
        for (int left = sweeps; left > 0; --left)
            labels.shake(order, noise * left / sweeps,
                random_at(~seed, std::uint64_t(left)), context);
    }
    for (std::uint64_t round = 2; round < 5; ++round)
        if (improve_groups(network, places, random_at(seed, round), context)
            < 1e-3)
            break;
    return places;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
