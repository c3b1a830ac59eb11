// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Nested tiers, after the layered cores of Gallagher, Young and Welles (2021).
// From one tier, or from a core and its periphery, it splits a tier at the
// degree that explains most, lets vertices move to the next tier in or out, and
// keeps the result if that is nested and shortens the description.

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

// In nats: each tier's size and members, and then the links.
template <class Model>
double description_length(const typename Model::table& tiers)
{
    double length = Model::nested_length(tiers), unplaced = tiers.vertices();
    for (const double size : tiers.sizes)
    {
        length += std::log(tiers.vertices()) + log_choose(unplaced, size);
        unplaced -= size;
    }
    return length;
}

// Moves vertices while the description shortens. The shortest nested state
// replaces the best, if it is shorter still.
template <class Model>
bool settle(const Model& model, nested_blocks<Model> moving, std::size_t count,
    nested_blocks<Model>& best, const run_context& context)
{
    vertex_mover<Model> mover(model, moving, count, context);
    // Smaller steps only trade vertices that could be on either side.
    const double least_step = 1e-4 * static_cast<double>(model.graph.arcs());
    double shortest = cp_detail::description_length<Model>(best.table);
    double before = HUGE_VAL;
    bool has_improved = false;
    for (std::size_t sweep = 0;; ++sweep)
    {
        context.report("finding tiers", sweep, 0);
        const double length
            = cp_detail::description_length<Model>(moving.table);
        if (length < shortest && cp_detail::is_nested<Model>(moving.table))
        {
            best = moving;
            shortest = length;
            has_improved = true;
        }
        if (length > std::exchange(before, length) - least_step
            || sweep == context.options().max_sweeps)
            return has_improved;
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
std::vector<tier_split> splits_by_degree(const compact_graph& g,
    const std::vector<vertex_id>& tier, const std::vector<double>& sizes)
{
    std::vector<std::vector<double>> histograms(sizes.size());
    std::vector<double> volumes(sizes.size());
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        std::vector<double>& histogram = histograms[tier[v]];
        if (g.degree(v) >= histogram.size())
            histogram.resize(std::size_t(g.degree(v)) + 1);
        ++histogram[g.degree(v)];
        volumes[tier[v]] += g.degree(v);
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
        if (best.least_degree != 0)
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
    const compact_graph& g = model.graph;
    for (const tier_split& split :
        cp_detail::splits_by_degree(g, tiers.block, tiers.table.sizes))
    {
        nested_blocks<Model> finer = tiers;
        finer.closed += split.tier < tiers.closed ? 1 : 0;
        for (vertex_id v = 0; v < g.size(); ++v)
            if (tiers.block[v] > split.tier
                || (tiers.block[v] == split.tier
                    && g.degree(v) < split.least_degree))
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
    return {std::vector<vertex_id>(model.graph.size(), 0),
        cp_detail::count_blocks(model, 1, [](vertex_id) { return 0U; })};
}

struct found_tiers
{
    tiers_result result;
    // By vertex, from 0.
    std::vector<vertex_id> tier;
};

// Isolated vertices must start in the outermost tier, and stay there.
template <class Model>
found_tiers describe_tiers(const Model& model, nested_blocks<Model> tiers)
{
    typename Model::table& table = tiers.table;
    found_tiers found{{}, std::move(tiers.block)};
    if (table.count() > 1)
        found.result.gain = cp_detail::description_length<Model>(
                                cp_detail::one_tier(model).table)
            - cp_detail::description_length<Model>(table);
    table.sizes.back() += model.graph.size() - table.vertices();
    cp_detail::count_pairs<Model>(table);
    for (std::size_t t = 0; t < table.count() && !found.tier.empty(); ++t)
        found.result.tiers.push_back({static_cast<std::size_t>(table.sizes[t]),
            static_cast<std::size_t>(Model::flow(table.at(t, t).sums) / 2),
            cp_detail::density_of<Model>(table, t, t),
            cp_detail::mean_degree_of<Model>(table, t)});
    const std::size_t count = found.result.tiers.size();
    found.result.between.resize(count);
    for (std::size_t r = 0; r < count; ++r)
        for (std::size_t s = 0; s < count; ++s)
        {
            const double links
                = Model::flow(table.at(r, s).sums) / (r == s ? 2 : 1);
            const double density = cp_detail::density_of<Model>(table, r, s);
            found.result.between[r].push_back(
                {static_cast<std::size_t>(links), density, links, density});
        }
    return found;
}

template <class Model>
found_tiers find_tiers(
    const Model& model, nested_blocks<Model> tiers, const run_context& context)
{
    const std::size_t most = context.options().max_tiers;
    if (most == 0)
        context.fail<std::invalid_argument>(
            "options.max_tiers must be 1 or more");
    bool has_more = model.graph.arcs() != 0;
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
