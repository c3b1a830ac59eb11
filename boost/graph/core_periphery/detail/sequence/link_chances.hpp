// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the edges of each snapshot say about the roles of its vertices.
//
// The odds of a link are one number for the pair's block, which all snapshots
// share, times one for the snapshot's volume. A vertex sees the others through
// their probabilities alone (mean field), so a pass costs one addition an arc.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_LINK_CHANCES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_LINK_CHANCES_HPP

#include <boost/graph/core_periphery/detail/block_model/block_parameters.hpp>
#include <boost/graph/core_periphery/detail/sequence/timeline.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Leaves in each entry's `now` its expected number of neighbours in the core.
template <class = void>
plain_table expect_links(timeline_snapshot& snapshot)
{
    const compact_graph& g = *snapshot.graph;
    if (g.arcs() == 0)
        return plain_table();
    const float* const q = snapshot.probabilities.data();
    double core_arcs = 0, core_ends = 0, squares = 0;
    double linked = 0, linked_core = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        double inside = 0;
        for (const vertex_id u : g.row(v))
            inside += q[u];
        snapshot.entries[v].now = static_cast<float>(inside);
        core_arcs += q[v] * inside;
        core_ends += double(q[v]) * g.degree(v);
        if (g.degree(v) == 0)
            continue;
        squares += double(q[v]) * q[v];
        linked += 1;
        linked_core += q[v];
    }
    const auto by_ends = [](double all, double ends, double both)
    {
        return by_block{(std::max)(all - ends + both, 0.0),
            (std::max)(ends - 2 * both, 0.0), (std::max)(both, 0.0)};
    };
    const double absent = 1 - snapshot.presence_of_silent;
    const double n = snapshot.present - absent * (snapshot.present - linked);
    const double core = snapshot.expected_core
        - absent * (snapshot.expected_core - linked_core);
    return cp_detail::two_blocks(core, n - core,
        by_ends(n * (n - 1) / 2, (n - 1) * core, (core * core - squares) / 2),
        by_ends(static_cast<double>(g.arcs()) / 2, core_ends, core_arcs / 2));
}

struct link_chances
{
    by_block block_odds{{1, 1, 1}};
    // 0 for a snapshot without edges, which so says nothing.
    std::vector<double> volumes;

    double chance(std::size_t t, std::size_t block) const
    {
        const double odds = volumes[t] * block_odds[block];
        return odds / (1 + odds);
    }
    link_rates rates(std::size_t t, std::size_t block) const
    {
        return link_rates::at_odds(volumes[t] * block_odds[block]);
    }
};

// The factor on the odds that brings the expected edges to those counted.
// Neither may reach 0 or all pairs, from where they could never move again.
inline double odds_correction(double counted, double expected, double pairs)
{
    const auto odds = [pairs](double edges)
    { return (std::max)(edges, 1e-3) / (std::max)(pairs - edges, 1e-3); };
    return odds(counted) / odds(expected);
}

// Scales snapshots and blocks in turn, until each expects the edges it has.
template <class = void>
link_chances fit_link_chances(const std::vector<plain_table>& counts)
{
    link_chances model;
    plain_table all;
    for (const plain_table& each : counts)
    {
        model.volumes.push_back(each.whole().sums > 0 ? 1 : 0);
        all.add_cells(each);
    }
    for (int round = 0; round < 200; ++round)
    {
        by_block expected{};
        for (std::size_t t = 0; t < counts.size(); ++t)
        {
            const by_block pairs = pairs_in(counts[t]);
            double edges = 0;
            for (std::size_t b = 0; b < 3; ++b)
                edges += pairs[b] * model.chance(t, b);
            model.volumes[t] *= odds_correction(
                total_of(edges_in(counts[t])), edges, total_of(pairs));
            for (std::size_t b = 0; b < 3; ++b)
                expected[b] += pairs[b] * model.chance(t, b);
        }
        double largest_step = 0;
        for (std::size_t b = 0; b < 3; ++b)
        {
            const double factor = odds_correction(
                edges_in(all)[b], expected[b], pairs_in(all)[b]);
            model.block_odds[b] *= factor;
            largest_step = (std::max)(largest_step, std::abs(factor - 1));
        }
        if (largest_step < 1e-8)
            break;
    }
    return model;
}

// Turns what expect_links left in `now` into the factor on the vertex's odds.
template <class = void>
void weigh_links(timeline_snapshot& snapshot, const plain_table& counts,
    const link_chances& model, std::size_t t)
{
    const by_block& odds = model.block_odds;
    const double link_to_core = std::log(odds[2] / odds[1]);
    const double link_to_rest = std::log(odds[1] / odds[0]);
    const auto unlinked = [&](std::size_t block)
    { return model.volumes[t] > 0 ? model.rates(t, block).per_pair : 0; };
    const double pair_with_core = unlinked(2) - unlinked(1);
    const double pair_with_rest = unlinked(1) - unlinked(0);
    const double all_pairs = counts.sizes[0] * pair_with_core
        + (counts.sizes[1] - 1) * pair_with_rest;

    // This much outweighs any chain, and keeps the odds within a float.
    const auto factor
        = [](double logit) { return std::exp(within(logit, -60, 60)); };
    snapshot.silence = factor(snapshot.presence_of_silent * all_pairs);
    for (vertex_id v = 0; v < snapshot.graph->size(); ++v)
    {
        float& now = snapshot.entries[v].now;
        const double degree = snapshot.graph->degree(v);
        const double pair_with_itself
            = snapshot.probabilities[v] * (pair_with_core - pair_with_rest);
        now = static_cast<float>(degree == 0
                ? snapshot.silence
                : factor(all_pairs - pair_with_itself + now * link_to_core
                    + (degree - now) * link_to_rest));
    }
}

// Of the edges under the model, over that under one block for each snapshot.
template <class = void>
double likelihood_of_links(
    const std::vector<plain_table>& counts, const link_chances& model)
{
    double sum = 0;
    for (std::size_t t = 0; t < counts.size(); ++t)
    {
        const by_block edges = edges_in(counts[t]), pairs = pairs_in(counts[t]);
        for (std::size_t b = 0; b < 3 && model.volumes[t] > 0; ++b)
            sum += model.rates(t, b).likelihood(edges[b], pairs[b]);
        sum -= best_likelihood(total_of(edges), total_of(pairs));
    }
    return sum;
}

// A vertex arrives and departs with an edge by definition, and a second block
// could gain from that alone. These are the nats that the fact is worth.
inline double worth_of_presence(
    const timeline_snapshot& snapshot, const plain_table& counts)
{
    const auto arcs = static_cast<double>(snapshot.graph->arcs());
    double certain = 0;
    for (const timeline_entry& entry : snapshot.entries)
        certain += entry.is_present && (entry.arrives || entry.departs());
    return certain > 0
        ? -certain * std::log1p(-std::exp(-arcs / counts.vertices()))
        : 0;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
