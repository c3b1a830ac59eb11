// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the algorithms return. Read fields by name: later
// releases add more.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_RESULTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_RESULTS_HPP

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{

struct core_periphery_result
{
    std::size_t core_size = 0;
    // Linked pairs inside the core.
    std::size_t core_edges = 0;
    // Their share of all pairs inside the core; 0 below two vertices.
    double core_density = 0;
};

// core_edges and core_density count a pair once if any layer links it.
struct multiplex_core_periphery_result : core_periphery_result
{
    // The core's density in each layer, in the order of the layers.
    std::vector<double> layer_densities;
};

struct borgatti_everett_result : core_periphery_result
{
    // Pairs missing in the core, plus edges in the periphery.
    std::size_t errors = 0;
};

// A ratio that would divide by 0 is 0.
struct fit_result : core_periphery_result
{
    std::size_t periphery_size = 0;
    // Edges with one end in the core, and with none.
    std::size_t between_edges = 0;
    std::size_t periphery_edges = 0;
    double between_density = 0;
    double periphery_density = 0;
    // Borgatti and Everett's, with the ideal of a complete core and an empty
    // periphery. The pairs between the two are left out.
    double correlation = 0;
    // With an ideal in which those pairs are all linked.
    double full_correlation = 0;
    // The chance that a random walker in the core stays there for one step.
    double persistence = 0;
};

struct stability_result
{
    // One for each order of ties.
    std::vector<std::size_t> core_sizes;
    std::size_t min_core_size = 0;
    std::size_t max_core_size = 0;
};

struct significance_result
{
    std::size_t core_size = 0;
    // How far the core's edges exceed what its degrees predict.
    double statistic = 0;
    // One for each sample.
    std::vector<double> null_statistics;
    std::vector<std::size_t> null_core_sizes;
    // (1 + samples whose statistic is at least as high) / (1 + samples).
    double p_value = 1;
    // If no other graph has these degrees, no sample is drawn.
    bool rewirable = false;
    // The indices of the tested core's vertices, rising. Its ties went at
    // random, so it may differ from the core with ties by index.
    std::vector<std::size_t> core_indices;
};

struct clique_result
{
    std::size_t size = 0;
    // No clique of the graph is larger.
    std::size_t upper_bound = 0;
    bool proven_maximum = false;
    // For a clique read off a ranking, how many of its vertices lead the
    // ranking without a gap: the paper's initial clique. Otherwise 0.
    std::size_t initial_size = 0;
};

struct eigenvector_result
{
    // The largest eigenvalue of the adjacency matrix.
    double eigenvalue = 0;
};

// One vertex's place in the ranking. For a multiplex, level, centrality and
// d_plus are means over the layers.
struct vertex_profile
{
    // From 1, the richest.
    std::size_t rank = 0;
    // The first key of the richness: coreness for MCC, degree for rich-core.
    double level = 0;
    double centrality = 0;
    double d_plus = 0;
    bool in_core = false;
};

} // namespace graph
} // namespace boost

#endif
