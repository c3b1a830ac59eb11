// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The most heap that the MCC-D partition holds at once, beside an allowance of
// 8 bytes an edge and 48 a vertex.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "contenders.hpp"

#include <malloc.h>

#include <algorithm>
#include <cstdlib>
#include <new>

namespace
{

// Only single-threaded runs are counted.
thread_local bool counting_heap = false;
std::ptrdiff_t heap_held = 0;
std::ptrdiff_t heap_peak = 0;

} // namespace

BOOST_NOINLINE void* operator new(std::size_t bytes)
{
    void* const memory = std::malloc(std::max<std::size_t>(bytes, 1));
    if (!memory)
        throw std::bad_alloc();
    if (counting_heap)
    {
        heap_held += static_cast<std::ptrdiff_t>(malloc_usable_size(memory));
        heap_peak = std::max(heap_peak, heap_held);
    }
    return memory;
}

BOOST_NOINLINE void operator delete(void* memory) noexcept
{
    if (counting_heap)
        heap_held -= static_cast<std::ptrdiff_t>(malloc_usable_size(memory));
    std::free(memory);
}

void operator delete(void* memory, std::size_t) noexcept
{
    operator delete(memory);
}

namespace core_periphery::benchmarks
{
namespace
{

void heap_of_partition(const subject& s, benchmark::State& state)
{
    const bgl_graph& g = graph_of(s);
    std::vector<char> in_core(num_vertices(g));
    heap_held = heap_peak = 0;
    for ([[maybe_unused]] auto run : state)
    {
        counting_heap = true;
        boost::graph::core_periphery_partition(
            g, in_core.data(), on_threads(1));
        counting_heap = false;
    }
    const auto peak = static_cast<double>(heap_peak);
    const auto n = static_cast<double>(num_vertices(g));
    const auto m = static_cast<double>(num_edges(g));
    state.counters["of_allowance"] = peak / (8 * m + 48 * n);
    state.counters["bytes_a_vertex"] = (peak - 8 * m) / n;
}

} // namespace

void add_memory_benchmarks()
{
    for (const subject& s : large_graphs())
        measure("memory", s.name, "mcc_d",
            [s](benchmark::State& state) { heap_of_partition(s, state); });
}

} // namespace core_periphery::benchmarks
