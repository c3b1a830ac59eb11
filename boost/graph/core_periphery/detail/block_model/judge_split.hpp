// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Takes a split of plain links to the judge, and then to the tests that need
// the graph itself. Isolated vertices take no part.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_JUDGE_SPLIT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_JUDGE_SPLIT_HPP

#include <boost/graph/core_periphery/detail/block_model/degree_classes.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The variance of the number of layers that link a pair, over what independent
// layers give. It is 1 unless they coincide more often than chance allows.
template <class = void>
double repetition_of(double coincidences, const plain_split& split)
{
    const by_block pairs = pairs_in(
        cp_detail::two_blocks(split.core_size, split.periphery_size, {}));
    double expected = 0, variance = 0;
    by_block earlier{};
    for (const plain_table& layer : split.layers)
    {
        const by_block edges = edges_in(layer);
        for (std::size_t b = 0; b < 3; ++b)
            if (pairs[b] > 0)
            {
                expected += earlier[b] * edges[b] / pairs[b];
                variance += edges[b] * (1 - edges[b] / pairs[b]);
            }
        add_to(earlier, edges);
    }
    const double excess = coincidences - expected;
    return excess > 3 * std::sqrt((std::min)(expected, variance) + 1)
        ? 1 + 2 * excess / variance
        : 1;
}

// An exposure is in proportion to a vertex's links in all layers together, and
// not to its pairs that are linked in any.
template <class = void>
double exposed_degree(const linked_pairs& links, vertex_id v)
{
    if (links.exposure.empty())
        return links.graph().degree(v);
    double degree = 0;
    for (const membership& m : links.stack->memberships(v))
        degree += links.stack->layers()[m.layer].graph().degree(m.local);
    return degree;
}

// How the vertices of the two blocks are linked to the core.
struct split_survey
{
    degree_moments core, periphery;
    // Those of the periphery that have a link to the core, and those that would
    // have one to a random set of its size.
    double touched = 0, touched_by_chance = 0;

    // The variance of the degrees within the blocks, over what chance gives.
    double dispersion() const
    {
        return (core.variation() + periphery.variation())
            / (core.sum + periphery.sum);
    }

    // A clump in space has outer links enough, but they all go to the same few
    // neighbours.
    bool is_local() const { return 2 * touched < touched_by_chance; }
};

template <class = void>
split_survey survey(const linked_pairs& links, const std::vector<bool>& in_core)
{
    const compact_graph& g = links.graph();
    std::vector<vertex_id> links_to_core(g.size(), 0);
    for (vertex_id v = 0; v < g.size(); ++v)
        if (in_core[v])
            for (const vertex_id u : g.row(v))
                ++links_to_core[u];
    split_survey seen;
    // The periphery's vertices, by their links within it.
    std::vector<double> histogram;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        if (g.degree(v) != 0)
            (in_core[v] ? seen.core : seen.periphery)
                .add(cp_detail::exposed_degree(links, v), links.exposure_of(v));
        if (in_core[v])
            continue;
        seen.touched += links_to_core[v] != 0 ? 1 : 0;
        const std::size_t own = g.degree(v) - links_to_core[v];
        if (own >= histogram.size())
            histogram.resize(own + 1);
        ++histogram[own];
    }
    for (std::size_t own = 1; own < histogram.size(); ++own)
        if (histogram[own] != 0)
        {
            const double share = double(own) / seen.periphery.vertices;
            seen.touched_by_chance += histogram[own]
                * (1 - std::pow(1 - share, seen.core.vertices));
        }
    return seen;
}

// By how many standard deviations the core links to the periphery less readily
// than that does to itself, if links were independent.
template <class = void>
double lack_of_outer_links(const plain_split& split)
{
    const plain_table all = split.pooled();
    const by_block edges = edges_in(all), pairs = pairs_in(all);
    if (edges[1] * pairs[0] >= edges[0] * pairs[1])
        return 0;
    const double gain = best_likelihood(edges[0], pairs[0])
        + best_likelihood(edges[1], pairs[1])
        - best_likelihood(edges[0] + edges[1], pairs[0] + pairs[1]);
    return std::sqrt(2 * (std::max)(gain, 0.0) / split.repetition);
}

// The test of sharpness takes far longer than the others, and can only turn a
// gradient into a core.
enum class sharpness_test
{
    skip,
    run
};

template <class = void>
core_judgement judge_split(const linked_pairs& links,
    const std::vector<bool>& in_core,
    sharpness_test sharpness = sharpness_test::run)
{
    plain_split split = cp_detail::count_split(links, in_core, among::present);
    split.repetition = cp_detail::repetition_of(links.coincidences, split);
    core_judgement found = cp_detail::judge(split);
    if (!found.has_core())
        return found;
    const split_survey seen = cp_detail::survey(links, in_core);
    const double dispersion
        = seen.dispersion() / (links.exposure.empty() ? 1 : split.repetition);
    if (seen.is_local()
        || stands_apart(found.densities.between, found.densities.periphery,
            cp_detail::lack_of_outer_links(split), dispersion))
    {
        found.kind = core_kind::cluster;
        return found;
    }
    found.dispersion = dispersion;
    if (sharpness == sharpness_test::run)
        found.sharpness = links.exposure.empty()
            ? sharpness_of(
                links.linked_vertices - 1.0, seen.core, seen.periphery)
            : sharpness_by_spread(found.dispersion, links.linked_vertices);
    if (found.sharpness > 0)
        found.kind = core_kind::core;
    return found;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
