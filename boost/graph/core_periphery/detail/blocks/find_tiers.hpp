// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Nested tiers, after the layered cores of Gallagher, Young and Welles (2021).
// From one tier, or from a core and its periphery, it splits a tier at the
// richness that explains most, lets vertices move to the next tier in or out,
// and keeps the result if that is nested and shortens the description.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_FIND_TIERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_FIND_TIERS_HPP

#include <boost/graph/core_periphery/assessment_result.hpp>
#include <boost/graph/core_periphery/detail/blocks/vertex_mover.hpp>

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

// Each tier is richer than the next, and denser. A lone hub has no density, and
// the hubs of a periphery without edges need none.
template <class Model>
bool is_nested(const typename Model::table& tiers)
{
    const auto density = [&](std::size_t t)
    { return cp_detail::density_of<Model>(tiers, t, t); };
    for (std::size_t t = 0; t + 1 < tiers.count(); ++t)
    {
        const bool is_denser = density(t) > density(t + 1)
            || tiers.sizes[t] == 1 || (tiers.count() == 2 && density(1) == 0);
        if (!is_denser
            || cp_detail::mean_degree_of<Model>(tiers, t)
                <= cp_detail::mean_degree_of<Model>(tiers, t + 1))
            return false;
    }
    return true;
}

// In nats: each tier's size and members, any changes over time, and the links.
template <class Model>
double description_length(const Model& model, const nested_blocks<Model>& tiers)
{
    const typename Model::table& table = tiers.table;
    double length = model.length(table) + cp_detail::cost_of_naming(table)
        + static_cast<double>(table.count()) * std::log(table.vertices());
    if (tiers.neighbours_in_time)
        for (vertex_id v = 0; v < tiers.block.size(); ++v)
            length += tiers.cost_at(v, tiers.block[v]);
    return length;
}

// Moves vertices while the description shortens. The shortest state replaces
// the best, if that is longer or has no blocks yet. If the model nests, only
// nested states count.
template <class Model>
bool settle(const Model& model, nested_blocks<Model> moving, std::size_t count,
    nested_blocks<Model>& best, const run_context& context)
{
    vertex_mover<Model> mover(model, moving, count, context);
    // Smaller steps only trade vertices that could be on either side.
    const double least_step = 1e-4 * static_cast<double>(model.graph->arcs());
    double shortest = best.block.empty()
        ? HUGE_VAL
        : cp_detail::description_length(model, best);
    double before = HUGE_VAL;
    bool has_improved = false;
    for (std::size_t sweep = 0;; ++sweep)
    {
        context.report("finding tiers", sweep, 0);
        const double length = cp_detail::description_length(model, moving);
        if (length < shortest
            && (!model.nests || cp_detail::is_nested<Model>(moving.table)))
        {
            best = moving;
            shortest = length;
            has_improved = true;
        }
        if (length > std::exchange(before, length) - least_step)
            return has_improved;
        if (sweep == context.options().max_sweeps)
        {
            best.converged = false;
            return has_improved;
        }
        mover.sweep();
    }
}

// The vertices of one tier from this richness up would become a tier of their
// own.
struct tier_split
{
    double gain;
    vertex_id tier;
    vertex_id least;
};

// The best split of each tier whose vertices differ, the most promising first.
template <class Model>
std::vector<tier_split> splits_by_richness(
    const Model& model, const nested_blocks<Model>& tiers)
{
    const std::vector<vertex_id>& tier = tiers.block;
    const std::vector<double>& sizes = tiers.table.sizes;
    std::vector<std::vector<double>> histograms(sizes.size());
    std::vector<double> volumes(sizes.size());
    for (vertex_id v = 0; v < tier.size(); ++v)
    {
        const vertex_id richness = model.richness(v);
        std::vector<double>& histogram = histograms[tier[v]];
        if (richness >= histogram.size())
            histogram.resize(std::size_t(richness) + 1);
        ++histogram[richness];
        volumes[tier[v]] += richness;
    }
    const auto fit = [](double volume, double size)
    { return volume * std::log(volume / size); };
    std::vector<tier_split> splits;
    for (vertex_id t = 0; t < histograms.size(); ++t)
    {
        tier_split best{0, t, 0};
        double size = 0, volume = 0;
        for (auto d = static_cast<vertex_id>(histograms[t].size() - 1);
             size + histograms[t][d] < sizes[t]; --d)
        {
            if (histograms[t][d] == 0)
                continue;
            size += histograms[t][d];
            volume += histograms[t][d] * d;
            const double gain = fit(volume, size)
                + fit(volumes[t] - volume, sizes[t] - size)
                - fit(volumes[t], sizes[t]);
            if (gain > best.gain)
                best = {gain, t, d};
        }
        if (best.least != 0)
            splits.push_back(best);
    }
    std::sort(splits.begin(), splits.end(),
        [](const tier_split& a, const tier_split& b)
        { return a.gain != b.gain ? a.gain > b.gain : a.tier < b.tier; });
    return splits;
}

