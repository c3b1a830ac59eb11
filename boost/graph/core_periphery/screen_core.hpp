// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Quick reasons to doubt a core that a method other than assess_core has found.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_SCREEN_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_SCREEN_CORE_HPP

#include <boost/graph/core_periphery/detail/assessment/assess.hpp>
#include <boost/graph/core_periphery/detail/input/columns.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace boost
{
namespace graph
{

// Whether assess_core would object, in a small part of its time: O(V + E). It
// has no test of sharpness, so heed has_core(), and not core or gradient.
// Throws as judge_core does.
template <class Graph, class CoreMap, class IndexMap>
core_judgement screen_core(const Graph& g, CoreMap in_core, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("screen_core", options);
    const cp::graph_input<Graph, IndexMap> input(g, index, context);
    return cp::screen(cp::pairs_of_graph(input.storage()),
        cp::read_core(input, in_core), context);
}

template <class Graph, class CoreMap>
core_judgement screen_core(
    const Graph& g, CoreMap in_core, const core_periphery_options& options = {})
{
    return graph::screen_core(g, in_core, cp_detail::own_index_map(g), options);
}

// A cut of a ranking promises a dense centre, and this one has under a tenth of
// its pairs linked.
inline bool is_loose_cut(const core_periphery_result& cut)
{
    return cut.core_density < 0.1;
}

// The multiplex rule counts only links to strictly richer vertices, and so
// leaves next to nobody where the layers disagree on who is rich.
inline bool is_degenerate_multiplex_cut(const core_periphery_result& cut)
{
    return cut.core_size < 3;
}

// Where over two thirds of the possible links exist, only their weights can
// show much of a core.
inline bool is_nearly_complete(std::size_t links, std::size_t possible)
{
    return 3 * links > 2 * possible;
}

// The fewest weights that have over half of a sum; a count of 0 if it takes
// more than five, or more than one in twenty.
struct dominant_weights_result
{
    std::size_t count = 0;
    double share = 0;
};

// Of a range of weights. The power is 2 for a fit by least squares.
template <class Weights>
dominant_weights_result dominant_weights(const Weights& weights, int power = 1)
{
    std::array<double, 5> heaviest{};
    double total = 0;
    std::size_t all = 0;
    for (const auto& weight : weights)
    {
        const double pull = std::pow(static_cast<double>(weight), power);
        total += pull;
        ++all;
        if (pull > heaviest.back())
        {
            heaviest.back() = pull;
            std::sort(heaviest.rbegin(), heaviest.rend());
        }
    }
    double sum = 0;
    for (std::size_t i = 0; i < heaviest.size() && i < all / 20; ++i)
    {
        sum += heaviest[i];
        if (2 * sum > total)
            return {i + 1, sum / total};
    }
    return {};
}

} // namespace graph
} // namespace boost

#endif
