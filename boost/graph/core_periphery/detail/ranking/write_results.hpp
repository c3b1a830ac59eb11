// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What each public function reads off a ranked_graph or a ranked_multiplex.
// All work is done before any output, so a failure leaves the output alone.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_WRITE_RESULTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_WRITE_RESULTS_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/ranking/rank_clique.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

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
    cp_detail::write_numbers(ranked.input, rank,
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
