// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pairs and edges by block, counted or expected, and their likelihood.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BLOCK_COUNTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BLOCK_COUNTS_HPP

#include <boost/graph/core_periphery/detail/block_model/linked_pairs.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Indexed by the number of a pair's ends in the core.
using by_block = std::array<double, 3>;

inline void add_to(by_block& sum, const by_block& more)
{
    for (std::size_t b = 0; b < 3; ++b)
        sum[b] += more[b];
}

inline double total_of(const by_block& x)
{
    return x[0] + x[1] + x[2];
}

// The log-likelihood of so many hits, each with the chance hits / trials.
inline double bernoulli_likelihood(double hits, double trials)
{
    if (hits <= 0 || hits >= trials)
        return 0;
    const double p = hits / trials;
    return hits * std::log(p) + (trials - hits) * std::log1p(-p);
}

// The logarithm of the number of ways to choose k of n.
inline double log_choose(double n, double k)
{
    return std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1);
}

inline double within(double x, double low, double high)
{
    return x < low ? low : x > high ? high : x;
}

inline by_block pairs_by_block(double core, double periphery)
{
    return {periphery * (periphery - 1) / 2, core * periphery,
        core * (core - 1) / 2};
}

struct block_counts
{
    double core_size = 0;
    by_block pairs{};
    // For each layer.
    std::vector<by_block> edges;

    double density(std::size_t layer, std::size_t block) const
    {
        return pairs[block] > 0 && edges[layer][block] > 0
            ? (std::min)(1.0, edges[layer][block] / pairs[block])
            : 0;
    }

    // What to expect if the members stay in the core with the chance high, and
    // the others join it with the chance low.
    void blur(double high, double low)
    {
        const auto spread = [&](by_block& x)
        {
            const double both
                = x[0] * low * low + x[1] * low * high + x[2] * high * high;
            const double ends
                = 2 * x[0] * low + x[1] * (low + high) + 2 * x[2] * high;
            x = {total_of(x) - ends + both, ends - 2 * both, both};
        };
        spread(pairs);
        for (by_block& layer : edges)
            spread(layer);
    }

    // Of the edges under two blocks, over that under one.
    double log_likelihood() const
    {
        double sum = 0;
        for (const by_block& layer : edges)
        {
            for (std::size_t b = 0; b < 3; ++b)
                sum += bernoulli_likelihood(layer[b], pairs[b]);
            sum -= bernoulli_likelihood(total_of(layer), total_of(pairs));
        }
        return (std::max)(sum, 0.0);
    }
};

// The arcs of one kind that leave the core's vertices. The periphery's own
// edges are the rest, so its rows need not be read.
struct core_arcs
{
    double inward = 0;
    double outward = 0;

    void add(const core_arcs& more)
    {
        inward += more.inward;
        outward += more.outward;
    }

    by_block edges_among(double all) const
    {
        return {all - outward - inward / 2, outward, inward / 2};
    }
};

template <class = void>
std::vector<by_block> edges_by_layer(
    const linked_pairs& links, const std::vector<core_arcs>& arcs)
{
    std::vector<by_block> edges(links.layers, by_block{});
    // Of each kind, with the kinds that extend it.
    std::vector<by_block> of_kind(arcs.size(), by_block{});
    for (std::size_t k = arcs.size(); --k != 0;)
    {
        add_to(of_kind[k], arcs[k].edges_among(links.edges_of_kind[k]));
        add_to(edges[links.kinds[k].layer], of_kind[k]);
        add_to(of_kind[links.kinds[k].rest], of_kind[k]);
    }
    return edges;
}

template <class = void>
block_counts count_blocks(
    const linked_pairs& links, const std::vector<bool>& in_core)
{
    const compact_graph& g = links.graph();
    std::vector<core_arcs> arcs(links.kinds.size());
    block_counts counts;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        if (!in_core[v])
            continue;
        ++counts.core_size;
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
        {
            core_arcs& kind = arcs[links.kind(a)];
            ++(in_core[g.targets[a]] ? kind.inward : kind.outward);
        }
    }
    counts.pairs
        = pairs_by_block(counts.core_size, g.size() - counts.core_size);
    counts.edges = edges_by_layer(links, arcs);
    return counts;
}

// Likewise without the isolated vertices, which would make a block of their
// own.
template <class = void>
block_counts count_linked_blocks(
    const linked_pairs& links, const std::vector<bool>& in_core)
{
    block_counts counts = count_blocks(links, in_core);
    for (vertex_id v = 0; v < in_core.size(); ++v)
        counts.core_size -= in_core[v] && links.graph().degree(v) == 0;
    counts.pairs = pairs_by_block(
        counts.core_size, links.linked_vertices - counts.core_size);
    return counts;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
