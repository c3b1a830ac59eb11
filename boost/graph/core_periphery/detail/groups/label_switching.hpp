// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Moves one node at a time to the group and role in which it adds most to Q.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LABEL_SWITCHING_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LABEL_SWITCHING_HPP

#include <boost/graph/core_periphery/detail/groups/group_network.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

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

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
