// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// coreness from a simple_graph, beside a plain peel of ready-made rows; and
// directed_coreness from an adjacency_list, beside igraph on its own graph.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "igraph_graph.hpp"
#include "subjects.hpp"

#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/directed_coreness.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>
#include <boost/range/iterator_range.hpp>

#include <numeric>
#include <random>

namespace core_periphery::benchmarks
{
namespace
{

using numbers = std::vector<std::uint32_t>;

struct plain_rows
{
    std::vector<std::size_t> offsets{0};
    numbers targets;

    explicit plain_rows(const bgl_graph& g)
    {
        for (std::size_t v = 0; v < num_vertices(g); ++v)
        {
            for (const std::size_t u :
                boost::make_iterator_range(adjacent_vertices(v, g)))
                targets.push_back(static_cast<std::uint32_t>(u));
            offsets.push_back(targets.size());
        }
    }
};

// For each k, scans all vertices for degree k and removes them in turn.
void peel_level_by_level(const plain_rows& g, numbers& degree, numbers& queue)
{
    const auto n = static_cast<std::uint32_t>(degree.size());
    for (std::uint32_t v = 0; v < n; ++v)
        degree[v] = static_cast<std::uint32_t>(g.offsets[v + 1] - g.offsets[v]);
    for (std::uint32_t k = 0, left = n; left != 0; ++k)
    {
        std::uint32_t queued = 0;
        for (std::uint32_t v = 0; v < n; ++v)
            if (BOOST_UNLIKELY(degree[v] == k))
                queue[queued++] = v;
        for (std::uint32_t i = 0; i < queued; ++i)
        {
            const std::size_t last = g.offsets[queue[i] + 1];
            for (std::size_t a = g.offsets[queue[i]]; a < last; ++a)
            {
                const std::uint32_t u = g.targets[a];
                if (degree[u] > k && --degree[u] == k)
                    queue[queued++] = u;
            }
        }
        left -= queued;
    }
}

// Both print the sum of the core numbers, which shows that they agree.
void show_sum(const numbers& coreness, benchmark::State& state)
{
    state.counters["sum"]
        = std::accumulate(coreness.begin(), coreness.end(), 0.0);
}

void plain_peel(const subject& s, benchmark::State& state)
{
    const plain_rows g(graph_of(s));
    numbers coreness(g.offsets.size() - 1);
    numbers queue(coreness.size());
    for ([[maybe_unused]] auto run : state)
        peel_level_by_level(g, coreness, queue);
    show_sum(coreness, state);
}

void our_coreness(const subject& s, unsigned threads, benchmark::State& state)
{
    const bgl_graph& g = graph_of(s);
    numbers coreness(num_vertices(g));
    boost::simple_graph fresh;
    for ([[maybe_unused]] auto run : state)
    {
        // A simple_graph remembers its cores.
        state.PauseTiming();
        fresh = boost::graph::make_simple_graph(g);
        state.ResumeTiming();
        boost::graph::coreness(fresh, coreness.data(), on_threads(threads));
    }
    show_sum(coreness, state);
}

using boost::graph::counted_arcs;
using digraph
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

// Two edges in five lead one way, two the other, and one both.
digraph with_directions(const bgl_graph& g)
{
    digraph arcs(num_vertices(g));
    std::mt19937 random(1);
    for (const auto& e : boost::make_iterator_range(edges(g)))
    {
        const auto ways = random() % 5;
        if (ways <= 2)
            add_edge(source(e, g), target(e, g), arcs);
        if (ways >= 2)
            add_edge(target(e, g), source(e, g), arcs);
    }
    return arcs;
}

void ours_by_arcs(
    const subject& s, counted_arcs counted, benchmark::State& state)
{
    const digraph g = with_directions(graph_of(s));
    numbers coreness(num_vertices(g));
    for ([[maybe_unused]] auto run : state)
        boost::graph::directed_coreness(
            g, coreness.data(), counted, on_threads(1));
    show_sum(coreness, state);
}

void igraph_by_arcs(
    const subject& s, igraph_neimode_t mode, benchmark::State& state)
{
    const igraph_graph g(with_directions(graph_of(s)));
    igraph_vector_int_t coreness;
    igraph_vector_int_init(&coreness, 0);
    for ([[maybe_unused]] auto run : state)
        igraph_coreness(g.get(), &coreness, mode);
    state.counters["sum"]
        = static_cast<double>(igraph_vector_int_sum(&coreness));
    igraph_vector_int_destroy(&coreness);
}

void add_directed(
    const std::string& topic, counted_arcs counted, igraph_neimode_t mode)
{
    for (const subject& s : large_graphs())
    {
        measure(topic, s.name, "1_thread",
            [=](benchmark::State& state) { ours_by_arcs(s, counted, state); });
        measure(topic, s.name, "igraph",
            [=](benchmark::State& state) { igraph_by_arcs(s, mode, state); });
    }
    compare(topic, "1_thread", "igraph");
}

} // namespace

void add_coreness_benchmarks()
{
    for (const subject& s : large_graphs())
    {
        measure("coreness", s.name, "1_thread",
            [s](benchmark::State& state) { our_coreness(s, 1, state); });
        measure("coreness", s.name, "2_threads",
            [s](benchmark::State& state) { our_coreness(s, 2, state); });
        measure("coreness", s.name, "plain_peel",
            [s](benchmark::State& state) { plain_peel(s, state); });
    }
    compare("coreness", "1_thread", "plain_peel");
    compare("coreness", "2_threads", "1_thread");
    add_directed("coreness_in", counted_arcs::in, IGRAPH_IN);
    add_directed("coreness_out", counted_arcs::out, IGRAPH_OUT);
    add_directed("coreness_total", counted_arcs::total, IGRAPH_ALL);
}

} // namespace core_periphery::benchmarks
