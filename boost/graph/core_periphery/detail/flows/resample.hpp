// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Assesses samples of a network, each of which keeps nine linked pairs in ten.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_RESAMPLE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_RESAMPLE_HPP

#include <boost/graph/core_periphery/detail/flows/flow_input.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Draws by the pair, so that its two arcs, and its layers, go or stay together.
struct pair_sample
{
    std::uint64_t seed;

    bool keeps(vertex_id u, vertex_id v) const
    {
        const std::uint64_t pair
            = std::uint64_t((std::min)(u, v)) << 32 | (std::max)(u, v);
        return random_at(seed, pair) % 10 != 0;
    }
};

// name(v) is the number that the vertex has in the whole network.
template <class Name>
shared_storage thinned(
    const compact_graph& g, const pair_sample& sample, const Name& name)
{
    compact_graph kept;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        for (const vertex_id u : g.row(v))
            if (sample.keeps(name(u), name(v)))
                kept.targets.push_back(u);
        kept.offsets.push_back(kept.targets.size());
    }
    return cp_detail::share(std::move(kept));
}

template <class = void>
assessed_core assess_sample(const linked_pairs& links,
    const pair_sample& sample, const run_context& context)
{
    return cp_detail::assess(
        cp_detail::pairs_of_graph(cp_detail::thinned(
            links.graph(), sample, [](vertex_id v) { return v; })),
        context);
}

template <class = void>
assessed_core assess_sample(const layer_stack& stack, const pair_sample& sample,
    const run_context& context)
{
    std::vector<stacked_layer> layers = stack.layers();
    for (stacked_layer& layer : layers)
        layer.storage = cp_detail::thinned(layer.graph(), sample,
            [&](vertex_id v) { return layer.shared[v]; });
    const layer_stack kept(std::move(layers), stack.size());
    return cp_detail::assess(pairs_of_layers(kept, context), context);
}

template <class = void>
assessed_core assess_sample(const flow_network& net, const pair_sample& sample,
    const run_context& context)
{
    const compact_graph& g = net.graph;
    weighted_rows<two_ways> kept;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
            if (sample.keeps(g.targets[a], v))
            {
                kept.rows.targets.push_back(g.targets[a]);
                kept.weights.push_back(net.weights[a]);
            }
        kept.rows.offsets.push_back(kept.weights.size());
    }
    return cp_detail::assess_with_tiers(
        cp_detail::flows_of_rows(std::move(kept), net.shape), context)
        .core;
}

template <class Input, class Network, class ShareMap>
assessment_stability_result write_assessment_stability(const Input& input,
    const Network& network, ShareMap& share, std::size_t samples,
    std::uint64_t seed, const run_context& context)
{
    if (samples == 0)
        context.fail<std::invalid_argument>(
            "there must be at least one sample");
    assessment_stability_result result;
    std::vector<double> shares(input.size());
    for (std::size_t sample = 0; sample < samples; ++sample)
    {
        context.report("assessing samples", sample, samples);
        const assessed_core found = cp_detail::assess_sample(
            network, {random_at(seed, sample)}, context);
        result.kinds.push_back(found.result.kind);
        result.core_sizes.push_back(found.result.core_size);
        for (std::size_t v = 0; v < shares.size(); ++v)
            shares[v] += found.in_core[v] ? 1 : 0;
    }
    const std::vector<std::size_t>& sizes = result.core_sizes;
    result.min_core_size = *std::min_element(sizes.begin(), sizes.end());
    result.max_core_size = *std::max_element(sizes.begin(), sizes.end());
    for (double& times : shares)
        times /= static_cast<double>(samples);
    cp_detail::write_scores(input, share, shares);
    return result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
