// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What judge_core, assess_core, core_periphery_tiers and core_and_tiers return.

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

// A second core that is strong too, and shares under half of the vertices that
// are in either. Its kind is none if there is no such core.
struct runner_up_result : core_judgement
{
    // The indices of its vertices.
    std::vector<std::size_t> core_indices;
};

// The core is empty unless has_core().
struct assessment_result : core_periphery_result, core_judgement
{
    // False if options.max_sweeps ended any of the fits.
    bool converged = true;
    runner_up_result runner_up;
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

    // What passes from one tier to another, or within one.
    struct cell
    {
        std::size_t links = 0;
        // The share of the possible links that there are.
        double density = 0;
        // The links' total weight, and that for each possible link. Without
        // weights they are the two figures above.
        double weight = 0;
        double flow = 0;
    };

    std::vector<tier> tiers;
    // The nats by which the tiers shorten the description of the edges.
    double gain = 0;
    // Whether one tier more than options.max_tiers would shorten it further.
    bool capped = false;
    // By the tier of a link's source, and then of its target. For two modes the
    // source is the end in the first mode.
    std::vector<std::vector<cell>> between;
};

struct core_and_tiers_result : assessment_result
{
    // Without a core, all vertices are one tier.
    tiers_result tiering;
    // The core is the first so many tiers. It is 0 if there is no core, or if
    // nested tiers that end where it ends would fit the links less well.
    std::size_t core_tiers = 0;
};

// core_sizes has one entry for each sample, and so has kinds.
struct assessment_stability_result : stability_result
{
    std::vector<core_kind> kinds;

    double share_of(core_kind kind) const
    {
        double share = 0;
        for (const core_kind each : kinds)
            share += each == kind ? 1 : 0;
        return kinds.empty() ? 0 : share / static_cast<double>(kinds.size());
    }
};

} // namespace graph
} // namespace boost

#endif
