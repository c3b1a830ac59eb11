// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The options that every algorithm takes as its last argument.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_OPTIONS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_OPTIONS_HPP

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

namespace boost
{
namespace graph
{

// How far one stage of an algorithm has come. The stage is a phrase for
// people to read; a total of 0 means that it is not known.
struct core_periphery_progress
{
    const char* stage = "";
    std::uint64_t done = 0;
    std::uint64_t total = 0;
};

// Which pairs of a multiplex count as adjacent in a clique.
enum class linked_in
{
    any_layer,
    every_layer
};

// What the ideal of correlation_partition says of the pairs between core and
// periphery: nothing, or that they are linked.
enum class ideal_pattern
{
    diagonal,
    full
};

// What kojaku_masuda_partition expects of a pair: a link in proportion to the
// degrees of its ends, or the density of the graph.
enum class expected_by
{
    degrees,
    density
};

// An algorithm ignores the fields that do not concern it. Set fields by name:
// later releases add more.
struct core_periphery_options
{
    // The most threads to use under OpenMP; 0 leaves it to OpenMP, within any
    // CPU quota. At most four for each processor are started. Results do not
    // depend on it.
    unsigned threads = 0;

    // Called now and then, on the calling thread. Returning false cancels:
    // maximum_clique returns its best so far, and every other algorithm throws
    // operation_cancelled before it writes any output.
    std::function<bool(const core_periphery_progress&)> progress;

    // The most Lanczos steps for one eigenvector, before not_converged.
    std::size_t max_iterations = 10000;

    // Limits on the search of maximum_clique: seconds, and search nodes.
    double time_limit = std::numeric_limits<double>::infinity();
    std::uint64_t work_limit = (std::numeric_limits<std::uint64_t>::max)();

    // One weight a layer: finite, not negative and not all 0. A layer of
    // weight 0 is left out. Empty means equal weights.
    std::vector<double> layer_weights;

    // Divide each layer's richness by that layer's maximum before averaging.
    bool normalize_layers = false;

    // The graph on which the cliques of a multiplex are taken.
    linked_in pairs = linked_in::any_layer;

    // The most sweeps of the block model and of MINRES, which then return what
    // they have and say so.
    std::size_t max_sweeps = 1000;

    // Whether core_and_tiers, the correlation fit and MINRES keep opposite arcs
    // apart.
    bool directed = false;

    ideal_pattern pattern = ideal_pattern::diagonal;

    // For kojaku_masuda_partition: its null model, how many searches it takes
    // the best of, and the chance that any group of noise passes its test.
    expected_by pairs_null = expected_by::degrees;
    std::size_t runs = 10;
    double significance_level = 0.05;

    // The most tiers that core_periphery_tiers gives.
    std::size_t max_tiers = 6;
};

} // namespace graph
} // namespace boost

#endif
