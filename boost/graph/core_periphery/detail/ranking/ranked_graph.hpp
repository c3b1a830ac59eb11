// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From a graph to its core, by a ranking of the vertices.
//
// 1. graph_input copies the graph into compact rows.
// 2. make_table gives each vertex its richness. For MCC that is its coreness,
//    and then its centrality within its own k-core.
// 3. ranking puts the vertices into tiers of equal level, the richest first.
//    It sorts a tier only when asked, as that may cost an eigenproblem.
// 4. find_boundary goes down the ranking, and counts each vertex's links to
//    those before it, its d+. The core ends where d+ first peaks (peak.hpp).
// 5. rank_clique reads a clique off the same ranking.
//
// ranked_graph takes the first three steps, and the functions after it the
// rest. stability.hpp repeats steps 3 and 4 under random orders of the ties.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANKED_GRAPH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANKED_GRAPH_HPP

#include <boost/graph/core_periphery/detail/ranking/boundary.hpp>
#include <boost/graph/core_periphery/detail/ranking/rank_clique.hpp>
#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

#include <vector>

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

// What the public functions read off a ranked_graph or a ranked_multiplex. All
// work is done before any output, so a failure leaves the output alone.

template <class Ranked, class Map>
auto write_partition(Ranked& ranked, Map& in_core)
{
    const vertex_id size = find_boundary(ranked.order, ranked.context);
    auto result = describe_core(ranked.order, size);
    cp_detail::write_map(ranked.input, in_core,
        [&](vertex_id v) { return ranked.order.rank(v) < size; });
    return result;
}

template <class Ranked, class OutputIterator>
auto write_members(Ranked& ranked, OutputIterator out)
{
    const vertex_id size = find_boundary(ranked.order, ranked.context);
    ranked.order.settle_leading(size);
    auto result = describe_core(ranked.order, size);
    cp_detail::write_vertices(ranked.input, ranked.order.leading(size), out);
    return result;
}

template <class Ranked, class OutputIterator>
clique_result write_clique(Ranked& ranked, OutputIterator out)
{
    std::vector<vertex_id> members;
    const clique_result result = cp_detail::rank_clique(
        *ranked.pairs(), ranked.order, members, ranked.context);
    cp_detail::write_vertices(ranked.input, members, out);
    return result;
}

template <class Ranked, class Map>
void write_centralities(Ranked& ranked, Map& centrality)
{
    ranked.table.complete();
    cp_detail::write_reals(ranked.input, centrality,
        [&](vertex_id v) { return ranked.table.centrality(v); });
}

template <class Ranked, class Map>
void write_ranks(Ranked& ranked, Map& rank)
{
    ranked.order.settle_leading(ranked.order.size());
    cp_detail::write_map(ranked.input, rank,
        [&](vertex_id v) { return ranked.order.rank(v) + 1; });
}

template <class Ranked, class Map>
auto write_profile(Ranked& ranked, Map& profile)
{
    ranked.table.complete();
    ranked.order.settle_leading(ranked.order.size());
    const buffer<double> d_plus = all_d_plus(ranked.order, ranked.context);
    const vertex_id size = find_boundary(ranked.order, ranked.context);
    auto result = describe_core(ranked.order, size);
    cp_detail::write_map(ranked.input, profile,
        [&](vertex_id v)
        {
            vertex_profile entry;
            entry.rank = std::size_t(ranked.order.rank(v)) + 1;
            entry.level = ranked.table.level_value(v);
            entry.centrality = ranked.table.centrality(v);
            entry.d_plus = d_plus[v];
            entry.in_core = entry.rank <= size;
            return entry;
        });
    return result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
