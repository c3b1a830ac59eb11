// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// As correlation_partition, for a graph of two modes, as UCINET fits it: the
// ideal is 1 between the two modes' cores, and 0 between their peripheries.
//
// mode is a readable map from vertices to anything that converts to bool.
// Direction is ignored. Throws as correlation_partition does, and
// std::invalid_argument for an edge within a mode.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_TWO_MODE_CORRELATION_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_TWO_MODE_CORRELATION_PARTITION_HPP

#include <boost/graph/core_periphery/correlation_partition.hpp>
#include <boost/graph/core_periphery/two_mode_core_periphery_fit.hpp>

#include <vector>

namespace boost
{
namespace graph
{

// The core is empty if no split correlates above 0 that has three vertices of
// each mode on each side.
template <class Graph, class ModeMap, class CoreMap, class Weights,
    class IndexMap>
correlation_result two_mode_correlation_partition(const Graph& g, ModeMap mode,
    CoreMap in_core, Weights weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("two_mode_correlation_partition", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, false, context);
    const cp::cell_matrix& cells = input.cells();
    const std::vector<bool> is_second
        = cp::read_modes(input, mode, cells.graph(), context);
    const std::vector<bool> core
        = cp::correlation_search<>(cells, context, is_second).run();
    correlation_result result;
    static_cast<core_periphery_result&>(result)
        = cp::fit_of_two_modes(cells.graph(), is_second, core);
    result.correlation
        = cp::correlation_of(cells, core, options.pattern, is_second);
    cp::write_core(input, in_core, core);
    return result;
}

template <class Graph, class ModeMap, class CoreMap, class Weights>
correlation_result two_mode_correlation_partition(const Graph& g, ModeMap mode,
    CoreMap in_core, Weights weights,
    const core_periphery_options& options = {})
{
    return graph::two_mode_correlation_partition(
        g, mode, in_core, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class ModeMap, class CoreMap>
correlation_result two_mode_correlation_partition(const Graph& g, ModeMap mode,
    CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::two_mode_correlation_partition(
        g, mode, in_core, unweighted(), options);
}

} // namespace graph
} // namespace boost

#endif
