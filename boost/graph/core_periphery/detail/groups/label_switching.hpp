// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Moves one node at a time to the group and role in which it adds most to Q.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LABEL_SWITCHING_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LABEL_SWITCHING_HPP

#include <boost/graph/core_periphery/detail/groups/link_table.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct place_state
{
    double mass;
    // From the node in hand.
    double links;
};

// The best of the places offered to a node that is taken out of its own. Each
// offer is raised by a random amount up to noise, and ties go to the lower
// place, so the order of the offers does not matter.
struct place_choice
{
    const place_state* state;
    // The links that the node is expected to have to a unit of mass.
    double expected;
    double own_pairs;
    double noise;
    std::uint64_t seed;

    double worth_before = 0;
    double best_worth = 0;
    place_id best = 0;

    // What the node would add in the periphery of a group, and in its core.
    double as_periphery(place_id group, group_links links) const
    {
        return 2 * (links.to_core - expected * state[2 * group + 1].mass);
    }
    double as_core(place_id group, group_links links) const
    {
        return as_periphery(group, links) + own_pairs
            + 2 * (links.to_periphery - expected * state[2 * group].mass);
    }

    BOOST_FORCEINLINE void start_from(place_id place, group_links links)
    {
        const double worth[]
            = {as_periphery(place / 2, links), as_core(place / 2, links)};
        best_worth = worth_before = worth[place % 2];
        best = place;
    }

    BOOST_FORCEINLINE void offer(place_id group, group_links links)
    {
        const double periphery = as_periphery(group, links);
        const double core = as_core(group, links);
        if (noise > 0)
        {
            take_if_best(2 * group, periphery + noise_at(2 * group));
            take_if_best(2 * group + 1, core + noise_at(2 * group + 1));
        }
        else if ((std::max)(periphery, core) > worth_before)
        {
            take_if_best(2 * group, periphery);
            take_if_best(2 * group + 1, core);
        }
    }

    double noise_at(place_id place) const
    {
        return noise * static_cast<double>(random_at(seed, place) >> 11)
            / 9007199254740992.0;
    }

    BOOST_FORCEINLINE void take_if_best(place_id place, double worth)
    {
        if (BOOST_UNLIKELY(worth == best_worth))
            best = (std::min)(best, place);
        best ^= (best ^ place) & (0 - place_id(worth > best_worth));
        best_worth = (std::max)(best_worth, worth);
    }
};

template <class = void>
class label_switching
{
public:
    label_switching(const group_network& network, std::vector<place_id>& places)
        : m_network(network),
          m_graph(network.cells.graph()),
          m_places(places),
          m_state(2 * places.size(), place_state{0, 0}),
          m_met(places.size() + 1),
          m_is_met(places.size(), 0)
    {
        for (vertex_id v = 0; v < network.size(); ++v)
            m_state[places[v]].mass += network.masses[v];
    }

    // A node is looked at again only if a neighbour has moved. Returns the
    // gain in Q.
    double run(std::vector<vertex_id> queue, const run_context& context)
    {
        std::vector<vertex_id> is_queued(queue.size(), 1);
        std::vector<vertex_id> next(queue.size() + 1);
        double gained = 0;
        while (!queue.empty())
        {
            if (queue.size() > m_graph.size() / 2)
                m_table.refresh(m_network.cells, m_places);
            vertex_id* next_end = next.data();
            for (std::size_t i = 0; i < queue.size(); ++i)
            {
                approach(queue, i, context);
                const vertex_id v = queue[i];
                is_queued[v] = 0;
                const double gain = move(v, 0, 0);
                gained += gain;
                if (gain > 0)
                    for (const vertex_id u : m_graph.row(v))
                    {
                        *next_end = u;
                        next_end += 1 - std::exchange(is_queued[u], 1);
                    }
            }
            queue.assign(next.data(), next_end);
        }
        return gained / m_network.total;
    }

