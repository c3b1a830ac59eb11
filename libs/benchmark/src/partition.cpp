// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The whole MCC-D partition beside the peers' core numbers alone.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "contenders.hpp"
#include "igraph_graph.hpp"

#include <boost/graph/core_numbers.hpp>

namespace core_periphery::benchmarks
{
namespace
{

void boost_core_numbers(const subject& s, benchmark::State& state)
{
    const bgl_graph& g = graph_of(s);
    std::vector<unsigned> coreness(num_vertices(g));
    for ([[maybe_unused]] auto run : state)
    {
        boost::core_numbers(g,
            boost::make_iterator_property_map(
                coreness.data(), get(boost::vertex_index, g)));
        benchmark::DoNotOptimize(coreness.data());
    }
}

void igraph_core_numbers(const subject& s, benchmark::State& state)
{
    const igraph_graph g(graph_of(s));
    igraph_vector_int_t coreness;
    igraph_vector_int_init(&coreness, 0);
    for ([[maybe_unused]] auto run : state)
        igraph_coreness(g.get(), &coreness, IGRAPH_ALL);
    igraph_vector_int_destroy(&coreness);
}

} // namespace

void add_partition_benchmarks()
{
    const boost::graph::mcc_degree richness;
    for (const subject& s : large_graphs())
    {
        measure("partition", s.name, "1_thread", our_partition(s, richness, 1));
        measure(
            "partition", s.name, "2_threads", our_partition(s, richness, 2));
        measure("partition", s.name, "core_numbers",
            [s](benchmark::State& state) { boost_core_numbers(s, state); });
        measure("partition", s.name, "igraph_coreness",
            [s](benchmark::State& state) { igraph_core_numbers(s, state); });
    }
    compare("partition", "1_thread", "core_numbers");
    compare("partition", "2_threads", "core_numbers");
    compare("partition", "1_thread", "igraph_coreness");
}

} // namespace core_periphery::benchmarks
