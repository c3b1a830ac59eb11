// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one set of tests by which every core is judged, whoever found it.
// Isolated vertices take no part in them.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_JUDGE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_JUDGE_HPP

#include <boost/graph/core_periphery/assessment_result.hpp>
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

// A split in the terms of the tests. Densities are summed over the layers.
struct split_shape
{
    double core_size;
    double periphery_size;
    double cc = 0, cp = 0, pp = 0;

    split_shape(const block_counts& counts, double vertices)
        : core_size(counts.core_size), periphery_size(vertices - core_size)
    {
        for (std::size_t l = 0; l < counts.edges.size(); ++l)
        {
            cc += counts.density(l, 2);
            cp += counts.density(l, 1);
            pp += counts.density(l, 0);
        }
    }

    double core_degree() const
    {
        return (core_size - 1) * cc + periphery_size * cp;
    }
    double periphery_degree() const
    {
        return core_size * cp + (periphery_size - 1) * pp;
    }
    bool core_is_richer() const { return core_degree() > periphery_degree(); }

    // The core's own links are under half as dense as those that cross, or by
    // ratio nearer to the periphery's. A few hubs have too few pairs to tell.
    bool has_two_sides() const
    {
        const bool expects_links = core_size * (core_size - 1) / 2 * cp >= 5;
        return expects_links && cp > pp && (2 * cc < cp || cc * cc < cp * pp);
    }

    // The core links to the periphery under half as readily as that does to
    // itself, or pays for over half of its extra inner links with outer ones.
    bool keeps_to_itself() const
    {
        const double extra_inside = (core_size - 1) * (cc - pp);
        const double missing_outside = periphery_size * (pp - cp);
        return cp < cc && cp < pp
            && (2 * cp < pp || 2 * missing_outside > extra_inside);
    }
};

// The nats that it takes to name the core's vertices and, by Schwarz's
// criterion, the two probabilities that a second block adds to each layer.
inline double cost_of_split(const block_counts& counts, double vertices)
{
    double cost = log_choose(vertices, counts.core_size);
    for (const by_block& layer : counts.edges)
        if (total_of(layer) > 0)
            cost += std::log((std::min)(vertices, 2 * total_of(layer)));
    return cost;
}

// Swapping two crossing edges for one in each block keeps the blocks' degrees.
// Degrees alone expect the counts at which such swaps gain nothing, and this is
// the log-likelihood of the real counts over that.
inline double likelihood_beyond_degrees(
    const by_block& edges, const by_block& pairs)
{
    const auto likelihood = [&](double swaps)
    {
        return bernoulli_likelihood(edges[0] + swaps, pairs[0])
            + bernoulli_likelihood(edges[1] - 2 * swaps, pairs[1])
            + bernoulli_likelihood(edges[2] + swaps, pairs[2]);
    };
    double low = (std::max)({-edges[0], (edges[1] - pairs[1]) / 2, -edges[2]});
    double high
        = (std::min)({pairs[0] - edges[0], edges[1] / 2, pairs[2] - edges[2]});
    // The likelihood is convex in the swaps, and least at that point.
    for (int round = 0; round < 80; ++round)
    {
        const double third = (high - low) / 3;
        if (likelihood(low + third) < likelihood(high - third))
            high -= third;
        else
            low += third;
    }
    return likelihood(0) - likelihood(low);
}

// The tests that need nothing but the counts. They cannot see a sharp boundary.
inline core_judgement judge_counts(const block_counts& counts, double vertices)
{
    const split_shape shape(counts, vertices);
    const double cost = cost_of_split(counts, vertices);
    core_judgement found;
    found.block_size = static_cast<std::size_t>(counts.core_size);
    found.gain = counts.log_likelihood() - cost;
    found.gain_beyond_degrees = -cost;
    double layers = 0;
    for (const by_block& edges : counts.edges)
    {
        found.gain_beyond_degrees
            += likelihood_beyond_degrees(edges, counts.pairs);
        layers += total_of(edges) > 0 ? 1 : 0;
    }
    if (layers != 0)
        found.densities
            = {shape.cc / layers, shape.cp / layers, shape.pp / layers};

    if (found.gain <= 0)
        found.kind = core_kind::none;
    else if (shape.has_two_sides())
        found.kind = core_kind::two_sided;
    else if (shape.keeps_to_itself())
        found.kind = core_kind::cluster;
    else if (shape.core_is_richer())
        found.kind = found.gain_beyond_degrees > 0 ? core_kind::core
                                                   : core_kind::gradient;
    return found;
}

// Whether the core touches under half as many of the other vertices as a random
// set of its size would. A clump in space has outer links enough, but they all
// go to the same few neighbours.
template <class = void>
bool is_local(const compact_graph& g, const std::vector<bool>& in_core,
    const split_shape& shape)
{
    std::vector<vertex_id> links_to_core(g.size(), 0);
    for (vertex_id v = 0; v < g.size(); ++v)
        if (in_core[v])
            for (const vertex_id u : g.row(v))
                ++links_to_core[u];
    double touched = 0, expected = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
        if (!in_core[v])
        {
            const double share
                = (g.degree(v) - links_to_core[v]) / shape.periphery_size;
            touched += links_to_core[v] != 0 ? 1 : 0;
            expected += 1 - std::pow(1 - share, shape.core_size);
        }
    return 2 * touched < expected;
}

template <class = void>
core_judgement judge_split(
    const linked_pairs& links, const std::vector<bool>& in_core)
{
    const compact_graph& g = links.graph();
    const block_counts counts = count_linked_blocks(links, in_core);
    core_judgement found = judge_counts(counts, links.linked_vertices);
    if (!found.has_core())
        return found;
    if (is_local(g, in_core, split_shape(counts, links.linked_vertices)))
    {
        found.kind = core_kind::cluster;
        return found;
    }

    degree_moments core, periphery;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        degree_moments& block = in_core[v] ? core : periphery;
        const double degree = g.degree(v);
        block.vertices += degree != 0 ? 1 : 0;
        block.sum += degree;
        block.squares += degree * degree;
    }
    found.dispersion = (core.variation() + periphery.variation())
        / static_cast<double>(g.arcs());
    found.sharpness = sharpness_of(links, core, periphery);
    if (found.sharpness > 0)
        found.kind = core_kind::core;
    return found;
}

// Whether a later candidate displaces an earlier one. A core beats a gradient,
// which beats a cluster or two sides, which beat noise. But a finding is not
// overturned for a gain within the margin.
inline bool is_better(
    const core_judgement& later, const core_judgement& earlier, double margin)
{
    const auto standing = [](const core_judgement& j) {
        return j.kind == core_kind::core ? 2 : j.has_core() ? 1 : 0;
    };
    if (earlier.kind == core_kind::none || later.kind == core_kind::none)
        return later.kind != core_kind::none;
    if (standing(later) != standing(earlier))
        return standing(later) > standing(earlier) && later.gain > margin;
    if (later.beyond_degrees() && earlier.beyond_degrees())
        return later.gain_beyond_degrees > earlier.gain_beyond_degrees + margin;
    return later.gain > earlier.gain + margin;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
