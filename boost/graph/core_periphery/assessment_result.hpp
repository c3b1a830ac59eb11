// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What judge_core, assess_core and core_periphery_tiers return.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_ASSESSMENT_RESULT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_ASSESSMENT_RESULT_HPP

#include <boost/graph/core_periphery/results.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{

// The chance that a pair is linked, by where its ends are.
struct block_probabilities
{
    double core = 0;
    double between = 0;
    double periphery = 0;
};

// What a split of the vertices into two blocks amounts to.
enum class core_kind
{
    // It has a sharp boundary, or is more than the degrees explain.
    core,
    // Hubs fade into the rest, and the split is one cut through them.
    gradient,
    // A community, which keeps to itself.
    cluster,
    // The links run between the blocks rather than within them.
    two_sided,
    // The split is noise, or the so-called core is the poorer block.
    none
};

// The tests of one split. Isolated vertices take no part in them. The gains
// are in nats, and have paid for naming the block's vertices.
struct core_judgement
{
    core_kind kind = core_kind::none;
    // The block that was judged, and its densities; of layers, their mean.
    std::size_t block_size = 0;
    block_probabilities densities;
    // How much better two blocks explain the edges than one.
    double gain = 0;
    // How much better than the blocks' degrees alone.
    double gain_beyond_degrees = 0;
    // How much better two classes explain the degrees than one smooth spread.
    double sharpness = 0;
    // The variance of the degrees within the blocks, over what chance gives.
    double dispersion = 0;

    bool has_core() const
    {
        return kind == core_kind::core || kind == core_kind::gradient;
    }
    bool beyond_degrees() const
    {
        return has_core() && gain_beyond_degrees > 0;
    }
    bool sharp_boundary() const { return has_core() && sharpness > 0; }
    // If so, the block model's probabilities are nearer to 0 and 1 than is due.
    bool overdispersed() const { return dispersion > 2; }
};

// The core is empty unless has_core().
struct assessment_result : core_periphery_result, core_judgement
{
    // False if options.max_sweeps ended the fit that was chosen.
    bool converged = true;
};

struct tiers_result
{
    // Each tier's own vertices, edges and density, from the centre outwards.
    struct tier
    {
        std::size_t size = 0;
        std::size_t edges = 0;
        double density = 0;
        double mean_degree = 0;
    };

    std::vector<tier> tiers;
    // The nats by which the tiers shorten the description of the edges.
    double gain = 0;
    // Whether one tier more than options.max_tiers would shorten it further.
    bool capped = false;
};

} // namespace graph
} // namespace boost

#endif
