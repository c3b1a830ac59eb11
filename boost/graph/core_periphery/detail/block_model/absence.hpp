// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Vertices that are missing from a layer or a snapshot. Left alone, they would
// make a periphery, and everybody else a core.
//
// A vertex without an edge in a layer is silent there. In a sparse layer that
// is evidence, so only the silence that the layer's low degrees do not explain
// counts as absence. Nor does any, if those who are often silent also have few
// links elsewhere, as they then are peripheral indeed.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_ABSENCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_ABSENCE_HPP

#include <boost/graph/core_periphery/detail/multiplex/layer_stack.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct layer_attendance
{
    double linked = 0;
    // The vertices with one link, and with two.
    double once = 0;
    double twice = 0;
    double mean_degree = 0;

    // Chao's estimate, which is right for even degrees and low for others.
    double expected_silent() const { return once * once / (2 * (twice + 1)); }
};

inline layer_attendance attendance_of(const stacked_layer& layer)
{
    const compact_graph& g = layer.graph();
    layer_attendance seen;
    for (vertex_id v = 0; v < g.size() && layer.weight != 0; ++v)
    {
        seen.linked += g.degree(v) != 0 ? 1 : 0;
        seen.once += g.degree(v) == 1 ? 1 : 0;
        seen.twice += g.degree(v) == 2 ? 1 : 0;
    }
    if (seen.linked != 0)
        seen.mean_degree = static_cast<double>(g.arcs()) / seen.linked;
    return seen;
}

// Compares the links beyond the first that a vertex has in one layer, where it
// is silent in another and where it is not. A fifth fewer is telling.
template <class Occasions>
bool is_silence_telling(const layer_stack& stack,
    const std::vector<layer_attendance>& layers, const Occasions& occasions)
{
    double if_silent = 0, usual_if_silent = 0;
    double if_linked = 0, usual_if_linked = 0;
    for (vertex_id v = 0; v < stack.size(); ++v)
    {
        double linked = 0, links = 0, usual = 0;
        for (const membership& m : stack.memberships(v))
            if (const vertex_id degree
                = stack.layers()[m.layer].graph().degree(m.local))
            {
                linked += 1;
                links += degree - 1;
                usual += layers[m.layer].mean_degree - 1;
            }
        if (linked == 0)
            continue;
        if_silent += (occasions(v) - linked) * links;
        usual_if_silent += (occasions(v) - linked) * usual;
        if_linked += (linked - 1) * links;
        usual_if_linked += (linked - 1) * usual;
    }
    return if_silent * usual_if_linked < 0.8 * if_linked * usual_if_silent;
}

// For each layer, the chance that a silent vertex is present; empty if nobody
// is missing. So many vertices could be in layer l as population(l) says, and
// vertex v could be in occasions(v) of the layers that have edges.
template <class Population, class Occasions>
std::vector<double> presence_of_silent(const layer_stack& stack,
    const Population& population, const Occasions& occasions)
{
    std::vector<layer_attendance> layers;
    std::vector<double> presence;
    double unexplained = 0, explained = 0;
    for (const stacked_layer& layer : stack.layers())
    {
        const layer_attendance seen = attendance_of(layer);
        const double silent = population(layers.size()) - seen.linked;
        // Twice the estimate allows for degrees as uneven as geometric ones.
        const double allowed = 2 * seen.expected_silent();
        const bool lacks_some = seen.linked != 0 && silent > allowed;
        layers.push_back(seen);
        presence.push_back(lacks_some ? seen.expected_silent() / silent : 1);
        unexplained += lacks_some ? silent - allowed : 0;
        explained += lacks_some ? allowed : 0;
    }
    if (unexplained <= 3 * std::sqrt(explained)
        || cp_detail::is_silence_telling(stack, layers, occasions))
        presence.clear();
    return presence;
}

// For each vertex, the links that its presence in the layers leads one to
// expect of it, over those of the mean vertex.
template <class = void>
buffer<float> exposures(const layer_stack& stack,
    const std::vector<double>& presence, double population)
{
    // What one vertex that is present adds in each layer.
    std::vector<double> worth;
    double if_always_silent = 0, mean = 0;
    for (std::size_t l = 0; l < presence.size(); ++l)
    {
        const layer_attendance seen = attendance_of(stack.layers()[l]);
        const double arcs = seen.linked * seen.mean_degree;
        worth.push_back(
            arcs / (seen.linked + presence[l] * (population - seen.linked)));
        if_always_silent += presence[l] * worth[l];
        mean += arcs / population;
    }
    buffer<float> exposure(stack.size());
    for (vertex_id v = 0; v < stack.size(); ++v)
    {
        double own = if_always_silent;
        for (const membership& m : stack.memberships(v))
            if (stack.layers()[m.layer].graph().degree(m.local) != 0)
                own += (1 - presence[m.layer]) * worth[m.layer];
        exposure[v] = static_cast<float>(own / mean);
    }
    return exposure;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
