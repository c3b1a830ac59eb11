// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Several groups, each with a core and a periphery (Kojaku and Masuda 2017,
// 2018). Every vertex joins some group, and most groups are noise: trust those
// that the result calls significant.
//
// Each of options.runs searches takes about O(V + E), and is repeated on every
// sample. The result does not depend on the number of threads. Weights and
// exceptions are as for correlation_partition; unusable options throw
// std::invalid_argument.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_KOJAKU_MASUDA_PARTITION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_KOJAKU_MASUDA_PARTITION_HPP

#include <boost/graph/core_periphery/detail/cells/cell_input.hpp>
#include <boost/graph/core_periphery/detail/groups/find_groups.hpp>

#include <utility>

namespace boost
{
namespace graph
{

// group receives each vertex's position in the result's groups, and in_core its
// role there. 0 samples skip the test.
template <class Graph, class GroupMap, class CoreMap, class Generator,
    class Weights, class IndexMap>
kojaku_masuda_result kojaku_masuda_partition(const Graph& g, GroupMap group,
    CoreMap in_core, std::size_t samples, Generator&& generator,
    Weights weights, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("kojaku_masuda_partition", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, false, context);
    cp::found_groups found = cp::find_groups(
        input.cells(), samples, cp::draw_seed(generator), context);
    cp::write_outputs(cp::output_to(input, group,
                          [&](cp::vertex_id v) { return found.group_of[v]; }),
        cp::core_output(input, in_core, found.in_core));
    return std::move(found.result);
}

template <class Graph, class GroupMap, class CoreMap, class Generator,
    class Weights>
kojaku_masuda_result kojaku_masuda_partition(const Graph& g, GroupMap group,
    CoreMap in_core, std::size_t samples, Generator&& generator,
    Weights weights, const core_periphery_options& options = {})
{
    return graph::kojaku_masuda_partition(g, group, in_core, samples, generator,
        weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class GroupMap, class CoreMap, class Generator>
kojaku_masuda_result kojaku_masuda_partition(const Graph& g, GroupMap group,
    CoreMap in_core, std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::kojaku_masuda_partition(
        g, group, in_core, samples, generator, unweighted(), options);
}

} // namespace graph
} // namespace boost

#endif
