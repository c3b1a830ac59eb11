// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the block model returns, for a graph and for a multiplex.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_BLOCK_MODEL_RESULT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_BLOCK_MODEL_RESULT_HPP

#include <boost/graph/core_periphery/assessment_result.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{

// How well one split explains the edges.
struct block_likelihood_result : core_periphery_result
{
    // Of two blocks over that of one, in nats.
    double log_likelihood = 0;
    // The nats that it takes to say which vertices are in the core. A split
    // that was fitted to noise gains up to about this much.
    double membership_cost = 0;
    // One for each layer; a graph has one. All 0 for a layer of weight 0.
    std::vector<block_probabilities> layers;
};

enum class block_model_verdict
{
    core,
    // The start was empty or complete, and is returned as it was.
    nothing_to_fit,
    // The judgement is core_kind::none: the split is noise.
    no_core,
    // A loose core_kind::gradient, of degrees too uneven for two blocks.
    split_by_degree,
    // Such a split is likelier, but the start is a fit of its own that the
    // degrees do not explain, such as a clique, and is returned instead.
    start_restored,
    // The judgement is core_kind::cluster.
    cluster_apart,
    // The judgement is core_kind::two_sided.
    two_sided
};

// log_likelihood is that of the core returned; layers has the fitted values.
struct block_model_result : block_likelihood_result
{
    block_model_verdict verdict = block_model_verdict::nothing_to_fit;
    // The fitted share of vertices in the core.
    double core_fraction = 0;
    // The log-likelihood summed over all cores, over that of one block.
    double evidence = 0;
    std::size_t start_size = 0;
    // The vertices of the start that are in the core.
    std::size_t start_kept = 0;
    std::size_t sweeps = 0;
    // False if options.max_sweeps ended the fit.
    bool converged = false;
    // The tests from which the verdict follows.
    core_judgement judgement;
};

} // namespace graph
} // namespace boost

#endif
