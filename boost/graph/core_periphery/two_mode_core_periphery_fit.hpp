// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// As core_periphery_fit, for a graph with two kinds of vertex whose edges all
// join the one kind to the other. Only such pairs count.
//
// Time O(V + E). Throws as core_periphery_fit does, and std::invalid_argument
// for an edge within a mode.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_TWO_MODE_CORE_PERIPHERY_FIT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_TWO_MODE_CORE_PERIPHERY_FIT_HPP

#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/detail/input/modes.hpp>

#include <vector>

namespace boost
{
namespace graph
{

namespace cp_detail
{

template <class = void>
fit_result fit_of_two_modes(const compact_graph& rows,
    const std::vector<bool>& is_second, const std::vector<bool>& is_member)
{
    double core[2] = {}, periphery[2] = {};
    for (vertex_id v = 0; v < rows.size(); ++v)
        ++(is_member[v] ? core : periphery)[is_second[v] ? 1 : 0];
    fit_result fit = cp_detail::fit_of_flags(rows, is_member);
    add_ratios(fit, core[0] * core[1],
        core[0] * periphery[1] + core[1] * periphery[0],
        periphery[0] * periphery[1]);
    return fit;
}

} // namespace cp_detail

// mode and in_core are readable maps from vertices to anything that converts to
// bool. False is the first mode.
template <class Graph, class ModeMap, class CoreMap, class IndexMap>
fit_result two_mode_core_periphery_fit(const Graph& g, ModeMap mode,
    CoreMap in_core, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("two_mode_core_periphery_fit", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::fit_of_two_modes(input.graph(),
        cp::read_modes(input, mode, input.graph(), context),
        cp::read_core(input, in_core));
}

template <class Graph, class ModeMap, class CoreMap>
fit_result two_mode_core_periphery_fit(const Graph& g, ModeMap mode,
    CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::two_mode_core_periphery_fit(
        g, mode, in_core, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
