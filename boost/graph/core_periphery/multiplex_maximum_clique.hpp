// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// maximum_clique on the pairs that are linked in any layer of a multiplex, or
// in every one (options.pairs). Layers and exceptions are as for
// multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_MAXIMUM_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_MAXIMUM_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/clique/exact_clique.hpp>
#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>

namespace boost
{
namespace graph
{

// Writes the vertices of the clique, in the order of their indices.
template <class Layers, class OutputIterator, class IndexMap>
clique_result multiplex_maximum_clique(const Layers& layers, OutputIterator out,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    cp::search_limits<> limits("multiplex_maximum_clique", options);
    const cp::multiplex_input<Layers, IndexMap> input(
        layers, index, limits.context());
    const cp::graph_storage pairs(input.stack().flatten(limits.context()));
    return cp::write_maximum_clique(input, pairs, out, limits);
}

template <class Layers, class OutputIterator>
clique_result multiplex_maximum_clique(const Layers& layers, OutputIterator out,
    const core_periphery_options& options = {})
{
    return graph::multiplex_maximum_clique(
        layers, out, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
