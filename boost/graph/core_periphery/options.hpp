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

// An algorithm ignores the fields that do not concern it. Set fields by name:
// later releases add more.
struct core_periphery_options
{
    // The most threads to use under OpenMP; 0 leaves it to OpenMP. Results do
    // not depend on it.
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
};

} // namespace graph
} // namespace boost

#endif
