// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../core_warnings.hpp"
#include "cells.hpp"
#include "table.hpp"

#include <boost/graph/core_periphery/two_mode_correlation_partition.hpp>

namespace core_periphery::analysis
{

partition find_by_correlation(const task& given)
{
    std::vector<char> in_core(num_vertices(given.graph.pairs));
    const std::vector<char>& mode = given.graph.mode;
    const auto of_one_mode
        = [&](const auto& g, auto weights, const auto& options)
    {
        return boost::graph::correlation_partition(
            g, in_core.data(), weights, options);
    };
    const auto of_two_modes
        = [&](const auto& g, auto weights, const auto& options)
    {
        return boost::graph::two_mode_correlation_partition(
            g, mode.data(), in_core.data(), weights, options);
    };
    const boost::graph::correlation_result fit = mode.empty()
        ? on_arcs_or_pairs(given, of_one_mode)
        : on_pairs(given, of_two_modes);
    partition found = partition_of(given, in_core);
    found.own.objective = {fit.correlation,
        std::string("correlation with the ")
            + (given.asked.pattern == "full" ? "full" : "diagonal")
            + " pattern, at a local optimum"};
    if (found.core.empty())
        found.warnings.push_back(with_way_out(
            std::string("there is no core: no split with ")
            + (mode.empty() ? "two vertices" : "three vertices of each mode")
            + " on each side correlates with the ideal pattern"));
    return found;
}

} // namespace core_periphery::analysis
