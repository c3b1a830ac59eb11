// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer for weights, direction and two modes, from top to bottom.
//
// 1. Two blocks are fitted from several bands of richness, and judged.
// 2. They are a core if they beat the degrees, or if the vertices of each are
//    as alike as chance leaves them and three tiers would say no more.
// 3. Otherwise the flows are a gradient, as most real ones are. It is given as
//    three nested tiers, of which the first is the core.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_ASSESS_FLOWS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_ASSESS_FLOWS_HPP

#include <boost/graph/core_periphery/detail/assessment/assess.hpp>
#include <boost/graph/core_periphery/detail/flows/flow_links.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

using flow_blocks = nested_blocks<flow_links<>>;

// Cuts each mode by richness where these shares of its linked vertices are
// reached. Equals stay together, on the side that is nearer to the share.
template <class = void>
std::vector<vertex_id> bands_of(
    const flow_network& net, const std::vector<double>& shares)
{
    std::vector<double> at_least[2];
    for (vertex_id v = 0; v < net.richness.size(); ++v)
    {
        std::vector<double>& counts = at_least[net.mode_of(v)];
        counts.resize(
            (std::max)(counts.size(), std::size_t(net.richness[v]) + 2));
        ++counts[net.richness[v]];
    }
    for (std::vector<double>& counts : at_least)
        std::partial_sum(counts.rbegin(), counts.rend(), counts.rbegin());
    std::vector<vertex_id> band(net.richness.size());
    for (vertex_id v = 0; v < band.size(); ++v)
    {
        const std::vector<double>& counts = at_least[net.mode_of(v)];
        const double richer = counts[net.richness[v] + std::size_t(1)];
        const double middle = (richer + counts[net.richness[v]]) / 2;
        for (const double share : shares)
            band[v] += richer != 0 && middle > share * counts[1];
        if (net.richness[v] == 0)
            band[v] = static_cast<vertex_id>(shares.size());
    }
    return band;
}

// Settles from the start, unless that leaves a block empty.
template <class = void>
bool settle_from(const flow_links<>& model, flow_blocks start,
    std::size_t count, flow_blocks& best, const run_context& context)
{
    std::vector<bool> is_used(count);
    for (vertex_id v = 0; v < start.block.size(); ++v)
        if (model.graph->degree(v) != 0)
            is_used[start.block[v]] = true;
    return std::find(is_used.begin(), is_used.end(), false) == is_used.end()
        && cp_detail::settle(model, std::move(start), count, best, context);
}

// The shortest description by two or three nested tiers. It has no blocks if
// none were nested.
template <class = void>
flow_blocks fit_tiers(
    const flow_network& net, std::size_t count, const run_context& context)
{
    // Among many vertices, chance seldom holds a fit back.
    const std::vector<double> starts = is_large(net.graph)
        ? std::vector<double>{1. / 8}
        : std::vector<double>{1. / 3, 1. / 8, 1. / 24};
    flow_blocks best;
    for (const double share : starts)
    {
        std::vector<double> shares{share, std::sqrt(share)};
        shares.resize(count - 1);
        cp_detail::settle_from(flow_links<>{&net, true},
            {cp_detail::bands_of(net, shares), flow_links<>::table()}, count,
            best, context);
    }
    return best;
}

// How much more than chance the vertices of a block differ, in their numbers of
// arcs or in their weights, whichever is more.
template <class = void>
double dispersion_of(const flow_links<>& model, const flow_blocks& blocks)
{
    const std::size_t k = blocks.table.count();
    const flow_links<>::fit fit = model.fit_of(blocks.table, false);
    std::vector<flow_sums> row(k);
    double arc_squares = 0, arc_variance = 0, score_squares = 0;
    for (vertex_id v = 0; v < blocks.block.size(); ++v)
    {
        if (model.graph->degree(v) == 0)
            continue;
        cp_detail::sum_row(
            model, v, k, [&](vertex_id u) { return blocks.block[u]; },
            row.data());
        const std::size_t r = blocks.block[v];
        const unsigned mode = model.mode_of(v);
        double arcs = 0, scores = 0;
        for (std::size_t s = 0; s < k; ++s)
        {
            const double out = mode == 0 ? fit.chances[r * k + s] : 0;
            const double in
                = mode == 1 || !model.has_modes() ? fit.chances[s * k + r] : 0;
            const double partners = model.partners(blocks.table, r, s, mode);
            arcs += row[s].arcs() - partners * (out + in);
            arc_variance += partners * (out * (1 - out) + in * (1 - in));
            scores += row[s].scores() - row[s].out * fit.means[r * k + s]
                - row[s].in * fit.means[s * k + r];
        }
        arc_squares += arcs * arcs;
        score_squares += scores * scores;
    }
    return model.net->novelty
        * (std::max)(arc_squares / (arc_variance + blocks.table.vertices() / 4),
            score_squares / (2 * model.net->arcs * fit.variance));
}

