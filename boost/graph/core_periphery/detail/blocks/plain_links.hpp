// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The link model in which each pair is linked or not, by a chance that depends
// on the blocks of its ends.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_PLAIN_LINKS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_PLAIN_LINKS_HPP

#include <boost/graph/core_periphery/assessment_result.hpp>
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

    double of_links(double links) const { return links * per_link; }
    double likelihood(double links, double pairs) const
    {
        return of_links(links) + pairs * per_pair;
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

// Half a link and half a gap keep a chance from 0 and 1.
inline plain_table::cell with_half_a_link(const plain_table::cell& counted)
{
    return {counted.pairs + 1, counted.sums + 0.5};
}

// Each cell's sum, which must be positive, over its pairs. If that is to fall,
// neighbouring cells where it rises outwards are pooled, so that a community
// gains nothing from being a tier. In a symmetric table, mirrored cells are
// one.
template <class = void>
std::vector<double> fitted_means(
    plain_table table, bool is_falling, bool is_symmetric)
{
    const std::size_t k = table.count();
    std::vector<std::size_t> pool(k * k);
    for (std::size_t c = 0; c < k * k; ++c)
        pool[c] = is_symmetric && c % k < c / k ? c % k * k + c / k : c;
    const auto mean = [&](std::size_t c)
    { return table.cells[pool[c]].sums / table.cells[pool[c]].pairs; };
    for (std::size_t joins = 0; is_falling && joins < k * k; ++joins)
    {
        std::size_t inner = 0, outer = 0;
        const auto compare = [&](std::size_t c, std::size_t next)
        {
            if (mean(next) * mean(inner) > mean(outer) * mean(c))
            {
                inner = c;
                outer = next;
            }
        };
        for (std::size_t r = 0; r + 1 < k; ++r)
            for (std::size_t s = 0; s < k; ++s)
            {
                compare(r * k + s, (r + 1) * k + s);
                compare(s * k + r, s * k + r + 1);
            }
        const std::size_t kept = pool[inner], joined = pool[outer];
        if (kept == joined)
            break;
        table.cells[kept].add(table.cells[joined]);
        std::replace(pool.begin(), pool.end(), joined, kept);
    }
    std::vector<double> means(k * k);
    for (std::size_t c = 0; c < k * k; ++c)
        means[c] = mean(c);
    return means;
}

// Of a table's ordered cells, over that of all of them as one.
template <class = void>
double likelihood_of_cells(const plain_table& table)
{
    const plain_table::cell whole = table.whole();
    double sum = -best_likelihood(whole.sums, whole.pairs);
    for (const plain_table::cell& each : table.cells)
        sum += best_likelihood(each.sums, each.pairs);
    return (std::max)(sum, 0.0);
}

// Swapping a link each way between two blocks for one within each keeps their
// degrees. Degrees alone expect the counts at which such swaps gain nothing,
// and this is the likelihood of the ordered cells over that.
template <class = void>
double likelihood_of_swaps(const plain_table& table)
{
    const plain_table::cell cc = table.at(0, 0), cp = table.at(0, 1),
                            pc = table.at(1, 0), pp = table.at(1, 1);
    const auto after = [&](double swaps)
    {
        return best_likelihood(cc.sums + swaps, cc.pairs)
            + best_likelihood(cp.sums - swaps, cp.pairs)
            + best_likelihood(pc.sums - swaps, pc.pairs)
            + best_likelihood(pp.sums + swaps, pp.pairs);
    };
    double low = (std::max)(
        {-cc.sums, cp.sums - cp.pairs, pc.sums - pc.pairs, -pp.sums});
    double high = (std::min)(
        {cc.pairs - cc.sums, cp.sums, pc.sums, pp.pairs - pp.sums});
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

// Each pair is in the table twice, hence the halves.
template <class = void>
struct plain_links
{
    using table = plain_table;
    using vertex_sums = vertex_id;

    // Tables alone need none.
    const compact_graph* graph = nullptr;
    bool nests = true;

    static vertex_sums of_arc(std::size_t) { return 1; }
    double total() const { return static_cast<double>(graph->arcs()); }
    template <class Sums>
    static Sums reversed(Sums links)
    {
        return links;
    }
    static double flow(double links) { return links; }
    static unsigned mode_of(vertex_id) { return 0; }
    vertex_id richness(vertex_id v) const { return graph->degree(v); }

    static double partners(
        const table& blocks, std::size_t r, std::size_t s, unsigned = 0)
    {
        return (std::max)(blocks.sizes[s] - (r == s ? 1 : 0), 0.0);
    }
    static double pairs(const table& blocks, std::size_t r, std::size_t s)
    {
        return blocks.sizes[r] * partners(blocks, r, s);
    }

    static double likelihood(const table& blocks)
    {
        return cp_detail::likelihood_of_cells(blocks) / 2;
    }
    static double likelihood_beyond_degrees(const table& blocks)
    {
        return cp_detail::likelihood_of_swaps(blocks) / 2;
    }

    // Schwarz's criterion, for two more chances.
    static double cost_of_split(const table& blocks, double vertices)
    {
        return std::log((std::min)(vertices, blocks.whole().sums));
    }

    std::vector<link_rates> rates(const table& blocks, unsigned = 0) const
    {
        const std::size_t k = blocks.count();
        table smoothed(k);
        for (std::size_t r = 0; r < k; ++r)
            for (std::size_t s = r; s < k; ++s)
                smoothed.at(r, s) = smoothed.at(s, r)
                    = with_half_a_link(unordered(blocks, r, s));
        std::vector<link_rates> all;
        for (const double chance :
            cp_detail::fitted_means(smoothed, nests, true))
            all.push_back(link_rates::at_odds(chance / (1 - chance)));
        return all;
    }

    // Each cell's number of links, and which they are.
    double length(const table& blocks) const
    {
        const std::vector<link_rates> fit = rates(blocks);
        const double links = blocks.whole().sums / 2;
        double length = 0;
        for (std::size_t r = 0; r < blocks.count(); ++r)
            for (std::size_t s = r; s < blocks.count(); ++s)
            {
                const table::cell own = unordered(blocks, r, s);
                length += std::log1p((std::min)(own.pairs, links))
                    - fit[r * blocks.count() + s].likelihood(
                        own.sums, own.pairs);
            }
        return length;
    }

    static void describe(const table& blocks, const std::vector<vertex_id>&,
        tiers_result& result)
    {
        result.between.resize(blocks.count());
        for (std::size_t r = 0; r < blocks.count(); ++r)
        {
            std::vector<tiers_result::cell>& row = result.between[r];
            for (std::size_t s = 0; s < blocks.count(); ++s)
            {
                const double links = unordered(blocks, r, s).sums;
                const double density
                    = cp_detail::density_of<plain_links>(blocks, r, s);
                row.push_back(
                    {static_cast<std::size_t>(links), density, links, density});
            }
            result.tiers.push_back({static_cast<std::size_t>(blocks.sizes[r]),
                row[r].links, row[r].density,
                cp_detail::mean_degree_of<plain_links>(blocks, r)});
        }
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
