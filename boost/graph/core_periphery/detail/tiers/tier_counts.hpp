// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The sizes of some tiers and the edges between them, and the length of their
// description. The chance of a link may only fall as either end moves outwards.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_TIERS_TIER_COUNTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_TIERS_TIER_COUNTS_HPP

#include <boost/graph/core_periphery/detail/block_model/block_counts.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct tier_counts
{
    std::vector<double> sizes;
    // Row by row. An edge inside a tier counts from both ends.
    std::vector<double> arcs;

    std::size_t count() const { return sizes.size(); }
    std::size_t cell(std::size_t r, std::size_t s) const
    {
        return r * count() + s;
    }
    double ordered_pairs(std::size_t r, std::size_t s) const
    {
        return sizes[r] * (sizes[s] - (r == s ? 1 : 0));
    }
    double density(std::size_t t) const
    {
        return sizes[t] < 2 ? 0 : arcs[cell(t, t)] / ordered_pairs(t, t);
    }
    double mean_degree(std::size_t t) const
    {
        double volume = 0;
        for (std::size_t s = 0; s < count(); ++s)
            volume += arcs[cell(t, s)];
        return volume / sizes[t];
    }

    // Each tier is richer than the next, and denser. A lone hub has no density,
    // and the hubs of a periphery without edges need none.
    bool is_nested() const
    {
        for (std::size_t t = 0; t + 1 < count(); ++t)
        {
            const bool is_denser = density(t) > density(t + 1) || sizes[t] == 1
                || (count() == 2 && density(1) == 0);
            if (!is_denser || mean_degree(t) <= mean_degree(t + 1))
                return false;
        }
        return true;
    }
};

// The chance of a link in each cell. Neighbouring cells whose densities rise
// outwards are pooled, so that a community gains nothing from being a tier.
template <class = void>
std::vector<double> falling_chances(const tier_counts& tiers)
{
    const std::size_t k = tiers.count();
    std::vector<std::size_t> pool(k * k);
    // Half a link and half a gap in each cell keep a chance from 0 and 1.
    std::vector<double> links(k * k), pairs(k * k);
    for (std::size_t r = 0; r < k; ++r)
        for (std::size_t s = r; s < k; ++s)
        {
            const std::size_t c = tiers.cell(r, s);
            const double share = r == s ? 0.5 : 1;
            pool[c] = pool[tiers.cell(s, r)] = c;
            links[c] = share * tiers.arcs[c] + 0.5;
            pairs[c] = share * tiers.ordered_pairs(r, s) + 1;
        }
    const auto chance
        = [&](std::size_t c) { return links[pool[c]] / pairs[pool[c]]; };
    for (;;)
    {
        std::size_t inner = 0, outer = 0;
        for (std::size_t c = 0; c + k < k * k; ++c)
            if (chance(c + k) * chance(inner) > chance(outer) * chance(c))
            {
                inner = c;
                outer = c + k;
            }
        const std::size_t kept = pool[inner], joined = pool[outer];
        if (kept == joined)
            break;
        links[kept] += links[joined];
        pairs[kept] += pairs[joined];
        std::replace(pool.begin(), pool.end(), joined, kept);
    }
    std::vector<double> chances(k * k);
    for (std::size_t c = 0; c < k * k; ++c)
        chances[c] = chance(c);
    return chances;
}

// In nats: each tier's size and members, each cell's edge count, and the edges.
template <class = void>
double description_length(const tier_counts& tiers)
{
    const std::vector<double> chances = falling_chances(tiers);
    const double vertices
        = std::accumulate(tiers.sizes.begin(), tiers.sizes.end(), 0.0);
    const double edges
        = std::accumulate(tiers.arcs.begin(), tiers.arcs.end(), 0.0) / 2;
    double length = 0, unplaced = vertices;
    for (std::size_t r = 0; r < tiers.count(); ++r)
    {
        length += std::log(vertices) + log_choose(unplaced, tiers.sizes[r]);
        unplaced -= tiers.sizes[r];
        for (std::size_t s = r; s < tiers.count(); ++s)
        {
            const double share = r == s ? 0.5 : 1,
                         p = chances[tiers.cell(r, s)];
            const double links = share * tiers.arcs[tiers.cell(r, s)];
            const double pairs = share * tiers.ordered_pairs(r, s);
            length += std::log1p((std::min)(pairs, edges)) - links * std::log(p)
                - (pairs - links) * std::log1p(-p);
        }
    }
    return length;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
