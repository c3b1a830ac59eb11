// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The parameters of the block model, in the forms that a sweep uses.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BLOCK_PARAMETERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BLOCK_PARAMETERS_HPP

#include <boost/graph/core_periphery/detail/block_model/two_blocks.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct degree_range
{
    double above = 0;
    double below = HUGE_VAL;
};

struct block_parameters
{
    double prior = 0;
    // The logarithm of the chance that no layer links a pair.
    by_block unlinked{};
    // The chance of each kind of link, over that of a mixed pair.
    std::vector<by_block> chances;

    block_parameters() = default;

    template <class = void>
    block_parameters(const linked_pairs& links, const plain_split& counts)
    {
        // A probability of 0 or 1 could never change again.
        const double least = 1e-3;
        std::vector<by_block> logits(counts.layers.size(), by_block{});
        for (std::size_t l = 0; l < logits.size(); ++l)
        {
            const by_block edges = edges_in(counts.layers[l]);
            const by_block pairs = pairs_in(counts.layers[l]);
            for (std::size_t b = 0; b < 3 && total_of(edges) > 0; ++b)
            {
                const link_rates rates
                    = link_rates::at_odds((std::max)(edges[b], least)
                        / (std::max)(pairs[b] - edges[b], least));
                logits[l][b] = rates.per_link;
                unlinked[b] += rates.per_pair;
            }
        }
        chances.assign(links.kinds.size(), unlinked);
        for (std::size_t k = 1; k < chances.size(); ++k)
        {
            chances[k] = chances[links.kinds[k].rest];
            add_to(chances[k], logits[links.kinds[k].layer]);
        }
        // Only ratios matter. Bounding them keeps every product in range.
        for (by_block& p : chances)
            p = {std::exp(within(p[0] - p[1], -35, 35)), 1,
                std::exp(within(p[2] - p[1], -35, 35))};
        prior = std::log((std::max)(counts.core_size, least)
            / (std::max)(counts.periphery_size, least));
    }

    // What one more core vertex adds to the logit of those not linked to it.
    double attraction() const
    {
        return unlinked[2] - 2 * unlinked[1] + unlinked[0];
    }

    // Whatever its neighbours, a vertex whose degree is outside this range has
    // a logit beyond the given one, on one side or the other.
    degree_range open_degrees(
        double logit, double core_size, double periphery_size) const
    {
        const double of_core = unlinked[2] - unlinked[1];
        const double of_periphery = unlinked[1] - unlinked[0];
        double least = HUGE_VAL, most = 0;
        for (std::size_t k = 1; k < chances.size(); ++k)
            for (const double factor : {chances[k][2], 1 / chances[k][0]})
            {
                least = (std::min)(least, factor);
                most = (std::max)(most, factor);
            }
        least = std::log(least) - (std::max)(of_core, of_periphery);
        most = std::log(most) - (std::min)(of_core, of_periphery);
        const double without_links
            = prior + core_size * of_core + (periphery_size - 1) * of_periphery;
        degree_range open;
        if (most > 0)
            open.above = (std::max)(0.0, (-logit - without_links) / most);
        if (least > 0)
            open.below = (logit - without_links) / least;
        return open;
    }

    // A larger core repels every vertex at once, so the total would overshoot.
    // This factor on all odds makes it agree with the field that it causes.
    double balancing_factor(
        const buffer<float>& all_odds, double field_total) const
    {
        const double slope = attraction();
        double shift = 0, low = -60, high = 60;
        for (int step = 0; step < 50 && slope < 0; ++step)
        {
            const double factor = std::exp(shift);
            double total = 0, variance = 0;
            for (const float odds : all_odds)
            {
                const double not_q = 1 / (1 + odds * factor);
                total += 1 - not_q;
                variance += not_q * (1 - not_q);
            }
            const double excess = shift - slope * (total - field_total);
            (excess > 0 ? high : low) = shift;
            const double newton = excess / (1 - slope * variance);
            shift -= newton;
            if (std::abs(newton) < 0.01)
                break;
            if (shift <= low || shift >= high)
                shift = (low + high) / 2;
        }
        return std::exp(shift);
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
