// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The distributed algorithms from top to bottom; call_with_ranking is the
// spine.
//
// 1. copy_part copies each process's vertices and edges into a graph_part, in
//    which remote neighbours are ghosts.
// 2. tie_order gives each vertex a number that no other has, to break ties.
// 3. part_ranking gives each vertex a level: its degree, or its coreness from
//    peel_parts. It orders a level only when asked, since that can take an
//    eigenvector.
// 4. find_core goes down the levels until d+ has peaked, or find_clique takes
//    the first vertex that is adjacent to all that it has taken, again and
//    again.
// 5. The caller's map is written last, when all processes have succeeded.
//
// Every message passes through a process_team, in rounds.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_COLLECTIVE_CALL_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_COLLECTIVE_CALL_HPP

#include <boost/graph/core_periphery/mcc_degree.hpp>
#include <boost/graph/core_periphery/mcc_eigenvector.hpp>
#include <boost/graph/core_periphery/rich_core.hpp>
#include <boost/graph/distributed/core_periphery/detail/global_indices.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_ranking.hpp>
#include <boost/graph/distributed/mpi_process_group.hpp>

#include <cstdint>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

template <class Richness>
constexpr method method_of()
{
    constexpr bool by_degree = std::is_same<Richness, mcc_degree>::value;
    constexpr bool by_eigenvector
        = std::is_same<Richness, mcc_eigenvector>::value;
    static_assert(
        by_degree || by_eigenvector || std::is_same<Richness, rich_core>::value,
        "The richness of a distributed graph must be mcc_degree(), "
        "mcc_eigenvector() or rich_core(), and an index map comes after it.");
    if (by_degree)
        return method::mcc_degree;
    return by_eigenvector ? method::mcc_eigenvector : method::rich_core;
}

// Processes that disagreed here would fall out of step.
inline void require_same_arguments(process_team& team, method richness,
    const tie_rule& ties, std::size_t layers, const run_context& context)
{
    const core_periphery_options& options = context.options();
    std::uint64_t digest = 0;
    for (const std::uint64_t word : std::initializer_list<std::uint64_t>{
             static_cast<std::uint64_t>(richness), ordered_bits(ties.tolerance),
             ties.random, layers, options.max_iterations,
             options.normalize_layers})
        digest = random_at(digest, word);
    for (const double weight : options.layer_weights)
        digest = random_at(digest, ordered_bits(weight));
    if (team.from_each(digest)[0] != digest)
        context.fail<std::invalid_argument>(
            "the processes differ in their richness, options or number of "
            "layers");
}

// Returns work(team, context) on the processes of g. If one throws, all do.
template <class Graph, class Work>
auto call_collectively(const char* function, const Graph& g,
    core_periphery_options options, const Work& work)
{
    static_assert(
        std::is_integral<typename Graph::local_vertex_descriptor>::value,
        "A distributed graph must keep its vertices in vecS.");
    // There is usually a process for each core already.
    options.threads = (std::max)(options.threads, 1u);
    const run_context context(function, options);
    // Edges that another process has added may still be on their way.
    synchronize(g.process_group());
    process_team team(boost::mpi::communicator(
        communicator(g.process_group()), boost::mpi::comm_duplicate));
    return team.run([&] { return work(team, context); });
}

// Returns find(ranking, context) in the same way.
template <class Graph, class Richness, class IndexMap, class Find>
auto call_with_ranking(const char* function, const Graph& g,
    const Richness& richness, const IndexMap& index,
    const core_periphery_options& options, const Find& find)
{
    return dist::call_collectively(function, g, options,
        [&](process_team& team, const run_context& context)
        {
            const method by = dist::method_of<Richness>();
            const tie_rule ties = cp_detail::ties_of(richness);
            require_same_arguments(team, by, ties, 1, context);
            const graph_part part = dist::copy_part(g, team, context);
            const buffer<std::uint64_t> order = dist::tie_order(
                team, dist::global_indices(g, index, team, context), ties);
            part_ranking ranking(part, order, by, ties.tolerance, context);
            return find(ranking, context);
        });
}

// members must rise.
template <class Graph, class CoreMap>
void write_core(
    const Graph& g, const std::vector<vertex_id>& members, CoreMap& in_core)
{
    cp_detail::require_output_map<CoreMap, vertex_of<Graph>, bool>();
    auto next = members.begin();
    for (vertex_id v = 0; v < num_vertices(g); ++v)
    {
        const bool is_member = next != members.end() && *next == v;
        next += is_member;
        put(in_core, dist::own_vertex(g, v),
            static_cast<stored_as<CoreMap, bool>>(is_member));
    }
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
