// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The exact clique on one thread, from a compressed_sparse_row_graph, beside
// Cliquer.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "subjects.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery/maximum_clique.hpp>

#include <memory>

extern "C"
{
#include "cliquer.h"
}

namespace core_periphery::benchmarks
{

namespace
{

void our_clique(const subject& s, benchmark::State& state)
{
    const bgl_graph& g = graph_of(s);
    std::vector<std::pair<unsigned, unsigned>> arcs;
    for (unsigned v = 0; v < num_vertices(g); ++v)
        for (const std::size_t u :
            boost::make_iterator_range(adjacent_vertices(v, g)))
            arcs.emplace_back(v, u);
    std::sort(arcs.begin(), arcs.end());
    using none = boost::no_property;
    const boost::compressed_sparse_row_graph<boost::directedS, none, none, none,
        unsigned>
        rows(boost::edges_are_sorted, arcs.begin(), arcs.end(),
            static_cast<unsigned>(num_vertices(g)));
    std::vector<unsigned> members(num_vertices(g));
    for ([[maybe_unused]] auto run : state)
        state.counters["size"] = static_cast<double>(
            boost::graph::maximum_clique(rows, members.data(), on_threads(1))
                .size);
}

void cliquer(const subject& s, benchmark::State& state)
{
    const bgl_graph& g = graph_of(s);
    const std::unique_ptr<void, void (*)(void*)> matrix(
        cliquer_new_graph(static_cast<int>(num_vertices(g))),
        cliquer_free_graph);
    for (const auto& e : boost::make_iterator_range(edges(g)))
        cliquer_add_edge(matrix.get(), static_cast<int>(source(e, g)),
            static_cast<int>(target(e, g)));
    for ([[maybe_unused]] auto run : state)
        state.counters["size"] = cliquer_clique_number(matrix.get());
}

} // namespace

void add_clique_benchmarks()
{
    const auto add = [](const char* topic,
                         const std::vector<std::string>& paths, bool with_peer)
    {
        for (const subject& s : public_networks(paths))
        {
            measure(topic, s.name, "ours",
                [s](benchmark::State& state) { our_clique(s, state); });
            if (with_peer)
                measure(topic, s.name, "cliquer",
                    [s](benchmark::State& state) { cliquer(s, state); });
        }
    };
    add("clique_dense",
        {"dimacs/C125.9.clq", "dimacs/MANN_a9.clq", "dimacs/brock200_1.clq",
            "dimacs/brock200_2.clq", "dimacs/c-fat200-1.clq",
            "dimacs/hamming8-4.clq", "dimacs/keller4.clq",
            "dimacs/p_hat300-1.clq", "dimacs/p_hat300-2.clq"},
        true);
    add("clique_sparse",
        {"paper/facebook_combined.txt", "paper/20150101.as-rel.txt",
            "large/BlogCatalog-edges.csv.gz", "large/ca-AstroPh.txt.gz"},
        true);
    // Too large for Cliquer, which holds a bit for every pair of vertices.
    add("clique_sparse",
        {"paper/coAuthorsDBLP.mtx", "large/com-amazon.txt.gz",
            "large/com-dblp.txt.gz", "large/soc-Epinions1.txt.gz",
            "large/web-Stanford.txt.gz"},
        false);
    compare("clique_dense", "ours", "cliquer");
    compare("clique_sparse", "ours", "cliquer");
}

} // namespace core_periphery::benchmarks
