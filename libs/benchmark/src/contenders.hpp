// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Our own side of the comparisons that several topics share.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_CONTENDERS_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_CONTENDERS_HPP

#include "subjects.hpp"

#include <benchmark/benchmark.h>
#include <boost/graph/core_periphery.hpp>

#include <vector>

namespace core_periphery::benchmarks
{

// From the adjacency_list, so our copy of it is included.
template <class Richness>
auto our_partition(const subject& s, Richness richness, unsigned threads)
{
    return [=](benchmark::State& state)
    {
        const bgl_graph& g = graph_of(s);
        std::vector<char> in_core(num_vertices(g));
        for ([[maybe_unused]] auto run : state)
            state.counters["core"]
                = static_cast<double>(boost::graph::core_periphery_partition(
                    g, in_core.data(), richness, on_threads(threads))
                                          .core_size);
    };
}

} // namespace core_periphery::benchmarks

#endif
