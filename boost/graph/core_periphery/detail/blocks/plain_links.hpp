// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The link model in which each pair is linked or not, by a chance that depends
// on the blocks of its ends.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_PLAIN_LINKS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_PLAIN_LINKS_HPP

#include <boost/graph/core_periphery/detail/blocks/block_table.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The likelihood of links at one chance, which is linear in links and pairs.
struct link_rates
{
    double per_link;
    double per_pair;

    static link_rates at_odds(double odds)
    {
        return {std::log(odds), -std::log1p(odds)};
    }
    static link_rates at_logit(double logit)
    {
        return {logit, -std::log1p(std::exp(logit))};
    }

    double likelihood(double links, double pairs) const
    {
        return links * per_link + pairs * per_pair;
    }
};

// The likelihood of so many hits, at the chance that suits them best.
inline double best_likelihood(double hits, double trials)
{
    return hits > 0 && hits < trials
        ? link_rates::at_odds(hits / (trials - hits)).likelihood(hits, trials)
        : 0;
}

using plain_table = block_table<double>;

// Each pair is in the table twice, hence the halves.
template <class = void>
struct plain_links
{
    using table = plain_table;
    using vertex_sums = vertex_id;

    const compact_graph& graph;

    static vertex_sums of_arc(std::size_t) { return 1; }
    double total() const { return static_cast<double>(graph.arcs()); }
    template <class Sums>
    static Sums reversed(Sums links)
    {
        return links;
    }
    static double pairs(const table& blocks, std::size_t r, std::size_t s)
    {
        return blocks.sizes[r]
            * (std::max)(blocks.sizes[s] - (r == s ? 1 : 0), 0.0);
    }
    static double flow(double links) { return links; }

    static double likelihood(const table& blocks)
    {
        const table::cell whole = blocks.whole();
        double sum = -best_likelihood(whole.sums, whole.pairs);
        for (const table::cell& each : blocks.cells)
            sum += best_likelihood(each.sums, each.pairs);
        return (std::max)(sum / 2, 0.0);
    }

    // Swapping two crossing links for one in each block keeps the blocks'
    // degrees. Degrees alone expect the counts at which such swaps gain
    // nothing.
    static double likelihood_beyond_degrees(const table& blocks)
    {
        const table::cell cc = blocks.at(0, 0), cp = blocks.at(0, 1),
                          pp = blocks.at(1, 1);
        const auto after = [&](double swaps)
        {
            return best_likelihood(cc.sums + swaps, cc.pairs) / 2
                + best_likelihood(cp.sums - swaps, cp.pairs)
                + best_likelihood(pp.sums + swaps, pp.pairs) / 2;
        };
        double low = (std::max)({-cc.sums, cp.sums - cp.pairs, -pp.sums});
        double high
            = (std::min)({cc.pairs - cc.sums, cp.sums, pp.pairs - pp.sums});
        // The likelihood is convex in the swaps, and least at that point.
        for (int round = 0; round < 80; ++round)
        {
            const double third = (high - low) / 3;
            if (after(low + third) < after(high - third))
                high -= third;
            else
                low += third;
        }
        return after(0) - after(low);
    }

    // Schwarz's criterion, for two more chances.
    static double cost_of_split(const table& blocks, double vertices)
    {
        return std::log((std::min)(vertices, blocks.whole().sums));
    }

    // Neighbouring cells whose densities rise outwards are pooled, so that a
    // community gains nothing from being a tier.
    static std::vector<link_rates> nested_rates(const table& blocks)
    {
        const std::size_t k = blocks.count();
        std::vector<std::size_t> pool(k * k);
        std::vector<table::cell> pooled(k * k);
        for (std::size_t r = 0; r < k; ++r)
            for (std::size_t s = r; s < k; ++s)
            {
                pool[r * k + s] = pool[s * k + r] = r * k + s;
                pooled[r * k + s] = unordered(blocks, r, s);
                // Half a link and half a gap keep a chance from 0 and 1.
                pooled[r * k + s].add({1, 0.5});
            }
        const auto chance = [&](std::size_t c)
        { return pooled[pool[c]].sums / pooled[pool[c]].pairs; };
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
            pooled[kept].add(pooled[joined]);
            std::replace(pool.begin(), pool.end(), joined, kept);
        }
        std::vector<link_rates> rates(k * k);
        for (std::size_t c = 0; c < k * k; ++c)
            rates[c] = link_rates::at_odds(chance(c) / (1 - chance(c)));
        return rates;
    }

    // Each cell's number of links, and which they are.
    static double nested_length(const table& blocks)
    {
        const std::vector<link_rates> rates = nested_rates(blocks);
        const double links = blocks.whole().sums / 2;
        double length = 0;
        for (std::size_t r = 0; r < blocks.count(); ++r)
            for (std::size_t s = r; s < blocks.count(); ++s)
            {
                const table::cell own = unordered(blocks, r, s);
                length += std::log1p((std::min)(own.pairs, links))
                    - rates[r * blocks.count() + s].likelihood(
                        own.sums, own.pairs);
            }
        return length;
    }

    // A cell with each pair counted once.
    static table::cell unordered(
        const table& blocks, std::size_t r, std::size_t s)
    {
        const double share = r == s ? 0.5 : 1;
        return {share * blocks.at(r, s).pairs, share * blocks.at(r, s).sums};
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
