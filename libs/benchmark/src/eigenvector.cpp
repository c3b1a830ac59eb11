// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// MCC-E beside MCC-D, and beside one Spectra solve for each k-core.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "contenders.hpp"

#include <Eigen/Sparse>
#include <Spectra/MatOp/SparseSymMatProd.h>
#include <Spectra/SymEigsSolver.h>

#include <algorithm>
#include <set>

namespace core_periphery::benchmarks
{
namespace
{

using sparse_matrix = Eigen::SparseMatrix<double>;

// The lower triangle, which is all that Spectra reads.
sparse_matrix k_core(
    const bgl_graph& g, const std::vector<unsigned>& coreness, unsigned k)
{
    std::vector<int> row(coreness.size());
    int size = 0;
    for (std::size_t v = 0; v < row.size(); ++v)
        row[v] = coreness[v] >= k ? size++ : -1;
    std::vector<Eigen::Triplet<double>> entries;
    for (std::size_t v = 0; v < row.size(); ++v)
        if (row[v] >= 0)
            for (const auto u :
                boost::make_iterator_range(adjacent_vertices(v, g)))
                if (row[u] > row[v])
                    entries.emplace_back(row[u], row[v], 1);
    sparse_matrix matrix(size, size);
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

// A residual of 1e-11 of the eigenvalue. Ours is 1e-11 of the gap, and so less.
void solve_with_spectra(const sparse_matrix& matrix, benchmark::State& state)
{
    Spectra::SparseSymMatProd<double> product(matrix);
    Spectra::SymEigsSolver<Spectra::SparseSymMatProd<double>> solver(
        product, 1, std::min<Eigen::Index>(20, matrix.rows()));
    solver.init();
    if (solver.compute(Spectra::SortRule::LargestAlge, 1000, 1e-11) != 1)
        state.SkipWithError("Spectra has not converged");
    benchmark::DoNotOptimize(solver.eigenvectors());
}

// Only the solves are timed: the peer gets its matrices for nothing.
void spectra_on_every_core(const subject& s, benchmark::State& state)
{
    const std::vector<bgl_graph>& layers = layers_of(s);
    for ([[maybe_unused]] auto run : state)
    {
        state.PauseTiming();
        for (const bgl_graph& g : layers)
        {
            std::vector<unsigned> coreness(num_vertices(g));
            boost::graph::coreness(g, coreness.data(), on_threads(1));
            std::set<unsigned> shells(coreness.begin(), coreness.end());
            shells.erase(0);
            for (const unsigned k : shells)
            {
                const sparse_matrix matrix = k_core(g, coreness, k);
                state.ResumeTiming();
                solve_with_spectra(matrix, state);
                state.PauseTiming();
            }
        }
        state.ResumeTiming();
    }
}

void our_full_ranking(const subject& s, benchmark::State& state)
{
    namespace bg = boost::graph;
    const std::vector<bgl_graph>& layers = layers_of(s);
    std::vector<unsigned> rank(num_vertices(layers.front()));
    for ([[maybe_unused]] auto run : state)
        if (layers.size() == 1)
            bg::richness_rank(layers.front(), rank.data(),
                bg::mcc_eigenvector(), on_threads(1));
        else
            bg::multiplex_richness_rank(
                layers, rank.data(), bg::mcc_eigenvector(), on_threads(1));
}

void our_multiplex_partition(const subject& s, benchmark::State& state)
{
    const std::vector<bgl_graph>& layers = layers_of(s);
    std::vector<char> in_core(num_vertices(layers.front()));
    for ([[maybe_unused]] auto run : state)
        boost::graph::multiplex_core_periphery_partition(layers, in_core.data(),
            boost::graph::mcc_eigenvector(), on_threads(1));
}

void add_beside_spectra(
    const std::string& topic, const std::vector<subject>& subjects)
{
    for (const subject& s : subjects)
    {
        measure(topic, s.name, "ranking",
            [s](benchmark::State& state) { our_full_ranking(s, state); });
        measure(topic, s.name, "spectra",
            [s](benchmark::State& state) { spectra_on_every_core(s, state); });
    }
    compare(topic, "spectra", "ranking");
}

} // namespace

void add_eigenvector_benchmarks()
{
    for (const subject& s : public_networks({"paper/facebook_combined.txt",
             "paper/20150101.as-rel.txt", "paper/coAuthorsDBLP.mtx"}))
    {
        measure("methods", s.name, "mcc_e",
            our_partition(s, boost::graph::mcc_eigenvector(), 1));
        measure("methods", s.name, "mcc_d",
            our_partition(s, boost::graph::mcc_degree(), 1));
    }
    compare("methods", "mcc_e", "mcc_d");

    add_beside_spectra("eigenvectors", large_graphs());
    const std::vector<subject> multiplexes
        = public_networks({"multiplex/Sanremo2016_final_multiplex.edges"});
    add_beside_spectra("multiplex", multiplexes);
    for (const subject& s : multiplexes)
        measure("multiplex", s.name, "partition",
            [s](benchmark::State& state)
            { our_multiplex_partition(s, state); });
    compare("multiplex", "spectra", "partition");
}

} // namespace core_periphery::benchmarks
