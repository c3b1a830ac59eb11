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

// Turns arcs by kind into edges by layer.
inline std::vector<by_block> edges_by_layer(
    const linked_pairs& links, std::vector<by_block> arcs)
{
    std::vector<by_block> edges(links.layers, by_block{});
    for (std::size_t k = arcs.size(); --k != 0;)
    {
        add_to(edges[links.kinds[k].layer],
            {arcs[k][0] / 2, arcs[k][1] / 2, arcs[k][2] / 2});
        add_to(arcs[links.kinds[k].rest], arcs[k]);
    }
    return edges;
}

inline block_counts count_blocks(
    const linked_pairs& links, const std::vector<bool>& in_core)
{
    const compact_graph& g = links.graph();
    std::vector<by_block> arcs(links.kinds.size(), by_block{});
    block_counts counts;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        const std::size_t own = in_core[v] ? 1 : 0;
        counts.core_size += static_cast<double>(own);
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
            ++arcs[links.kind(a)][own + (in_core[g.targets[a]] ? 1 : 0)];
    }
    const double c = counts.core_size;
    const double p = g.size() - c;
    counts.pairs = {p * (p - 1) / 2, c * p, c * (c - 1) / 2};
    counts.edges = edges_by_layer(links, std::move(arcs));
    return counts;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
