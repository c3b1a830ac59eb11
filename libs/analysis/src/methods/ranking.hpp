// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the methods that cut a ranking have beside their partition.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_RANKING_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_RANKING_HPP

#include "partition.hpp"

namespace core_periphery::analysis
{

// Calls the library's algorithm for a single graph or for a multiplex.
struct ranking
{
    partition (*cut)(const task&);
    boost::graph::clique_result (*greedy_clique)(
        const task&, std::vector<vertex_id>& members);
    boost::graph::stability_result (*stability)(
        const task&, std::vector<double>& shares);
    // Null where a rewired graph could not be ranked.
    boost::graph::significance_result (*significance)(const task&);
};

extern const ranking by_mcc_degree;
extern const ranking by_mcc_eigenvector;
extern const ranking by_degree;
extern const ranking by_strength;

} // namespace core_periphery::analysis

#endif
