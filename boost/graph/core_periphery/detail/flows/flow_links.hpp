// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The link model for weights, direction and two modes, after Aicher, Jacobs and
// Clauset (2015). Each ordered pair of blocks has a chance of an arc and, given
// an arc, a mean score of its weight. One variance serves all the scores.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_FLOW_LINKS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_FLOW_LINKS_HPP

#include <boost/graph/core_periphery/detail/blocks/plain_links.hpp>
#include <boost/graph/core_periphery/detail/flows/flow_network.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The arcs out and in, and the sums of their scores.
struct flow_sums
{
    double out = 0, out_scores = 0, in = 0, in_scores = 0;

    void operator+=(const flow_sums& more)
    {
        out += more.out;
        out_scores += more.out_scores;
        in += more.in;
        in_scores += more.in_scores;
    }
    void operator-=(const flow_sums& less)
    {
        *this += {-less.out, -less.out_scores, -less.in, -less.in_scores};
    }
    double arcs() const { return out + in; }
    double scores() const { return out_scores + in_scores; }
};

struct flow_rates
{
    flow_sums per_sum;
    double per_pair;

    double of_links(const flow_sums& sums) const
    {
        return sums.out * per_sum.out + sums.out_scores * per_sum.out_scores
            + sums.in * per_sum.in + sums.in_scores * per_sum.in_scores;
    }
};

// The nats of surprise that so many scores have this sum, by Chernoff's bound
// on draws from all the scores. A normal law would overrate rare heavy weights,
// and find a core among counts that are mostly 1.
template <class = void>
double surprise_at(const flow_network& net, double arcs, double sum)
{
    if (arcs == 0 || !net.has_unequal_weights)
        return 0;
    double low = -30, high = 30, surprise = 0;
    for (int round = 0; round < 30; ++round)
    {
        const double tilt = (low + high) / 2;
        double mass = 0, moment = 0;
        for (const score_bin& bin : net.histogram)
            if (bin.arcs != 0)
            {
                const double factor = std::exp(tilt * bin.sum / bin.arcs);
                mass += factor * bin.arcs;
                moment += factor * bin.sum;
            }
        (moment * arcs < sum * mass ? low : high) = tilt;
        surprise = tilt * sum - arcs * std::log(mass / net.arcs);
    }
    return (std::max)(surprise, 0.0);
}

// A cell's flow and pairs are the means of its two directions.
template <class = void>
struct flow_links
{
    using table = block_table<flow_sums>;
    using vertex_sums = flow_sums;

    const flow_network* net;
    bool nests;
    const compact_graph* graph = &net->graph;

    flow_sums of_arc(std::size_t arc) const
    {
        const arc_scores& x = net->scores[arc];
        return {x.has_out ? 1.0 : 0, x.out, x.has_in ? 1.0 : 0, x.in};
    }
    flow_sums total() const
    {
        return {net->arcs, net->score_sum, net->arcs, net->score_sum};
    }
    static flow_sums reversed(const flow_sums& x)
    {
        return {x.in, x.in_scores, x.out, x.out_scores};
    }
    // The arcs, times their typical weight.
    static double flow(const flow_sums& x)
    {
        return x.arcs() > 0 ? x.arcs() / 2 * std::exp(x.scores() / x.arcs())
                            : 0;
    }
    unsigned mode_of(vertex_id v) const { return net->mode_of(v); }
    vertex_id richness(vertex_id v) const { return net->richness[v]; }
    bool has_modes() const { return !net->shape.is_second.empty(); }

    double partners(
        const table& blocks, std::size_t r, std::size_t s, unsigned mode) const
    {
        return has_modes()
            ? blocks.size_of(s, 1 - mode)
            : (std::max)(blocks.sizes[s] - (r == s ? 1 : 0), 0.0);
    }
    double possible_arcs(
        const table& blocks, std::size_t r, std::size_t s) const
    {
        return blocks.size_of(r, 0) * partners(blocks, r, s, 0);
    }
    double pairs(const table& blocks, std::size_t r, std::size_t s) const
    {
        return (possible_arcs(blocks, r, s) + possible_arcs(blocks, s, r)) / 2;
    }

    double likelihood(const table& blocks) const
    {
        double sum = cp_detail::likelihood_of_cells(arcs_of(blocks));
        for (const table::cell& each : blocks.cells)
            sum += cp_detail::surprise_at(
                *net, each.sums.out, each.sums.out_scores);
        return net->novelty * sum;
    }
    double likelihood_beyond_degrees(const table& blocks) const
    {
        return net->novelty * cp_detail::likelihood_of_swaps(arcs_of(blocks));
    }
    double cost_of_split(const table&, double) const
    {
        return cost_of_parameters(2) - cost_of_parameters(1);
    }

