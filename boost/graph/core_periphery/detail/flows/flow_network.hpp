// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A network whose links have weights, directions or two modes, in the form that
// flow_links reads.
//
// All three are arcs. An undirected link is two equal arcs, and a link between
// two modes is one arc from the first to the second. A weight counts by its
// logarithm, in standard deviations from the mean, so neither the unit nor a
// power of the weights matters.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_FLOW_NETWORK_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_FLOW_NETWORK_HPP

#include <boost/graph/core_periphery/detail/block_model/linked_pairs.hpp>
#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct flow_shape
{
    bool weighted;
    bool directed;
    // Empty for one mode.
    std::vector<bool> is_second;
};

// The scores of the arcs to and from one neighbour, each if there is one.
struct arc_scores
{
    float out, in;
    bool has_out, has_in;
};

struct score_bin
{
    double arcs, sum;
};

struct flow_network
{
    flow_shape shape;
    compact_graph graph;
    // These two are by arc of the graph.
    buffer<two_ways> weights;
    buffer<arc_scores> scores;
    buffer<vertex_id> richness;
    double arcs = 0;
    double score_sum = 0;
    // In steps of a sixteenth.
    std::vector<score_bin> histogram;
    bool has_unequal_weights = false;
    // The part of an arc that is fresh evidence. It falls from 1 to 1/2 as the
    // two arcs of a pair come to say the same.
    double novelty = 1;

    unsigned mode_of(vertex_id v) const
    {
        return !shape.is_second.empty() && shape.is_second[v] ? 1 : 0;
    }
};

// Sums of such numbers are exact, and so the same in any order.
inline double on_grid(double x)
{
    return std::round(x * 4096) / 4096;
}

// A score is at most four deviations from the mean, or one huge weight would
// make a core of its two ends.
template <class = void>
void score_weights(flow_network& net)
{
    const auto logarithm = [](double weight) {
        return std::log(
            (std::min)(weight, (std::numeric_limits<double>::max)()));
    };
    double mean = 0, variation = 0;
    for (const two_ways& w : net.weights)
        if (w.out > 0)
        {
            const double x = logarithm(w.out), step = x - mean;
            mean += step / ++net.arcs;
            variation += step * (x - mean);
        }
    // Anything less is left by rounding, as between 0.1 + 0.2 and 0.3.
    net.has_unequal_weights = variation > 1e-18 * net.arcs;
    const double scale
        = net.has_unequal_weights ? std::sqrt(net.arcs / variation) : 0;
    const auto score = [&](double weight)
    {
        const double z
            = weight > 0 && scale > 0 ? (logarithm(weight) - mean) * scale : 0;
        return static_cast<float>(
            on_grid((std::max)(-4.0, (std::min)(z, 4.0))));
    };
    net.histogram.resize(129);
    net.scores.resize(net.weights.size());
    for (std::size_t a = 0; a < net.weights.size(); ++a)
    {
        const two_ways& w = net.weights[a];
        const float out = score(w.out);
        net.scores[a]
            = {out, w.in == w.out ? out : score(w.in), w.out > 0, w.in > 0};
        net.score_sum += out;
        score_bin& bin
            = net.histogram[static_cast<std::size_t>(16 * (out + 4))];
        bin = {bin.arcs + (w.out > 0 ? 1 : 0), bin.sum + out};
    }
}

// By the correlation of opposite arcs, in being there or in their weights.
template <class = void>
double novelty_of(const flow_network& net)
{
    if (!net.shape.directed)
        return net.shape.is_second.empty() ? 0.5 : 1;
    double mutual = 0, products = 0, squares = 0;
    for (const arc_scores& arc : net.scores)
    {
        mutual += arc.has_out && arc.has_in ? 1 : 0;
        products += double(arc.out) * arc.in;
        squares += double(arc.out) * arc.out;
    }
    const double linked = cp_detail::count_linked(net.graph);
    const double chance = net.arcs / (std::max)(linked * (linked - 1), 1.0);
    const double of_links = chance > 0 && chance < 1
        ? (mutual / net.arcs - chance) / (1 - chance)
        : 0;
    const double of_weights = squares > 0 ? products / squares : 0;
    return 1 / (1 + on_grid((std::max)({of_links, of_weights, 0.0})));
}

// Each arc counts by the root of its weight, at a deviation of 1, which orders
// the vertices more steadily than their strength. A mode's mean is 256.
template <class = void>
buffer<vertex_id> richness_of(const flow_network& net)
{
    const compact_graph& g = net.graph;
    std::vector<double> sums(g.size());
    double totals[2] = {}, linked[2] = {};
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
        {
            const arc_scores& arc = net.scores[a];
            sums[v] += (arc.has_out ? on_grid(std::exp(arc.out / 2)) : 0)
                + (arc.has_in ? on_grid(std::exp(arc.in / 2)) : 0);
        }
        totals[net.mode_of(v)] += sums[v];
        linked[net.mode_of(v)] += g.degree(v) != 0 ? 1 : 0;
    }
    buffer<vertex_id> richness(g.size(), 0);
    for (vertex_id v = 0; v < g.size(); ++v)
        if (g.degree(v) != 0)
            richness[v] = static_cast<vertex_id>((std::min)(1e6,
                std::ceil(256 * sums[v] * linked[net.mode_of(v)]
                    / totals[net.mode_of(v)])));
    return richness;
}

template <class = void>
flow_network flows_of_rows(weighted_rows<two_ways> rows, flow_shape shape)
{
    flow_network net;
    net.shape = std::move(shape);
    net.graph = std::move(rows.rows);
    net.weights = std::move(rows.weights);
    cp_detail::score_weights(net);
    net.novelty = cp_detail::novelty_of(net);
    net.richness = cp_detail::richness_of(net);
    return net;
}

// Edges of weight 0 are none, and those that join the same pair add up.
template <class = void>
flow_network flows_of_edges(vertex_id n, std::vector<weighted_edge> list,
    flow_shape shape, const run_context& context)
{
    const bool has_modes = !shape.is_second.empty();
    shape.directed = shape.directed && !has_modes;
    for (weighted_edge& e : list)
        if (has_modes && shape.is_second[e.first])
            std::swap(e.first, e.second);
    auto rows = cp_detail::rows_of_edges<two_ways>(n, list,
        [&](double weight, bool outwards)
        {
            if (!shape.directed && !has_modes)
                return two_ways{weight, weight};
            return outwards ? two_ways{0, weight} : two_ways{weight, 0};
        });
    // Assigning {} would keep the memory.
    list = std::vector<weighted_edge>();
    cp_detail::add_up_repeats(rows, context);
    if (!shape.weighted)
        for (two_ways& w : rows.weights)
            w = {(std::min)(w.in, 1.0), (std::min)(w.out, 1.0)};
    return cp_detail::flows_of_rows(std::move(rows), std::move(shape));
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
