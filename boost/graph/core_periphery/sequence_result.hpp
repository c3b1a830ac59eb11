// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the algorithms for a sequence of snapshots return.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_SEQUENCE_RESULT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_SEQUENCE_RESULT_HPP

#include <boost/graph/core_periphery/assessment_result.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{

// The core at one time. A vertex can stay in it through a snapshot where it has
// no edge, and then counts here even if that snapshot does not list it.
struct snapshot_result : core_periphery_result
{
    // The vertices that have had their first edge, and not yet their last.
    std::size_t present = 0;
    block_probabilities link_chances;
    // The indices of the core's vertices, rising, and the probability of each.
    std::vector<std::size_t> core_indices;
    std::vector<double> core_probabilities;
};

struct sequence_result
{
    std::vector<snapshot_result> snapshots;
    // From one snapshot to the next, the chance that a vertex of the periphery
    // enters the core, and that one of the core leaves it.
    double entering = 0;
    double leaving = 0;
    // The chance that a vertex is in the core when it arrives.
    double arriving_in_core = 0;

    // Of the mean snapshot, with the gains of all snapshots together. Where
    // pairs persist, it rests on a test that counts each of them once.
    core_judgement judgement;
    // A lower bound on the log-likelihood summed over all roles, over that of
    // one block for each snapshot, in nats.
    double evidence = 0;
    std::size_t sweeps = 0;
    // False if options.max_sweeps ended the fit.
    bool converged = false;
    // The snapshots that plainly go against the judgement when taken alone.
    std::vector<std::size_t> exceptions;
};

struct sequence_tiers_result
{
    // The core of each is its first tier, and its judgement is that of the
    // snapshot taken alone.
    std::vector<core_and_tiers_result> snapshots;
    // What most snapshots say, with the evidence of a typical one and the mean
    // size of the cores. Unless it has_core(), each snapshot is one tier.
    core_judgement judgement;
    // False if options.max_sweeps ended any of the fits.
    bool converged = true;
    // The snapshots that disagree with the judgement on whether there is a
    // core.
    std::vector<std::size_t> exceptions;
};

} // namespace graph
} // namespace boost

#endif
