// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// core_periphery_stability for a multiplex. Layers and exceptions are as for
// multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_STABILITY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_STABILITY_HPP

#include <boost/graph/core_periphery/detail/multiplex/ranked_multiplex.hpp>
#include <boost/graph/core_periphery/detail/ranking/stability.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

template <class Layers, class ShareMap, class Generator, class Richness,
    class IndexMap>
stability_result multiplex_core_periphery_stability(const Layers& layers,
    ShareMap share, std::size_t samples, Generator&& generator,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    const cp_detail::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_core_periphery_stability", layers, richness, index, options);
    return cp_detail::write_stability(
        ranked, share, samples, cp_detail::draw_seed(generator));
}

template <class Layers, class ShareMap, class Generator, class Richness>
stability_result multiplex_core_periphery_stability(const Layers& layers,
    ShareMap share, std::size_t samples, Generator&& generator,
    const Richness& richness, const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_stability(layers, share, samples,
        generator, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class ShareMap, class Generator>
stability_result multiplex_core_periphery_stability(const Layers& layers,
    ShareMap share, std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_stability(
        layers, share, samples, generator, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