    std::vector<flow_rates> rates(const table& blocks, unsigned mode) const
    {
        const fit best = fit_of(blocks, nests);
        const std::size_t k = blocks.count();
        const double share = net->novelty;
        std::vector<flow_rates> all(k * k);
        for (std::size_t c = 0; c < k * k; ++c)
        {
            // The arcs of this cell leave one block, and enter the other.
            flow_rates &source = all[c], &target = all[c % k * k + c / k];
            const link_rates arc = best.rates(c);
            const double slope = best.means[c] / best.variance;
            source.per_sum.out = target.per_sum.in
                = share * (arc.per_link - slope * best.means[c] / 2);
            source.per_sum.out_scores = target.per_sum.in_scores
                = share * slope;
            source.per_pair += mode == 0 ? share * arc.per_pair : 0;
            target.per_pair
                += mode == 1 || !has_modes() ? share * arc.per_pair : 0;
        }
        return all;
    }

    double length(const table& blocks) const
    {
        const fit best = fit_of(blocks, nests);
        const plain_table arcs = arcs_of(blocks);
        double sum = -net->arcs / 2 * std::log(best.variance);
        for (std::size_t c = 0; c < arcs.cells.size(); ++c)
            sum += best.rates(c).likelihood(
                arcs.cells[c].sums, arcs.cells[c].pairs);
        return cost_of_parameters(blocks.count()) - net->novelty * sum;
    }

    // In the caller's own weights. Within a tier, an undirected link is two
    // arcs, but counts once.
    void describe(const table& blocks, const std::vector<vertex_id>& block,
        tiers_result& result) const
    {
        const std::size_t k = blocks.count();
        const bool is_undirected = !net->shape.directed && !has_modes();
        result.between.assign(k, std::vector<tiers_result::cell>(k));
        for (vertex_id v = 0; v < graph->size(); ++v)
            for (std::size_t a = graph->offsets[v]; a < graph->offsets[v + 1];
                 ++a)
                result.between[block[v]][block[graph->targets[a]]].weight
                    += net->weights[a].out;
        for (std::size_t r = 0; r < k; ++r)
        {
            for (std::size_t s = 0; s < k; ++s)
            {
                const double arcs = blocks.at(r, s).sums.out;
                const double all = (std::max)(possible_arcs(blocks, r, s), 1.0);
                const double times = is_undirected && r == s ? 2 : 1;
                tiers_result::cell& cell = result.between[r][s];
                cell = {static_cast<std::size_t>(arcs / times), arcs / all,
                    cell.weight / times, cell.weight / all};
            }
            const tiers_result::cell& own = result.between[r][r];
            result.tiers.push_back({static_cast<std::size_t>(blocks.sizes[r]),
                own.links, own.density,
                blocks.row(r).sums.arcs() / (is_undirected ? 2 : 1)
                    / blocks.sizes[r]});
        }
    }

    // For each ordered cell, and the variance within them.
    struct fit
    {
        std::vector<double> chances, means;
        double variance;

        link_rates rates(std::size_t c) const
        {
            return link_rates::at_odds(chances[c] / (1 - chances[c]));
        }
    };

    fit fit_of(const table& blocks, bool is_falling) const
    {
        plain_table arcs = arcs_of(blocks), scores(blocks.count());
        // The scores are raised above 0 while they are pooled.
        const double raised = 5;
        for (std::size_t c = 0; c < arcs.cells.size(); ++c)
        {
            const flow_sums& own = blocks.cells[c].sums;
            const double count = own.out + 1e-3;
            scores.cells[c] = {count, own.out_scores + raised * count};
            arcs.cells[c] = with_half_a_link(arcs.cells[c]);
        }
        fit best{cp_detail::fitted_means(arcs, is_falling, false),
            cp_detail::fitted_means(scores, is_falling, false), 0};
        double explained = -net->score_sum * net->score_sum / net->arcs;
        for (std::size_t c = 0; c < best.means.size(); ++c)
        {
            const flow_sums& own = blocks.cells[c].sums;
            const double mean = best.means[c] -= raised;
            explained += mean * (2 * own.out_scores - mean * own.out);
        }
        // The scores' own variance is 1, and the grid leaves a little.
        best.variance = (std::max)(1 - explained / net->arcs, 1e-3);
        return best;
    }

    plain_table arcs_of(const table& blocks) const
    {
        plain_table arcs(blocks.count());
        for (std::size_t r = 0; r < blocks.count(); ++r)
            for (std::size_t s = 0; s < blocks.count(); ++s)
                arcs.at(r, s)
                    = {possible_arcs(blocks, r, s), blocks.at(r, s).sums.out};
        return arcs;
    }

    // Schwarz's criterion. Cells that mirror each other count as one.
    double cost_of_parameters(std::size_t blocks) const
    {
        const auto k = static_cast<double>(blocks);
        return (k + net->novelty * k * (k - 1))
            * (net->has_unequal_weights ? 2 : 1)
            * std::log1p(net->novelty * net->arcs) / 2;
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