// Takes the first split that shortens the description, if there is one.
template <class Model>
bool add_tier(
    const Model& model, nested_blocks<Model>& tiers, const run_context& context)
{
    const compact_graph& g = *model.graph;
    for (const tier_split& split : cp_detail::splits_by_richness(model, tiers))
    {
        nested_blocks<Model> finer = tiers;
        finer.closed += split.tier < tiers.closed ? 1 : 0;
        for (vertex_id v = 0; v < g.size(); ++v)
            if (tiers.block[v] > split.tier
                || (tiers.block[v] == split.tier
                    && model.richness(v) < split.least))
                ++finer.block[v];
        if (cp_detail::settle(model, std::move(finer), tiers.table.count() + 1,
                tiers, context))
            return true;
    }
    return false;
}

template <class Model>
nested_blocks<Model> one_tier(const Model& model)
{
    return {std::vector<vertex_id>(model.graph->size(), 0),
        cp_detail::count_blocks(model, 1, [](vertex_id) { return 0U; })};
}

struct found_tiers
{
    tiers_result result;
    // By vertex, from 0.
    std::vector<vertex_id> tier;
};

// The two blocks of a core and its periphery, between which nobody moves.
template <class Model>
nested_blocks<Model> closed_core(
    const Model& model, const std::vector<bool>& in_core)
{
    const auto block_of = [&](vertex_id v) { return in_core[v] ? 0U : 1U; };
    nested_blocks<Model> blocks{std::vector<vertex_id>(in_core.size()),
        cp_detail::count_blocks(model, 2, block_of), 1};
    for (vertex_id v = 0; v < in_core.size(); ++v)
        blocks.block[v] = block_of(v);
    return blocks;
}

// Isolated vertices must start in the outermost tier, and stay there.
template <class Model>
found_tiers describe_tiers(const Model& model, nested_blocks<Model> tiers)
{
    found_tiers found;
    if (tiers.table.count() > 1)
        found.result.gain
            = cp_detail::description_length(model, cp_detail::one_tier(model))
            - cp_detail::description_length(model, tiers);
    typename Model::table& table = tiers.table;
    for (vertex_id v = 0; v < tiers.block.size(); ++v)
        if (model.graph->degree(v) == 0)
            table.add_vertices(table.count() - 1, model.mode_of(v), 1);
    cp_detail::count_pairs(model, table);
    if (!tiers.block.empty())
        model.describe(table, tiers.block, found.result);
    found.tier = std::move(tiers.block);
    return found;
}

template <class = void>
std::size_t most_tiers(const run_context& context)
{
    const std::size_t most = context.options().max_tiers;
    if (most == 0)
        context.fail<std::invalid_argument>(
            "options.max_tiers must be 1 or more");
    return most;
}

template <class Model>
found_tiers find_tiers(
    const Model& model, nested_blocks<Model> tiers, const run_context& context)
{
    const std::size_t most = cp_detail::most_tiers(context);
    bool has_more = model.graph->arcs() != 0;
    while (has_more && tiers.table.count() < most)
        has_more = cp_detail::add_tier(model, tiers, context);
    if (has_more)
    {
        nested_blocks<Model> finer = tiers;
        has_more = cp_detail::add_tier(model, finer, context);
    }
    found_tiers found = cp_detail::describe_tiers(model, std::move(tiers));
    found.result.capped = has_more;
    return found;
}

template <class Model>
found_tiers find_tiers(const Model& model, const run_context& context)
{
    return cp_detail::find_tiers(model, cp_detail::one_tier(model), context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
