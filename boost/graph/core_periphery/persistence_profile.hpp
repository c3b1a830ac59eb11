// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The persistence probability as a curve over ranks: for each vertex, the
// chance that a random walker on the vertices up to its rank stays among them
// for one step. The walk ignores weights.
//
// Time and exceptions are those of richness_rank.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_PERSISTENCE_PROFILE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_PERSISTENCE_PROFILE_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranked_graph.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

template <class Graph, class PersistenceMap, class Richness, class IndexMap>
void persistence_profile(const Graph& g, PersistenceMap persistence,
    const Richness& richness, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    cp::ranked_graph<Graph, IndexMap> ranked(
        "persistence_profile", g, richness, index, options);
    const cp::compact_graph& rows = ranked.input.graph();
    ranked.order.settle_leading(rows.size());

    cp::buffer<double> values(rows.size());
    double inner_arcs = 0, volume = 0;
    for (cp::vertex_id r = 0; r < rows.size(); ++r)
    {
        const cp::vertex_id v = ranked.order.at(r);
        inner_arcs += 2.0
            * cp::count_neighbours(rows, v,
                [&](cp::vertex_id u) { return ranked.order.rank(u) < r; });
        volume += rows.degree(v);
        values[v] = volume == 0 ? 0 : inner_arcs / volume;
    }
    cp::write_reals(
        ranked.input, persistence, [&](cp::vertex_id v) { return values[v]; });
}

template <class Graph, class PersistenceMap, class Richness>
void persistence_profile(const Graph& g, PersistenceMap persistence,
    const Richness& richness, const core_periphery_options& options = {})
{
    graph::persistence_profile(
        g, persistence, richness, cp_detail::own_index_map(g), options);
}

template <class Graph, class PersistenceMap>
void persistence_profile(const Graph& g, PersistenceMap persistence,
    const core_periphery_options& options = {})
{
    graph::persistence_profile(g, persistence, mcc_degree(), options);
}

} // namespace graph
} // namespace boost

#endif
