// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds a maximum clique, and proves that there is no larger one.
//
// 1. first_clique grows a good clique greedily. If it is larger than the
//    largest coreness, no clique is larger still, and the search is over.
// 2. Otherwise a larger clique lies in the k-core whose k is that size.
//    oriented_core orders this core so that each vertex has few earlier
//    neighbours. A clique is then its last vertex, the root, and some of those.
// 3. Threads take the roots in turn (root_search). A greedy colouring rules out
//    most, and neighbourhood makes a small bit matrix for each of the others.
// 4. matrix_search branches on that matrix, except on the vertices that
//    colour_bound shows to be too few for a larger clique.
//
// If search_limits ends the search, the roots that are left give the bound.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_EXACT_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_EXACT_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/clique/first_clique.hpp>
#include <boost/graph/core_periphery/detail/clique/root_search.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/results.hpp>

#ifdef _OPENMP
#include <thread>
#endif

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Only the calling thread can hear that the caller cancels, so it keeps asking
// while the others work.
template <class Condition, class Poll>
void poll_while(const Condition& others_work, const Poll& poll)
{
    while (others_work())
    {
#ifdef _OPENMP
        std::this_thread::sleep_for(std::chrono::microseconds(200));
#endif
        poll();
    }
}

// Replaces clique by any larger one, and returns a bound on all of them.
template <class = void>
vertex_id improve_clique(const oriented_core<>& core,
    std::vector<vertex_id>& clique, search_limits<>& limits)
{
    const std::size_t first_size = clique.size();
    clique_record record(static_cast<vertex_id>(first_size) + 1);
    // 0 for a root that has been searched to its end.
    std::vector<vertex_id> open_bound = core.bound;
    std::atomic<std::size_t> next(0);
    const auto poll_on = [&](unsigned thread)
    {
        return [&, thread]
        {
            if (thread == 0)
                limits.context().report("searching for a larger clique",
                    (std::min<std::size_t>)(next, core.size()), core.size());
        };
    };
    using search = root_search<decltype(poll_on(0))>;

    const unsigned threads
        = limits.context().threads_for(core.earlier.arcs() * 64);
    std::vector<std::vector<vertex_id>> found(threads);
    std::atomic<unsigned> busy(0);
    cp_detail::on_each_thread(
        threads,
        [&](unsigned thread)
        {
            search roots(core, record, limits, poll_on(thread));
            ++busy;
            for (std::size_t v = next++; v < core.size(); v = next++)
            {
                if (!roots.run(static_cast<vertex_id>(v), core.bound[v]))
                    break;
                open_bound[v] = 0;
            }
            found[thread] = roots.best();
            --busy;
            if (thread == 0)
                cp_detail::poll_while(
                    [&] { return busy != 0 && !limits.stopped(); }, poll_on(0));
        },
        [&] { limits.stop(); });
    for (const std::vector<vertex_id>& candidate : found)
        if (candidate.size() > clique.size())
            clique = candidate;

    // Which of a root's cliques came first did depend on the threads.
    const auto size = static_cast<vertex_id>(clique.size());
    if (size > first_size)
    {
        clique_record alone(size);
        search again(core, alone, limits, poll_on(0));
        again.run(record.root(), size);
        if (!again.best().empty())
            clique = again.best();
    }
    return (std::max)(
        size, *std::max_element(open_bound.begin(), open_bound.end()));
}

// Writes the clique in the order of the vertices' indices.
template <class Input, class OutputIterator>
clique_result write_maximum_clique(const Input& input,
    const graph_storage& storage, OutputIterator out, search_limits<>& limits)
{
    const compact_graph& g = storage.graph();
    const core_decomposition& cores = storage.cores(limits.context());
    std::vector<vertex_id> clique = first_clique(g, cores);
    const auto size = static_cast<vertex_id>(clique.size());
    clique_result result;
    const bool is_unbeatable = size == 0 || size > cores.max_coreness;
    result.upper_bound = is_unbeatable
        ? size
        : improve_clique(oriented_core<>(g, cores, size), clique, limits);
    result.size = clique.size();
    result.proven_maximum = result.size == result.upper_bound;
    std::sort(clique.begin(), clique.end());
    cp_detail::write_vertices(input, clique, out);
    return result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
