// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The global indices of one process's vertices, which break ties.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_GLOBAL_INDICES_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_GLOBAL_INDICES_HPP

#include <boost/graph/core_periphery/detail/input/requirements.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_indexing.hpp>
#include <boost/graph/distributed/core_periphery/detail/copy_part.hpp>
#include <boost/graph/distributed/core_periphery/detail/sort_across.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// Indices that rise through the processes, as they usually do, need no sort.
inline bool are_distinct(
    process_team& team, const buffer<std::uint64_t>& indices)
{
    struct span
    {
        bool rises;
        bool is_empty;
        std::uint64_t first;
        std::uint64_t last;
    };
    span own{true, true, 0, 0};
    if (!indices.empty())
        own = {std::is_sorted(indices.begin(), indices.end())
                && std::adjacent_find(indices.begin(), indices.end())
                    == indices.end(),
            false, indices.front(), indices.back()};
    const auto join = [](const span& a, const span& b)
    {
        if (a.is_empty || b.is_empty)
            return a.is_empty ? b : a;
        return span{
            a.rises && b.rises && a.last < b.first, false, a.first, b.last};
    };
    if (team.reduce(own, join).rises)
        return true;
    bool repeats = false;
    grades_by(team, indices,
        [&](std::uint64_t a, std::uint64_t b)
        {
            repeats = repeats || a == b;
            return a != b;
        });
    return !team.any(repeats);
}

// The i of vertex(i, g), if the distribution still describes the graph.
template <class Graph>
auto ask_distribution(const Graph& g, process_team& team, std::uint64_t total,
    buffer<std::uint64_t>& indices, int /*preferred*/)
    -> decltype(void(g.distribution().base().global(g.processor(), total)),
        true)
{
    const auto& distribution = g.distribution();
    if (team.any(
            distribution.block_size(g.processor(), total) != indices.size()))
        return false;
    for (std::size_t v = 0; v < indices.size(); ++v)
        indices[v] = distribution.global(g.processor(), v);
    return are_distinct(team, indices);
}

template <class Graph>
bool ask_distribution(
    const Graph&, process_team&, std::uint64_t, buffer<std::uint64_t>&, long)
{
    return false;
}

// Vertices that were added one by one, or by name, count through the
// processes in turn.
template <class Graph>
buffer<std::uint64_t> global_indices(
    const Graph& g, own_index_maps, process_team& team, const run_context&)
{
    buffer<std::uint64_t> indices(num_vertices(g));
    const std::vector<std::uint64_t> first = team.running_sums(indices.size());
    if (!dist::ask_distribution(g, team, first.back(), indices, 0))
        std::iota(indices.begin(), indices.end(), first[team.rank()]);
    return indices;
}

template <class Graph, class IndexMap>
buffer<std::uint64_t> global_indices(const Graph& g, const IndexMap& index,
    process_team& team, const run_context& context)
{
    using index_type =
        typename checked_index_map<IndexMap, vertex_of<Graph>>::index;
    buffer<std::uint64_t> indices(num_vertices(g));
    for (vertex_id v = 0; v < indices.size(); ++v)
        indices[v] = cp_detail::index_key<index_type>(
            get(index, dist::own_vertex(g, v)));
    if (!are_distinct(team, indices))
        context.fail<bad_graph>(
            "two vertices have the same index; the index "
            "must be global, and vertex_index counts from 0 on each process");
    return indices;
}

// Turns the own vertices' distinct indices into the order that breaks ties.
// Random ties follow the seed of process 0.
inline buffer<std::uint64_t> tie_order(
    process_team& team, buffer<std::uint64_t> indices, const tie_rule& ties)
{
    if (!ties.random)
        return indices;
    const std::uint64_t seed = team.from_each(ties.seed)[0];
    buffer<std::uint64_t> order
        = grades_by(team, indices, std::greater<std::uint64_t>());
    for (std::uint64_t& position : order)
        position = random_at(seed, position);
    return order;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
