// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Measures how well any split of the vertices fits a core with a periphery.
//
// Time O(V + E). Throws bad_graph if two vertices share an index, and
// operation_cancelled.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_FIT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_CORE_PERIPHERY_FIT_HPP

#include <boost/graph/core_periphery/detail/input/columns.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{

namespace cp_detail
{

// Pairs of vertices, and how many of them are linked.
struct pair_block
{
    double pairs;
    double edges;

    double density() const { return pairs == 0 ? 0 : edges / pairs; }

    pair_block operator+(const pair_block& other) const
    {
        return {pairs + other.pairs, edges + other.edges};
    }
};

// Pearson's, between the links and a pattern of ones and zeros.
inline double pattern_correlation(pair_block ones, pair_block zeros)
{
    const pair_block all = ones + zeros;
    const double spread = all.edges * (all.pairs - all.edges);
    return spread == 0 ? 0
                       : (ones.density() - zeros.density())
            * std::sqrt(ones.pairs * zeros.pairs / spread);
}

// Sets the ratios from the counts, given the pairs that each block can link.
inline void add_ratios(fit_result& fit, double core_pairs, double between_pairs,
    double periphery_pairs)
{
    const pair_block core{core_pairs, static_cast<double>(fit.core_edges)};
    const pair_block between{
        between_pairs, static_cast<double>(fit.between_edges)};
    const pair_block periphery{
        periphery_pairs, static_cast<double>(fit.periphery_edges)};
    fit.core_density = core.density();
    fit.between_density = between.density();
    fit.periphery_density = periphery.density();
    fit.correlation = core.pairs == 0 || periphery.pairs == 0
        ? 0
        : pattern_correlation(core, periphery);
    fit.full_correlation = fit.core_size == 0 || periphery.pairs == 0
        ? 0
        : pattern_correlation(core + between, periphery);
    const double volume = 2 * core.edges + between.edges;
    fit.persistence = volume == 0 ? 0 : 2 * core.edges / volume;
}

// core_volume is the sum of the core's degrees.
inline fit_result fit_of_counts(std::size_t vertices, std::size_t edges,
    std::size_t core_size, std::size_t core_edges, std::size_t core_volume)
{
    fit_result fit;
    fit.core_size = core_size;
    fit.core_edges = core_edges;
    fit.periphery_size = vertices - core_size;
    fit.between_edges = core_volume - 2 * core_edges;
    fit.periphery_edges = edges - core_edges - fit.between_edges;

    const auto c = static_cast<double>(core_size);
    const auto p = static_cast<double>(fit.periphery_size);
    add_ratios(fit, c * (c - 1) / 2, c * p, p * (p - 1) / 2);
    return fit;
}

template <class = void>
fit_result fit_of_flags(
    const compact_graph& rows, const std::vector<bool>& is_member)
{
    std::size_t size = 0, arcs = 0, volume = 0;
    for (vertex_id v = 0; v < rows.size(); ++v)
        if (is_member[v])
        {
            ++size;
            volume += rows.degree(v);
            arcs += cp_detail::count_neighbours(
                rows, v, [&](vertex_id u) -> bool { return is_member[u]; });
        }
    return fit_of_counts(rows.size(), rows.arcs() / 2, size, arcs / 2, volume);
}

// rows is a graph on the vertices of input.
template <class Input, class CoreMap>
fit_result fit_of_map(
    const Input& input, const compact_graph& rows, const CoreMap& in_core)
{
    return cp_detail::fit_of_flags(rows, cp_detail::read_core(input, in_core));
}

} // namespace cp_detail

// in_core is a readable map from vertices to anything that converts to bool.
template <class Graph, class CoreMap, class IndexMap>
fit_result core_periphery_fit(const Graph& g, CoreMap in_core, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("core_periphery_fit", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::fit_of_map(input, input.graph(), in_core);
}

template <class Graph, class CoreMap>
fit_result core_periphery_fit(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::core_periphery_fit(
        g, in_core, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