// Whether the degrees out and in fall into two classes, as for plain links.
template <class = void>
double sharpness_of_degrees(const flow_links<>& model, const flow_blocks& split)
{
    degree_moments out[2], in[2];
    for (vertex_id v = 0; v < split.block.size(); ++v)
    {
        if (model.graph->degree(v) == 0)
            continue;
        flow_sums all;
        cp_detail::sum_row(
            model, v, 1, [](vertex_id) { return 0U; }, &all);
        if (model.mode_of(v) == 0)
            out[split.block[v]].add(all.out);
        if (model.mode_of(v) == 1 || !model.has_modes())
            in[split.block[v]].add(all.in);
    }
    const auto sharpness
        = [&](const degree_moments* own, const degree_moments* other)
    {
        const double partners = other[0].vertices + other[1].vertices
            - (model.has_modes() ? 0 : 1);
        return own[0].vertices * own[1].vertices == 0
            ? 0
            : cp_detail::sharpness_of(partners, own[0], own[1]);
    };
    return model.net->novelty * (sharpness(out, in) + sharpness(in, out));
}

// By how many standard deviations less flows across than within the periphery.
template <class = void>
double lack_of_outer_flow(
    const flow_links<>& model, const flow_links<>::table& table)
{
    const double spread = model.net->has_unequal_weights
        ? model.fit_of(table, false).variance
        : 0;
    double lack = 0, variance = 0;
    for (const std::size_t r : {0, 1})
    {
        const flow_links<>::table::cell& cell = table.at(r, 1);
        const double flow = flow_links<>::flow(cell.sums),
                     arcs = cell.sums.arcs() / 2;
        lack += (r == 0 ? -1 : 1) * std::log((flow + 0.5) / (cell.pairs + 1));
        variance += (1 - arcs / (cell.pairs + 1) + spread)
            / (model.net->novelty * (r == 0 ? 2 : 1) * arcs + 0.5);
    }
    return lack / std::sqrt(variance);
}

template <class = void>
core_judgement judge_flows(const flow_network& net, const flow_blocks& split)
{
    const flow_links<> model{&net, false};
    const flow_links<>::table& table = split.table;
    if (net.arcs == 0)
        return {};
    core_judgement found = cp_detail::judge(split_tables<flow_links<>>{
        table.sizes[0], table.sizes[1], {table}, 1, model});
    const plain_table arcs = model.arcs_of(table);
    const auto density = [](double links, double pairs)
    { return links / (std::max)(pairs, 1.0); };
    found.densities = {density(arcs.at(0, 0).sums, arcs.at(0, 0).pairs),
        density(
            arcs.at(0, 1).sums + arcs.at(1, 0).sums, 2 * table.at(0, 1).pairs),
        density(arcs.at(1, 1).sums, arcs.at(1, 1).pairs)};
    // Two sides of two modes are two communities, paired the other way round.
    if (found.kind == core_kind::two_sided && model.has_modes())
        found.kind = core_kind::cluster;
    if (!found.has_core())
        return found;
    const double dispersion = cp_detail::dispersion_of(model, split);
    const auto flow_outwards_from = [&](std::size_t block)
    { return cp_detail::density_of<flow_links<>>(table, block, 1); };
    if (cp_detail::stands_apart(flow_outwards_from(0), flow_outwards_from(1),
            cp_detail::lack_of_outer_flow(model, table), dispersion))
    {
        found.kind = core_kind::cluster;
        return found;
    }
    found.dispersion = dispersion;
    found.sharpness = sharpness_by_spread(dispersion, table.vertices());
    // A few hubs above many small degrees leave too little spread to tell by.
    const bool is_by_arcs
        = 2 * net.novelty * cp_detail::likelihood_of_cells(arcs)
        > model.likelihood(table);
    if (found.sharpness > 0 && is_by_arcs)
        found.sharpness = (std::min)(
            found.sharpness, cp_detail::sharpness_of_degrees(model, split));
    if (found.sharpness > 0)
        found.kind = core_kind::core;
    return found;
}

struct judged_blocks
{
    core_judgement judgement;
    flow_blocks blocks;
};

