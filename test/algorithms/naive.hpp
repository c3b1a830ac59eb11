// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method word for word, slowly, and with no code of the library's.

#ifndef CORE_PERIPHERY_TEST_ALGORITHMS_NAIVE_HPP
#define CORE_PERIPHERY_TEST_ALGORITHMS_NAIVE_HPP

#include "support/graphs.hpp"

namespace naive
{

enum class method
{
    mcc_degree,
    mcc_eigenvector,
    rich_core
};

struct answer
{
    // By vertex; for a multiplex, means over the layers.
    std::vector<double> level;
    std::vector<double> centrality;
    std::vector<double> d_plus;
    // In rank order.
    std::vector<std::size_t> ranking;
    std::vector<std::size_t> core;
    std::vector<std::size_t> clique;
    std::size_t core_edges = 0;
    std::vector<std::size_t> layer_core_edges;
    std::size_t initial_clique = 0;
    std::size_t clique_bound = 0;
};

struct multiplex_rule
{
    // Whole numbers, so that sums are exact.
    std::vector<double> weights;
    bool normalize = false;
    bool every_layer = false;
};

answer solve(const support::edge_list& g, method by);
answer solve(const std::vector<support::edge_list>& layers, method by,
    const multiplex_rule& rule);
std::vector<double> eigenvector(const support::edge_list& g);

} // namespace naive

#endif
