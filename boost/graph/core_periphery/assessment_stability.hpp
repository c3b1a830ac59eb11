// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How much the one answer owes to single links. It assesses samples that each
// keep nine linked pairs in ten, and writes each vertex's share of their cores.
//
// Each sample costs less than core_and_tiers. Throws as that does, and
// std::invalid_argument for 0 samples.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_ASSESSMENT_STABILITY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_ASSESSMENT_STABILITY_HPP

#include <boost/graph/core_periphery/detail/flows/resample.hpp>
#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>

namespace boost
{
namespace graph
{

template <class Graph, class ShareMap, class Generator, class Weights,
    class IndexMap>
assessment_stability_result assessment_stability(const Graph& g, ShareMap share,
    std::size_t samples, Generator&& generator, Weights weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("assessment_stability", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    const std::uint64_t seed = cp::draw_seed(generator);
    return cp::with_links(input, weights, context,
        [&](const auto& links)
        {
            return cp::write_assessment_stability(
                input, links, share, samples, seed, context);
        });
}

template <class Graph, class ShareMap, class Generator, class Weights>
assessment_stability_result assessment_stability(const Graph& g, ShareMap share,
    std::size_t samples, Generator&& generator, Weights weights,
    const core_periphery_options& options = {})
{
    return graph::assessment_stability(g, share, samples, generator, weights,
        cp_detail::own_index_map(g), options);
}

template <class Graph, class ShareMap, class Generator>
assessment_stability_result assessment_stability(const Graph& g, ShareMap share,
    std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::assessment_stability(
        g, share, samples, generator, unweighted(), options);
}

template <class Graph, class ModeMap, class ShareMap, class Generator,
    class Weights, class IndexMap>
assessment_stability_result two_mode_assessment_stability(const Graph& g,
    ModeMap mode, ShareMap share, std::size_t samples, Generator&& generator,
    Weights weights, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("two_mode_assessment_stability", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::write_assessment_stability(input,
        cp::read_two_modes(input, mode, weights, context), share, samples,
        cp::draw_seed(generator), context);
}

template <class Graph, class ModeMap, class ShareMap, class Generator,
    class Weights>
assessment_stability_result two_mode_assessment_stability(const Graph& g,
    ModeMap mode, ShareMap share, std::size_t samples, Generator&& generator,
    Weights weights, const core_periphery_options& options = {})
{
    return graph::two_mode_assessment_stability(g, mode, share, samples,
        generator, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class ModeMap, class ShareMap, class Generator>
assessment_stability_result two_mode_assessment_stability(const Graph& g,
    ModeMap mode, ShareMap share, std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::two_mode_assessment_stability(
        g, mode, share, samples, generator, unweighted(), options);
}

template <class Layers, class ShareMap, class Generator, class IndexMap>
assessment_stability_result multiplex_assessment_stability(const Layers& layers,
    ShareMap share, std::size_t samples, Generator&& generator, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_assessment_stability", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    return cp::write_assessment_stability(input, input.stack(), share, samples,
        cp::draw_seed(generator), context);
}

template <class Layers, class ShareMap, class Generator>
assessment_stability_result multiplex_assessment_stability(const Layers& layers,
    ShareMap share, std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::multiplex_assessment_stability(layers, share, samples,
        generator, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