// Nested blocks find a core beside communities, and free ones find all else.
template <class = void>
judged_blocks best_two_blocks(
    const flow_network& net, const run_context& context)
{
    const flow_links<> free{&net, false};
    const flow_blocks nested = cp_detail::fit_tiers(net, 2, context);
    std::vector<flow_blocks> candidates(3);
    if (!nested.block.empty())
        cp_detail::settle(free, nested, 2, candidates[0], context);
    candidates[1] = nested;
    cp_detail::settle_from(free,
        {cp_detail::bands_of(net, {0.5}), flow_links<>::table()}, 2,
        candidates[2], context);

    judged_blocks best;
    bool converged = true;
    for (flow_blocks& each : candidates)
    {
        if (each.block.empty())
            continue;
        converged = converged && each.converged;
        if (cp_detail::mean_degree_of<flow_links<>>(each.table, 0)
            < cp_detail::mean_degree_of<flow_links<>>(each.table, 1))
        {
            std::vector<bool> other(each.block.size());
            for (vertex_id v = 0; v < other.size(); ++v)
                other[v] = each.block[v] == 1 && net.graph.degree(v) != 0;
            each = cp_detail::closed_core(free, other);
        }
        const core_judgement judged = cp_detail::judge_flows(net, each);
        if (best.blocks.block.empty()
            || is_better(
                judged, best.judgement, std::log(each.table.vertices() + 1)))
            best = {judged, std::move(each)};
    }
    best.blocks.converged = converged;
    return best;
}

// Three tiers round a core that two blocks describe best. It has no blocks if
// they would not be nested.
template <class = void>
flow_blocks with_semi_periphery(
    const flow_links<>& model, flow_blocks blocks, const run_context& context)
{
    const double core = blocks.table.sizes[0] / blocks.table.vertices();
    const std::vector<vertex_id> half
        = cp_detail::bands_of(*model.net, {(1 + 2 * core) / 3});
    for (std::size_t v = 0; v < half.size(); ++v)
        blocks.block[v] *= 1 + half[v];
    flow_blocks three;
    cp_detail::settle_from(model, std::move(blocks), 3, three, context);
    return three;
}

struct assessed_flows
{
    assessment_result result;
    flow_blocks tiers;
    // How many of the first tiers are the core.
    std::size_t core_tiers = 0;
    bool capped = false;

    template <class = void>
    std::vector<bool> in_core() const
    {
        std::vector<bool> members(tiers.block.size());
        for (std::size_t v = 0; v < members.size(); ++v)
            members[v] = tiers.block[v] < core_tiers;
        return members;
    }
};

template <class = void>
assessed_flows assess_flows(const flow_network& net, const run_context& context)
{
    const std::size_t most = cp_detail::most_tiers(context);
    const flow_links<> nested{&net, true};
    judged_blocks two = cp_detail::best_two_blocks(net, context);
    assessed_flows found;
    assessment_result& result = found.result;
    static_cast<core_judgement&>(result) = two.judgement;
    result.converged = two.blocks.converged;
    if (!result.has_core())
    {
        found.tiers = cp_detail::one_tier(nested);
        return found;
    }

    // Around the core of two blocks, or afresh.
    const flow_links<> free{&net, false};
    found.tiers = std::move(two.blocks);
    found.tiers.closed = 1;
    flow_blocks three;
    if (result.beyond_degrees())
    {
        three = found.tiers;
        if (!cp_detail::add_tier(nested, three, context))
            three.block.clear();
    }
    else
    {
        three = cp_detail::fit_tiers(net, 3, context);
        const double lead = three.block.empty()
            ? -HUGE_VAL
            : cp_detail::description_length(free, found.tiers)
                - cp_detail::description_length(free, three);
        result.sharpness = (std::min)(result.sharpness, -lead);
        result.kind
            = result.sharpness > 0 ? core_kind::core : core_kind::gradient;
        if (result.kind == core_kind::core)
            three.block.clear();
        else if (lead < 0
            && sharpness_by_spread(
                   result.dispersion, found.tiers.table.vertices())
                > 0)
            three
                = cp_detail::with_semi_periphery(nested, found.tiers, context);
    }
    result.converged = result.converged && three.converged;
    found.capped = !three.block.empty() && most < 3;
    if (!three.block.empty() && !found.capped)
        found.tiers = std::move(three);
    found.core_tiers = (std::max)(found.tiers.closed, std::size_t(1));
    return found;
}

// With the core's size, and its links among those that are possible.
template <class = void>
assessed_tiers describe_flows(const flow_network& net, assessed_flows found)
{
    assessed_tiers all{{found.result, found.in_core()},
        cp_detail::describe_tiers(
            flow_links<>{&net, true}, std::move(found.tiers))};
    all.tiers.result.capped = found.capped;
    assessment_result& result = all.core.result;
    double sizes[2] = {};
    for (vertex_id v = 0; v < net.graph.size(); ++v)
        sizes[net.mode_of(v)] += all.core.in_core[v] ? 1 : 0;
    cp_detail::measure_core(net.graph, all.core.in_core, result);
    if (!net.shape.is_second.empty())
        result.core_density = static_cast<double>(result.core_edges)
            / (std::max)(sizes[0] * sizes[1], 1.0);
    if (found.core_tiers != 0)
        result.block_size = result.core_size;
    return all;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
