// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Splits a multiplex into core and periphery. Richness and d+ are found in each
// layer and averaged; in a layer, d+ counts the strictly richer neighbours.
//
// layers is a range of graphs, or of pointers to them, joined by vertex index.
// Output is keyed by the descriptor in the first layer that has the vertex, and
// for subgraphs by the global one. index may also be a range of one map a
// layer; output is then keyed by index. An output map may be a range of one map
// a layer too, each keyed by its layer's own descriptors.
//
// With mcc_degree, the default, time is O(N + V log V), where N is the layers'
// total size. Throws as core_periphery_partition does, and
// std::invalid_argument for unusable layer weights.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_PARTITION_HPP

#include <boost/graph/core_periphery/detail/multiplex/ranked_multiplex.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

namespace cp_detail
{

// An overload cannot tell ranges apart by their graphs, so distributed layers
// specialise this.
template <class Graph>
struct multiplex_partition
{
    template <class Layers, class CoreMap, class Richness, class IndexMap>
    static multiplex_core_periphery_result run(const char* function,
        const Layers& layers, CoreMap& in_core, const Richness& richness,
        const IndexMap& index, const core_periphery_options& options)
    {
        ranked_multiplex<Layers, IndexMap> ranked(
            function, layers, richness, index, options);
        return cp_detail::write_partition(ranked, in_core);
    }
};

} // namespace cp_detail

// Writes true or false for every vertex.
template <class Layers, class CoreMap, class Richness, class IndexMap>
multiplex_core_periphery_result multiplex_core_periphery_partition(
    const Layers& layers, CoreMap in_core, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    return cp_detail::multiplex_partition<cp_detail::layer_of<Layers>>::run(
        "multiplex_core_periphery_partition", layers, in_core, richness, index,
        options);
}

template <class Layers, class CoreMap, class Richness>
multiplex_core_periphery_result multiplex_core_periphery_partition(
    const Layers& layers, CoreMap in_core, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_partition(
        layers, in_core, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class CoreMap>
multiplex_core_periphery_result multiplex_core_periphery_partition(
    const Layers& layers, CoreMap in_core,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_partition(
        layers, in_core, mcc_degree(), options);
}

// Writes the vertices of the same core, in rank order.
template <class Layers, class OutputIterator, class Richness, class IndexMap>
multiplex_core_periphery_result multiplex_core_periphery_members(
    const Layers& layers, OutputIterator out, const Richness& richness,
    IndexMap index, const core_periphery_options& options = {})
{
    cp_detail::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_core_periphery_members", layers, richness, index, options);
    return cp_detail::write_members(ranked, out);
}

template <class Layers, class OutputIterator, class Richness>
multiplex_core_periphery_result multiplex_core_periphery_members(
    const Layers& layers, OutputIterator out, const Richness& richness,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_members(
        layers, out, richness, cp_detail::own_index_maps(), options);
}

template <class Layers, class OutputIterator>
multiplex_core_periphery_result multiplex_core_periphery_members(
    const Layers& layers, OutputIterator out,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_members(
        layers, out, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
