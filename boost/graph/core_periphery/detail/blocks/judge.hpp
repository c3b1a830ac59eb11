// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The judge of every core, whoever found it and whatever its link model. It
// sees a table of two blocks for each layer.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_JUDGE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_JUDGE_HPP

#include <boost/graph/core_periphery/assessment_result.hpp>
#include <boost/graph/core_periphery/detail/blocks/block_table.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A split in the terms of the tests. Densities are of the layers that have
// links, taken together.
struct split_shape
{
    double core_size;
    double periphery_size;
    double layers;
    double cc, cp, pp;

    double core_degree() const
    {
        return (core_size - 1) * cc + periphery_size * cp;
    }
    double periphery_degree() const
    {
        return core_size * cp + (periphery_size - 1) * pp;
    }
    bool core_is_richer() const { return core_degree() > periphery_degree(); }

    // The core's own links are under half as dense as those that cross, or by
    // ratio nearer to the periphery's. A few hubs have too few pairs to tell.
    bool has_two_sides() const
    {
        const bool expects_links
            = layers * core_size * (core_size - 1) / 2 * cp >= 5;
        return expects_links && cp > pp && (2 * cc < cp || cc * cc < cp * pp);
    }

    // The core links to the periphery under half as readily as that does to
    // itself, or pays for over half of its extra inner links with outer ones.
    bool keeps_to_itself() const
    {
        const double extra_inside = (core_size - 1) * (cc - pp);
        const double missing_outside = periphery_size * (pp - cp);
        return cp < cc && cp < pp
            && (2 * cp < pp || 2 * missing_outside > extra_inside);
    }
};

// The sizes are of all layers together, as a layer may lack some vertices.
template <class Model>
struct split_tables
{
    double core_size = 0;
    double periphery_size = 0;
    std::vector<typename Model::table> layers;
    // How many times over the layers tell of the same chance events.
    double repetition = 1;
    Model model = {};

    static bool has_links(const typename Model::table& layer)
    {
        return Model::flow(layer.whole().sums) > 0;
    }

    typename Model::table pooled() const
    {
        typename Model::table all;
        for (const auto& layer : layers)
            if (has_links(layer))
                all.add_cells(layer);
        return all;
    }

    split_shape shape() const
    {
        double linked_layers = 0;
        for (const auto& layer : layers)
            linked_layers += has_links(layer) ? 1 : 0;
        const typename Model::table all = pooled();
        return {core_size, periphery_size, linked_layers,
            cp_detail::density_of<Model>(all, 0, 0),
            cp_detail::density_of<Model>(all, 0, 1),
            cp_detail::density_of<Model>(all, 1, 1)};
    }

    double likelihood() const
    {
        double sum = 0;
        for (const auto& layer : layers)
            sum += model.likelihood(layer);
        return sum;
    }
};

// Tables cannot show a sharp boundary, nor a clump in space.
template <class Model>
core_judgement judge(const split_tables<Model>& split)
{
    const double vertices = split.core_size + split.periphery_size;
    // Only a single layer can have two modes.
    double cost = split.layers.size() == 1
            && split.layers[0].seconds[0] + split.layers[0].seconds[1] != 0
        ? cp_detail::cost_of_naming(split.layers[0])
        : cp_detail::log_choose(vertices, split.core_size);
    double beyond_degrees = 0;
    for (const auto& layer : split.layers)
        if (split.has_links(layer))
        {
            cost += split.model.cost_of_split(layer, vertices)
                / split.repetition;
            beyond_degrees += split.model.likelihood_beyond_degrees(layer);
        }
    const split_shape shape = split.shape();
    core_judgement found;
    found.block_size = static_cast<std::size_t>(split.core_size);
    found.densities = {shape.cc, shape.cp, shape.pp};
    found.gain = split.likelihood() / split.repetition - cost;
    found.gain_beyond_degrees = beyond_degrees / split.repetition - cost;

    if (found.gain <= 0)
        found.kind = core_kind::none;
    else if (shape.has_two_sides())
        found.kind = core_kind::two_sided;
    else if (shape.keeps_to_itself())
        found.kind = core_kind::cluster;
    else if (shape.core_is_richer())
        found.kind = found.gain_beyond_degrees > 0 ? core_kind::core
                                                   : core_kind::gradient;
    return found;
}

// Where each vertex has an expected degree of its own, the boundary is sharp if
// a wider spread than chance gives would not repay its parameter.
inline double sharpness_by_spread(double dispersion, double vertices)
{
    const double excess = (std::max)(dispersion, 1.0);
    return (std::log(vertices) - vertices * (excess - 1 - std::log(excess)))
        / 2;
}

// Whether the block is the denser of two communities: the flow across falls
// short of the periphery's own by so many standard deviations that chance gives
// it once in a hundred times. Uneven degrees widen what chance can do, and the
// choice of the block's members can itself cost up to a tenth.
inline bool stands_apart(
    double across, double within, double deviations, double dispersion)
{
    return across < 0.9 * within
        && deviations > 2.33 * std::sqrt((std::max)(dispersion, 1.0));
}

// Whether a later candidate displaces an earlier one. A core beats a gradient,
// which beats a cluster or two sides, which beat noise. But a finding is not
// overturned for a gain within the margin.
inline bool is_better(
    const core_judgement& later, const core_judgement& earlier, double margin)
{
    const auto standing = [](const core_judgement& j) {
        return j.kind == core_kind::core ? 2 : j.has_core() ? 1 : 0;
    };
    if (earlier.kind == core_kind::none || later.kind == core_kind::none)
        return later.kind != core_kind::none;
    if (standing(later) != standing(earlier))
        return standing(later) > standing(earlier) && later.gain > margin;
    if (later.beyond_degrees() && earlier.beyond_degrees())
        return later.gain_beyond_degrees > earlier.gain_beyond_degrees + margin;
    return later.gain > earlier.gain + margin;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