    // One sweep with noise.
    void shake(const std::vector<vertex_id>& order, double noise,
        std::uint64_t seed, const run_context& context)
    {
        m_table.refresh(m_network.cells, m_places);
        for (std::size_t i = 0; i < order.size(); ++i)
        {
            approach(order, i, context);
            move(order[i], noise, random_at(seed, i));
        }
    }

private:
    // Returns the gain.
    BOOST_FORCEINLINE double move(vertex_id v, double noise, std::uint64_t seed)
    {
        const place_id from = m_places[v];
        const double mass = m_network.masses[v];
        m_state[from].mass -= mass;
        place_choice choice{m_state.data(), m_network.expected * mass,
            m_network.own[v], noise, seed};
        const bool is_tabled = m_table.is_filled() && m_graph.degree(v) != 0;
        if (is_tabled)
            offer_from_table(v, choice);
        else
            offer_from_row(v, choice);

        const double gain = choice.best_worth - choice.worth_before;
        const bool exceeds_rounding = gain > 1e-13 * m_network.total;
        m_places[v] = exceeds_rounding ? choice.best : from;
        m_state[m_places[v]].mass += mass;
        if (is_tabled && m_places[v] != from)
            m_table.move(m_graph.row(v), from, m_places[v]);
        return exceeds_rounding ? gain : 0;
    }

    // These two offer v its own group, and those of its neighbours.
    BOOST_FORCEINLINE void offer_from_row(vertex_id v, place_choice& choice)
    {
        const place_id* const places = m_places.data();
        place_state* const state = m_state.data();
        vertex_id* const is_met = m_is_met.data();
        vertex_id* met_end = m_met.data();
        const auto meet = [&](vertex_id u, double x)
        {
            const place_id place = places[u];
            state[place].links += x;
            *met_end = static_cast<vertex_id>(place / 2);
            met_end += 1 - std::exchange(is_met[place / 2], 1);
        };
        meet(v, 0);
        m_network.cells.for_each_cell(v, meet);

        const auto links = [&](place_id group) {
            return group_links{
                state[2 * group].links, state[2 * group + 1].links};
        };
        choice.start_from(places[v], links(places[v] / 2));
        for (const place_id group : vertex_range{m_met.data(), met_end})
        {
            choice.offer(group, links(group));
            state[2 * group].links = state[2 * group + 1].links = 0;
            is_met[group] = 0;
        }
    }

    BOOST_FORCEINLINE void offer_from_table(vertex_id v, place_choice& choice)
    {
        const place_id own = m_places[v] / 2;
        choice.start_from(m_places[v], m_table.links(v, own));
        choice.offer(own, m_table.links(v, own));
        // A group is worth at most twice the links to it, which rules most out.
        const double least
            = (std::max)(1.0, (choice.best_worth - choice.noise) / 2);
        m_table.for_each_group(v, static_cast<vertex_id>(least),
            [&](place_id group, group_links links)
            { choice.offer(group, links); });
    }

    // Fetches, stage by stage, what the next moves will read.
    BOOST_FORCEINLINE void approach(const std::vector<vertex_id>& order,
        std::size_t i, const run_context& context) const
    {
        if (i % 65536 == 65535)
            context.report("switching labels", i, order.size());
        if (i + 12 >= order.size())
            return;
        prefetch(m_graph.row(order[i + 2]).first);
        if (m_table.is_filled())
            m_table.expect(order[i + 2]);
        const bool exceeds_cache = order.size() >= 32768;
        if (!exceeds_cache)
            return;
        prefetch(&m_graph.offsets[order[i + 12]]);
        prefetch(m_graph.row(order[i + 8]).first);
        prefetch(&m_network.masses[order[i + 8]]);
        prefetch(&m_network.own[order[i + 8]]);
        prefetch(&m_places[order[i + 8]]);
        if (m_table.is_filled())
            return;
        for (const vertex_id u : m_graph.row(order[i + 4]))
            prefetch(&m_places[u]);
        for (const vertex_id u : m_graph.row(order[i + 2]))
        {
            prefetch(&m_state[m_places[u]]);
            prefetch(&m_is_met[m_places[u] / 2]);
        }
    }

    const group_network& m_network;
    const compact_graph& m_graph;
    std::vector<place_id>& m_places;
    buffer<place_state> m_state;
    // The groups that the row in hand has met, as a list and as flags.
    std::vector<vertex_id> m_met;
    buffer<vertex_id> m_is_met;
    link_table<> m_table;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
