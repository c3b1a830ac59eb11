// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The single graph of the pairs that are linked in any layer of a multiplex, or
// in every one (options.pairs), without the layers of weight 0. Its vertex i is
// the one with the i-th lowest index.
//
// Time is linear in the layers' total size. Layers and exceptions are as for
// multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_FLATTEN_LAYERS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_FLATTEN_LAYERS_HPP

#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

namespace boost
{
namespace graph
{

template <class Layers, class IndexMap,
    cp_detail::unless_inserter<IndexMap> = 0>
simple_graph flatten_layers(const Layers& layers, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("flatten_layers", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    return cp::simple_graph_access::make(
        cp::share(input.stack().flatten(context)));
}

template <class Layers>
simple_graph flatten_layers(
    const Layers& layers, const core_periphery_options& options = {})
{
    return graph::flatten_layers(layers, cp_detail::own_index_maps(), options);
}

// These also write to original, such as a std::back_inserter, the key that the
// multiplex's output maps have for each of the new vertices in turn.
template <class Layers, class Inserter, class IndexMap,
    cp_detail::if_inserter<Inserter> = 0>
simple_graph flatten_layers(const Layers& layers, Inserter original,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("flatten_layers", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    const cp::shared_storage flat = cp::share(input.stack().flatten(context));
    cp::write_all_vertices(input, original);
    return cp::simple_graph_access::make(flat);
}

template <class Layers, class Inserter, cp_detail::if_inserter<Inserter> = 0>
simple_graph flatten_layers(const Layers& layers, Inserter original,
    const core_periphery_options& options = {})
{
    return graph::flatten_layers(
        layers, original, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
