// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What a C++ program would do with a matrix, for benchmark.py to time.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>

#include <cstdint>
#include <vector>

using csr_graph
    = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
        boost::no_property, boost::no_property, std::uint32_t, std::uint32_t>;

extern "C" csr_graph* make_csr_graph(
    const std::int32_t* starts, const std::int32_t* columns, std::uint32_t n)
{
    std::vector<std::pair<std::uint32_t, std::uint32_t>> arcs;
    for (std::uint32_t v = 0; v < n; ++v)
        for (std::int32_t i = starts[v]; i < starts[v + 1]; ++i)
            arcs.emplace_back(v, columns[i]);
    return new csr_graph(boost::edges_are_sorted, arcs.begin(), arcs.end(), n);
}

extern "C" std::size_t csr_core_size(const csr_graph* g)
{
    std::vector<char> in_core(num_vertices(*g));
    return boost::graph::core_periphery_partition(*g, in_core.data()).core_size;
}

extern "C" void free_csr_graph(const csr_graph* g)
{
    delete g;
}
