// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One call's graph, richness and ranking.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANKED_GRAPH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANKED_GRAPH_HPP

#include <boost/graph/core_periphery/detail/ranking/boundary.hpp>
#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Graph, class IndexMap>
struct ranked_graph
{
    using vertex = typename graph_input<Graph, IndexMap>::vertex;

    template <class Richness>
    ranked_graph(const char* function, const Graph& g, const Richness& richness,
        const IndexMap& index, const core_periphery_options& options)
        : context(function, options),
          input(g, index, context),
          table(cp_detail::make_table(richness, input, 0, context)),
          order(table)
    {
    }
    ranked_graph(const ranked_graph&) = delete;

    // The graph that a clique is taken on.
    shared_storage pairs() const { return input.storage(); }

    const run_context context;
    const graph_input<Graph, IndexMap> input;
    const richness_table table;
    graph_ranking order;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
