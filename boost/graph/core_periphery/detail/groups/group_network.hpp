// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Kojaku and Masuda's Q, on vertices or on nodes that each stand for several.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_GROUP_NETWORK_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_GROUP_NETWORK_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A place is twice a group's number, plus 1 in its core.
using place_id = std::size_t;

// Q is the sum, over ordered pairs in a group with an end in its core, of the
// cell less a constant times the two masses, over the sum of all cells.
struct group_network
{
    cell_matrix cells;
    std::vector<double> masses;
    // What each node adds by its own pairs if it is in a core.
    std::vector<double> own;
    double expected = 0;
    double total = 0;

    vertex_id size() const { return cells.size(); }
};

template <class = void>
group_network network_of_vertices(const cell_matrix& cells, expected_by null)
{
    group_network network{
        cells, cells.strengths(), std::vector<double>(cells.size(), 0), 0, 0};
    network.total
        = std::accumulate(network.masses.begin(), network.masses.end(), 0.0);
    if (network.total == 0)
        return network;
    if (null == expected_by::density)
    {
        network.expected = network.total / (2 * pairs_among(cells.size()));
        network.masses.assign(cells.size(), 1);
        return network;
    }
    network.expected = 1 / network.total;
    for (vertex_id v = 0; v < cells.size(); ++v)
        network.own[v]
            = -network.expected * network.masses[v] * network.masses[v];
    return network;
}

// Each group's share of Q, by its number, which is below the network's size.
template <class = void>
std::vector<double> group_qualities(
    const group_network& network, const std::vector<place_id>& places)
{
    std::vector<double> quality(network.size(), 0), mass(2 * places.size(), 0);
    for (vertex_id v = 0; v < network.size() && network.total > 0; ++v)
    {
        const place_id own = places[v];
        const bool in_core = own % 2 != 0;
        double sum = in_core ? network.own[v] : 0;
        // A pair in the group counts if either end is in the core. Multiplying
        // spares a branch that could not be predicted.
        const double one_if[] = {0, 1};
        network.cells.for_each_cell(v,
            [&](vertex_id u, double x)
            { sum += x * one_if[(places[u] | own % 2) == (own | 1)]; });
        sum -= 2 * network.expected * network.masses[v]
            * (mass[own | 1] + (in_core ? mass[own - 1] : 0));
        mass[own] += network.masses[v];
        quality[own / 2] += sum / network.total;
    }
    return quality;
}

// Node i of the result holds the nodes of which node_of says so.
template <class = void>
group_network merge_nodes(const group_network& fine,
    const std::vector<vertex_id>& node_of, vertex_id count)
{
    std::vector<vertex_id> first(count, no_vertex), next(fine.size());
    for (vertex_id v = fine.size(); v-- != 0;)
        next[v] = std::exchange(first[node_of[v]], v);
    group_network coarse{{}, std::vector<double>(count, 0),
        std::vector<double>(count, 0), fine.expected, fine.total};
    compact_graph rows;
    std::vector<double> links(count, 0);
    std::vector<vertex_id> row(count);
    for (vertex_id node = 0; node < count; ++node)
    {
        double& own = coarse.own[node];
        vertex_id* met = row.data();
        for (vertex_id v = first[node]; v != no_vertex; v = next[v])
        {
            own += fine.own[v]
                - 2 * fine.expected * fine.masses[v] * coarse.masses[node];
            coarse.masses[node] += fine.masses[v];
            fine.cells.for_each_cell(v,
                [&](vertex_id u, double x)
                {
                    const vertex_id other = node_of[u];
                    if (links[other] == 0)
                        *met++ = other;
                    links[other] += x;
                });
        }
        own += std::exchange(links[node], 0);
        rows.targets.insert(
            rows.targets.end(), row.data(), std::remove(row.data(), met, node));
        rows.offsets.push_back(rows.targets.size());
        for (const vertex_id other : rows.row(node))
            coarse.cells.values.push_back(std::exchange(links[other], 0));
    }
    coarse.cells.storage = share(std::move(rows));
    return coarse;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
