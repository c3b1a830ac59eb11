// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Nested tiers, after the layered cores of Gallagher, Young and Welles (2021).
// From one tier of all linked vertices, it splits a tier at the degree that
// explains most, lets single vertices move to the next tier in or out, and
// keeps the result if that is nested and shortens the description.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_TIERS_FIND_TIERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_TIERS_FIND_TIERS_HPP

#include <boost/graph/core_periphery/assessment_result.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/tiers/tier_counts.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct tiering
{
    // By vertex, from 0 at the centre. Isolated vertices are not counted.
    std::vector<vertex_id> tier;
    tier_counts counts;
    double length = 0;
};

// Moves vertices between tiers, and keeps the counts in step.
template <class = void>
class tier_mover
{
public:
    tier_mover(const compact_graph& g, tiering& tiers, std::size_t count,
        const run_context& context)
        : m_graph(g),
          m_tier(tiers.tier),
          m_counts(tiers.counts),
          m_links(g.size() * count)
    {
        m_counts
            = {std::vector<double>(count), std::vector<double>(count * count)};
        const blocks parts{g.size(), 4096};
        cp_detail::parallel_for(parts.count(), context.threads_for(g.arcs()),
            [&](std::size_t part, unsigned)
            {
                for (std::size_t v = parts.first(part); v < parts.last(part);
                     ++v)
                {
                    vertex_id* const links = &m_links[v * count];
                    std::fill_n(links, count, 0);
                    for (const vertex_id u : g.row(static_cast<vertex_id>(v)))
                        ++links[m_tier[u]];
                }
            });
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            m_counts.sizes[m_tier[v]] += g.degree(v) != 0 ? 1 : 0;
            for (std::size_t s = 0; s < count; ++s)
                m_counts.arcs[m_counts.cell(m_tier[v], s)]
                    += m_links[v * count + s];
        }
    }

    // Gives each vertex the likeliest of its tier and the two beside it.
    void sweep()
    {
        const std::size_t k = m_counts.count();
        const std::vector<double> chances = falling_chances(m_counts);
        std::vector<double> per_link(k * k), per_pair(k * k), unlinked(k);
        for (std::size_t c = 0; c < k * k; ++c)
        {
            per_pair[c] = std::log1p(-chances[c]);
            per_link[c] = std::log(chances[c]) - per_pair[c];
            unlinked[c / k] += per_pair[c] * m_counts.sizes[c % k];
        }
        for (std::size_t t = 0; t < k; ++t)
            unlinked[t] += std::log(m_counts.sizes[t]);

        for (vertex_id v = 0; v < m_graph.size(); ++v)
        {
            const std::size_t own = m_tier[v];
            if (m_graph.degree(v) == 0 || m_counts.sizes[own] == 1)
                continue;
            std::size_t best = own;
            double highest = -HUGE_VAL;
            for (std::size_t t = own == 0 ? 0 : own - 1; t <= own + 1 && t < k;
                 ++t)
            {
                double score = unlinked[t] - per_pair[t * k + own];
                for (std::size_t s = 0; s < k; ++s)
                    score += m_links[v * k + s] * per_link[t * k + s];
                best = score > highest ? t : best;
                highest = (std::max)(highest, score);
            }
            if (best == own)
                continue;
            move(v, best);
            for (std::size_t t = 0; t < k; ++t)
                unlinked[t] += per_pair[t * k + best] - per_pair[t * k + own];
        }
    }

private:
    void move(vertex_id v, std::size_t to)
    {
        const std::size_t k = m_counts.count(), from = m_tier[v];
        for (std::size_t s = 0; s < k; ++s)
        {
            const double links = m_links[v * k + s];
            m_counts.arcs[from * k + s] -= links;
            m_counts.arcs[s * k + from] -= links;
            m_counts.arcs[to * k + s] += links;
            m_counts.arcs[s * k + to] += links;
        }
        --m_counts.sizes[from];
        ++m_counts.sizes[to];
        m_tier[v] = static_cast<vertex_id>(to);
        for (const vertex_id u : m_graph.row(v))
        {
            --m_links[u * k + from];
            ++m_links[u * k + to];
        }
    }

    const compact_graph& m_graph;
    std::vector<vertex_id>& m_tier;
    tier_counts& m_counts;
    // For each vertex, its neighbours in each tier.
    buffer<vertex_id> m_links;
};

