// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A copy of a graph for igraph, a peer.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_IGRAPH_GRAPH_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_IGRAPH_GRAPH_HPP

#include "subjects.hpp"

#include <igraph.h>

#include <vector>

namespace core_periphery::benchmarks
{

class igraph_graph
{
public:
    template <class Graph>
    explicit igraph_graph(const Graph& g)
    {
        std::vector<igraph_integer_t> ends;
        for (const auto& e : boost::make_iterator_range(edges(g)))
        {
            ends.push_back(static_cast<igraph_integer_t>(source(e, g)));
            ends.push_back(static_cast<igraph_integer_t>(target(e, g)));
        }
        igraph_vector_int_t view;
        igraph_create(&m_graph,
            igraph_vector_int_view(
                &view, ends.data(), static_cast<igraph_integer_t>(ends.size())),
            static_cast<igraph_integer_t>(num_vertices(g)),
            boost::is_directed(g));
    }
    igraph_graph(const igraph_graph&) = delete;
    igraph_graph& operator=(const igraph_graph&) = delete;
    ~igraph_graph() { igraph_destroy(&m_graph); }

    const igraph_t* get() const { return &m_graph; }

private:
    igraph_t m_graph;
};

} // namespace core_periphery::benchmarks

#endif
