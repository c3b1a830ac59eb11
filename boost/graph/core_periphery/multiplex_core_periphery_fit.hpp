// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// core_periphery_fit for a multiplex: on the pairs linked in any layer, or in
// every one (options.pairs). Layers, keys and exceptions are as for
// multiplex_core_periphery_partition, so its output can be passed as it is.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_FIT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_FIT_HPP

#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>

namespace boost
{
namespace graph
{

template <class Layers, class CoreMap, class IndexMap>
fit_result multiplex_core_periphery_fit(const Layers& layers, CoreMap in_core,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("multiplex_core_periphery_fit", options);
    const cp::multiplex_input<Layers, IndexMap> input(layers, index, context);
    return cp::fit_of_map(input, input.stack().flatten(context), in_core);
}

template <class Layers, class CoreMap>
fit_result multiplex_core_periphery_fit(const Layers& layers, CoreMap in_core,
    const core_periphery_options& options = {})
{
    return graph::multiplex_core_periphery_fit(
        layers, in_core, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