// Moves vertices while the description shortens, and returns the last state
// that was nested. Its length is infinite if there was none.
template <class = void>
tiering settle(const compact_graph& g, tiering moving, std::size_t count,
    const run_context& context)
{
    tier_mover<> mover(g, moving, count, context);
    tiering best{{}, {}, HUGE_VAL};
    // Smaller steps only trade vertices that could be on either side.
    const double least_step = 1e-4 * static_cast<double>(g.arcs());
    for (std::size_t sweep = 0;; ++sweep)
    {
        context.report("finding tiers", sweep, 0);
        const double before = sweep == 0 ? HUGE_VAL : moving.length;
        moving.length = description_length(moving.counts);
        if (moving.length < best.length && moving.counts.is_nested())
            best = moving;
        if (moving.length > before - least_step
            || sweep == context.options().max_sweeps)
            return best;
        mover.sweep();
    }
}

// The vertices of one tier from this degree up would become a tier of their
// own.
struct tier_split
{
    double gain;
    vertex_id tier;
    vertex_id least_degree;
};

// The best split of each tier whose degrees differ, the most promising first.
template <class = void>
std::vector<tier_split> splits_by_degree(
    const compact_graph& g, const tiering& tiers)
{
    std::vector<std::vector<double>> histograms(tiers.counts.count());
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        std::vector<double>& histogram = histograms[tiers.tier[v]];
        if (g.degree(v) >= histogram.size())
            histogram.resize(std::size_t(g.degree(v)) + 1);
        ++histogram[g.degree(v)];
    }
    const auto fit = [](double volume, double size)
    { return volume * std::log(volume / size); };
    std::vector<tier_split> splits;
    for (vertex_id t = 0; t < histograms.size(); ++t)
    {
        const double all = tiers.counts.sizes[t];
        const double all_volume = all * tiers.counts.mean_degree(t);
        tier_split best{0, t, 0};
        double size = 0, volume = 0;
        for (auto d = static_cast<vertex_id>(histograms[t].size() - 1);
             size + histograms[t][d] < all; --d)
        {
            if (histograms[t][d] == 0)
                continue;
            size += histograms[t][d];
            volume += histograms[t][d] * d;
            const double gain = fit(volume, size)
                + fit(all_volume - volume, all - size) - fit(all_volume, all);
            if (gain > best.gain)
                best = {gain, t, d};
        }
        if (best.least_degree != 0)
            splits.push_back(best);
    }
    std::sort(splits.begin(), splits.end(),
        [](const tier_split& a, const tier_split& b)
        { return a.gain != b.gain ? a.gain > b.gain : a.tier < b.tier; });
    return splits;
}

// The first split that shortens the description, or else the tiers as they are.
template <class = void>
tiering with_one_more_tier(
    const compact_graph& g, const tiering& tiers, const run_context& context)
{
    for (const tier_split& split : splits_by_degree(g, tiers))
    {
        tiering finer = tiers;
        for (vertex_id v = 0; v < g.size(); ++v)
            if (tiers.tier[v] > split.tier
                || (tiers.tier[v] == split.tier
                    && g.degree(v) < split.least_degree))
                ++finer.tier[v];
        finer = settle(g, std::move(finer), tiers.counts.count() + 1, context);
        if (finer.length < tiers.length)
            return finer;
    }
    return tiers;
}

struct found_tiers
{
    tiers_result result;
    std::vector<vertex_id> tier;
};

template <class = void>
found_tiers find_tiers(const compact_graph& g, const run_context& context)
{
    const std::size_t most = context.options().max_tiers;
    if (most == 0)
        context.fail<std::invalid_argument>(
            "options.max_tiers must be 1 or more");
    const vertex_id linked = count_linked(g);
    tiering tiers{std::vector<vertex_id>(g.size(), 0),
        {{double(linked)}, {static_cast<double>(g.arcs())}}};
    found_tiers found;
    while (linked != 0 && !found.result.capped)
    {
        tiers.length = description_length(tiers.counts);
        tiering finer = with_one_more_tier(g, tiers, context);
        if (finer.counts.count() == tiers.counts.count())
            break;
        found.result.capped = finer.counts.count() > most;
        if (!found.result.capped)
        {
            found.result.gain += tiers.length - finer.length;
            tiers = std::move(finer);
        }
    }

    // The isolated vertices have been in the outermost tier all along.
    tier_counts& counts = tiers.counts;
    counts.sizes.back() += g.size() - linked;
    for (std::size_t t = 0; t < counts.count() && g.size() != 0; ++t)
        found.result.tiers.push_back({static_cast<std::size_t>(counts.sizes[t]),
            static_cast<std::size_t>(counts.arcs[counts.cell(t, t)] / 2),
            counts.density(t), counts.mean_degree(t)});
    found.tier = std::move(tiers.tier);
    return found;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
