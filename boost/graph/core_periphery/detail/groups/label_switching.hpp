// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Maximises Kojaku and Masuda's Q: moves nodes to the best group and role, then
// merges each group's core and its periphery into one node each, as Louvain
// does, and begins again from the vertices.
//
// Nodes are visited in random order and ties follow that order, so the
// numbering of the vertices favours nothing.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LABEL_SWITCHING_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LABEL_SWITCHING_HPP

#include <boost/graph/core_periphery/detail/cells/null_cells.hpp>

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

inline group_network network_of_vertices(
    const cell_matrix& cells, expected_by null)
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
inline std::vector<double> group_qualities(
    const group_network& network, const std::vector<place_id>& places)
{
    std::vector<double> quality(network.size(), 0), mass(2 * places.size(), 0);
    for (vertex_id v = 0; v < network.size() && network.total > 0; ++v)
    {
        const place_id own = places[v];
        const bool in_core = own % 2 != 0;
        double sum = in_core ? network.own[v] : 0;
        network.cells.for_each_cell(v,
            [&](vertex_id u, double x) {
                sum += places[u] / 2 == own / 2 && (own | places[u]) % 2 != 0
                    ? x
                    : 0;
            });
        sum -= 2 * network.expected * network.masses[v]
            * (mass[own | 1] + (in_core ? mass[own - 1] : 0));
        mass[own] += network.masses[v];
        quality[own / 2] += sum / network.total;
    }
    return quality;
}

class label_switching
{
public:
    label_switching(const group_network& network, std::vector<place_id>& places)
        : m_network(network),
          m_places(places),
          m_state(2 * places.size(), place_state{0, 0})
    {
        for (vertex_id v = 0; v < network.size(); ++v)
            m_state[places[v]].mass += network.masses[v];
    }

    // A node is looked at again only if a neighbour has moved. Returns the
    // gain.
    double run(std::vector<vertex_id> queue, const run_context& context)
    {
        std::vector<bool> is_queued(queue.size(), true);
        std::vector<vertex_id> next;
        double gained = 0;
        for (; !queue.empty(); queue.swap(next))
        {
            next.clear();
            for (std::size_t i = 0; i < queue.size(); ++i)
            {
                approach(queue, i, context);
                const vertex_id v = queue[i];
                is_queued[v] = false;
                const double gain = move(v, 0, 0);
                gained += gain;
                if (gain > 0)
                    for (const vertex_id u : m_network.cells.graph().row(v))
                        if (!is_queued[u])
                        {
                            is_queued[u] = true;
                            next.push_back(u);
                        }
            }
        }
        return gained / m_network.total;
    }

    // One sweep in which each offer is raised by a random amount up to noise.
    void shake(const std::vector<vertex_id>& order, double noise,
        std::uint64_t seed, const run_context& context)
    {
        for (std::size_t i = 0; i < order.size(); ++i)
        {
            approach(order, i, context);
            move(order[i], noise, random_at(seed, i));
        }
    }

private:
    struct place_state
    {
        double mass;
        // From the node in hand.
        double links;
    };

    // Fetches, stage by stage, what the next moves will read.
    void approach(const std::vector<vertex_id>& order, std::size_t i,
        const run_context& context) const
    {
        if (i % 65536 == 65535)
            context.report("switching labels", i, order.size());
        if (order.size() < 32768 || i + 12 >= order.size())
            return;
        const compact_graph& g = m_network.cells.graph();
        prefetch(&g.offsets[order[i + 12]]);
        prefetch(g.row(order[i + 8]).first);
        prefetch(&m_network.masses[order[i + 8]]);
        prefetch(&m_network.own[order[i + 8]]);
        prefetch(&m_places[order[i + 8]]);
        for (const vertex_id u : g.row(order[i + 4]))
            prefetch(&m_places[u]);
        for (const vertex_id u : g.row(order[i + 2]))
            prefetch(&m_state[m_places[u]]);
    }

    // What v, taken out of its place, would add in this one.
    double worth(vertex_id v, place_id place) const
    {
        const double unit = m_network.expected * m_network.masses[v];
        const double with_core
            = 2 * (m_state[place | 1].links - unit * m_state[place | 1].mass);
        return place % 2 == 0 ? with_core
                              : with_core + m_network.own[v]
                + 2
                    * (m_state[place - 1].links
                        - unit * m_state[place - 1].mass);
    }

    double move(vertex_id v, double noise, std::uint64_t seed)
    {
        const place_id from = m_places[v];
        m_met.assign(1, from);
        m_network.cells.for_each_cell(v,
            [&](vertex_id u, double x)
            {
                const place_id place = m_places[u];
                if (m_state[place].links == 0 && m_state[place ^ 1].links == 0)
                    m_met.push_back(place);
                m_state[place].links += x;
            });
        m_state[from].mass -= m_network.masses[v];
        const double before = worth(v, from);
        place_id to = from;
        double best = before;
        for (const place_id met : m_met)
            for (const place_id place : {met, met ^ 1})
            {
                double w = worth(v, place);
                if (noise > 0 && w + noise > best)
                    w += noise
                        * static_cast<double>(random_at(seed, place) >> 11)
                        / 9007199254740992.0;
                if (w > best || (w == best && place < to))
                {
                    best = w;
                    to = place;
                }
            }
        for (const place_id met : m_met)
            m_state[met].links = m_state[met ^ 1].links = 0;
        // Rounding must not pass for progress.
        const bool gains = best - before > 1e-13 * m_network.total;
        m_places[v] = gains ? to : from;
        m_state[m_places[v]].mass += m_network.masses[v];
        return gains ? best - before : 0;
    }

    const group_network& m_network;
    std::vector<place_id>& m_places;
    buffer<place_state> m_state;
    std::vector<place_id> m_met;
};

// Node i of the result holds the nodes of which node_of says so.
inline group_network merge_nodes(const group_network& fine,
    const std::vector<vertex_id>& node_of, vertex_id count)
{
    std::vector<vertex_id> first(count, no_vertex), next(fine.size());
    for (vertex_id v = fine.size(); v-- != 0;)
        next[v] = std::exchange(first[node_of[v]], v);
    group_network coarse{{}, std::vector<double>(count, 0),
        std::vector<double>(count, 0), fine.expected, fine.total};
    compact_graph rows;
    std::vector<double> links(count, 0);
    for (vertex_id node = 0; node < count; ++node)
    {
        double& own = coarse.own[node];
        for (vertex_id v = first[node]; v != no_vertex; v = next[v])
        {
            own += fine.own[v]
                - 2 * fine.expected * fine.masses[v] * coarse.masses[node];
            coarse.masses[node] += fine.masses[v];
            fine.cells.for_each_cell(v,
                [&](vertex_id u, double x)
                {
                    if (links[node_of[u]] == 0 && node_of[u] != node)
                        rows.targets.push_back(node_of[u]);
                    links[node_of[u]] += x;
                });
        }
        own += std::exchange(links[node], 0);
        rows.offsets.push_back(rows.targets.size());
        for (const vertex_id other : rows.row(node))
            coarse.cells.values.push_back(std::exchange(links[other], 0));
    }
    coarse.cells.storage = share(std::move(rows));
    return coarse;
}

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
