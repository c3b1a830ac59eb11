// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The exact clique on one thread, from a compressed_sparse_row_graph, beside
// Cliquer as igraph calls it.

#include "comparison.hpp"
#include "igraph_graph.hpp"
#include "topics.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery/maximum_clique.hpp>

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

// Given weights, igraph hands the search to Cliquer.
void cliquer(const subject& s, benchmark::State& state)
{
    const igraph_graph g(graph_of(s));
    const std::vector<igraph_real_t> ones(num_vertices(graph_of(s)), 1);
    igraph_vector_t weights;
    igraph_vector_view(&weights, ones.data(), igraph_vcount(g.get()));
    for ([[maybe_unused]] auto run : state)
        igraph_weighted_clique_number(
            g.get(), &weights, &state.counters["size"].value);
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
        {"paper/20150101.as-rel.txt", "large/BlogCatalog-edges.csv.gz",
            "large/ca-AstroPh.txt.gz"},
        true);
    // Cliquer holds a bit for every pair of vertices, or does not finish.
    add("clique_sparse",
        {"paper/facebook_combined.txt", "paper/coAuthorsDBLP.mtx",
            "large/com-amazon.txt.gz", "large/com-dblp.txt.gz",
            "large/soc-Epinions1.txt.gz", "large/web-Stanford.txt.gz"},
        false);
    compare("clique_dense", "ours", "cliquer");
    compare("clique_sparse", "ours", "cliquer");
}

} // namespace core_periphery::benchmarks
