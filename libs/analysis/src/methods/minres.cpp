// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../core_warnings.hpp"
#include "cells.hpp"
#include "table.hpp"

#include <boost/graph/core_periphery/minres_coreness.hpp>

namespace core_periphery::analysis
{

partition find_by_minres(const task& given)
{
    std::vector<char> in_core(num_vertices(given.graph.pairs));
    std::vector<double> score(in_core.size());
    const boost::graph::minres_result fit = on_arcs_or_pairs(given,
        [&](const auto& g, auto weights, const auto& options)
        {
            return boost::graph::minres_coreness(
                g, score.data(), in_core.data(), weights, options);
        });
    partition found = partition_of(given, in_core, score);
    found.scores.push_back({"score", std::move(score)});
    found.own.objective
        = {fit.correlation, "correlation with the products of the scores"};
    if (found.core.empty())
        found.warnings.push_back(
            with_way_out("there is no core: all scores are equal"));
    if (!fit.bounded)
        found.warnings.push_back(with_way_out(
            "the scores have no finite optimum, as on a star, and tend to 1 "
            "for one hub and 0 for the rest"));
    if (!fit.converged)
        found.warnings.push_back(
            "the scores have not converged within " + setting{"max_sweeps"});
    return found;
}

} // namespace core_periphery::analysis
