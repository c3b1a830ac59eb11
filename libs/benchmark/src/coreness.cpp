// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// coreness from a simple_graph, beside a plain peel of ready-made rows.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "subjects.hpp"

#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>
#include <boost/range/iterator_range.hpp>

#include <numeric>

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
}

} // namespace core_periphery::benchmarks
