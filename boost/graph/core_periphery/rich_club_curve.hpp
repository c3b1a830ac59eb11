// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The rich-club curve: how closely the vertices above each degree are linked.
// It has a point for each degree from 0 that at least two vertices exceed.
//
// Time O(V + E), and O(E log E) with weights or for each sample. The result
// does not depend on the number of threads. Weights and exceptions are as for
// correlation_partition; 0 samples throw std::invalid_argument.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_RICH_CLUB_CURVE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_RICH_CLUB_CURVE_HPP

#include <boost/graph/core_periphery/detail/cells/cell_input.hpp>
#include <boost/graph/core_periphery/detail/cells/null_cells.hpp>
#include <boost/graph/core_periphery/rich_club_point.hpp>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace graph
{

namespace cp_detail
{

template <class = void>
std::vector<rich_club_point> rich_clubs(const cell_matrix& cells)
{
    const compact_graph& g = cells.graph();
    // First by the highest degree whose club has the vertex or the edge.
    std::vector<rich_club_point> curve;
    for (vertex_id v = 0; v < g.size(); ++v)
        if (g.degree(v) != 0)
        {
            curve.resize((std::max)(curve.size(), std::size_t(g.degree(v))));
            ++curve[g.degree(v) - 1].vertices;
            cells.for_each_cell(v,
                [&](vertex_id u, double x)
                {
                    if (u > v)
                        return;
                    rich_club_point& last
                        = curve[(std::min)(g.degree(u), g.degree(v)) - 1];
                    ++last.edges;
                    last.coefficient += x;
                });
        }
    for (std::size_t k = curve.size(); k-- > 1;)
    {
        curve[k - 1].vertices += curve[k].vertices;
        curve[k - 1].edges += curve[k].edges;
        curve[k - 1].coefficient += curve[k].coefficient;
    }
    while (!curve.empty() && curve.back().vertices < 2)
        curve.pop_back();

    std::vector<double> heaviest = falling_weights(cells);
    std::partial_sum(heaviest.begin(), heaviest.end(), heaviest.begin());
    for (std::size_t k = 0; k < curve.size(); ++k)
    {
        rich_club_point& club = curve[k];
        club.degree = k;
        club.coefficient = heaviest.empty() || club.edges == 0
            ? density(club.vertices, club.edges)
            : (std::min)(1.0, club.coefficient / heaviest[club.edges - 1]);
    }
    return curve;
}

template <class = void>
std::vector<rich_club_point> normalized_rich_clubs(const cell_matrix& cells,
    std::size_t samples, std::uint64_t seed, const run_context& context)
{
    if (samples == 0)
        context.fail<std::invalid_argument>(
            "there must be at least one sample");
    std::vector<rich_club_point> curve = rich_clubs(cells);
    if (curve.empty())
        return curve;
    std::vector<std::vector<double>> by_degree(
        curve.size(), std::vector<double>(samples));
    cp_detail::for_each_null_sample(
        cells, samples, seed,
        [&](std::size_t i, const cell_matrix& sample, const run_context&)
        {
            for (const rich_club_point& club : rich_clubs(sample))
                by_degree[club.degree][i] = club.coefficient;
        },
        context);

    const auto count = static_cast<double>(samples);
    for (rich_club_point& club : curve)
    {
        std::vector<double>& null = by_degree[club.degree];
        std::sort(null.begin(), null.end());
        club.null_mean = std::accumulate(null.begin(), null.end(), 0.0) / count;
        club.null_low = null[samples / 40];
        club.null_high = null[samples - 1 - samples / 40];
        if (club.null_mean > 0)
            club.normalized = club.coefficient / club.null_mean;
        const auto hits = null.end()
            - std::lower_bound(
                null.begin(), null.end(), club.coefficient * (1 - 1e-9));
        club.p_value = (1 + static_cast<double>(hits)) / (1 + count);
    }
    return curve;
}

} // namespace cp_detail

template <class Graph, class Weights, class IndexMap>
std::vector<rich_club_point> rich_club_curve(const Graph& g, Weights weights,
    IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("rich_club_curve", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, false, context);
    return cp::rich_clubs(input.cells());
}

template <class Graph, class Weights>
std::vector<rich_club_point> rich_club_curve(
    const Graph& g, Weights weights, const core_periphery_options& options = {})
{
    return graph::rich_club_curve(
        g, weights, cp_detail::own_index_map(g), options);
}

template <class Graph>
std::vector<rich_club_point> rich_club_curve(
    const Graph& g, const core_periphery_options& options = {})
{
    return graph::rich_club_curve(g, unweighted(), options);
}

// Sets the curve against samples with the same degrees, and with the weights
// dealt out at random.
template <class Graph, class Generator, class Weights, class IndexMap>
std::vector<rich_club_point> normalized_rich_club_curve(const Graph& g,
    std::size_t samples, Generator&& generator, Weights weights, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("normalized_rich_club_curve", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, false, context);
    return cp::normalized_rich_clubs(
        input.cells(), samples, cp::draw_seed(generator), context);
}

template <class Graph, class Generator, class Weights>
std::vector<rich_club_point> normalized_rich_club_curve(const Graph& g,
    std::size_t samples, Generator&& generator, Weights weights,
    const core_periphery_options& options = {})
{
    return graph::normalized_rich_club_curve(
        g, samples, generator, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class Generator>
std::vector<rich_club_point> normalized_rich_club_curve(const Graph& g,
    std::size_t samples, Generator&& generator,
    const core_periphery_options& options = {})
{
    return graph::normalized_rich_club_curve(
        g, samples, generator, unweighted(), options);
}

} // namespace graph
} // namespace boost

#endif
