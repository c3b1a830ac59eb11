// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Curves that describe the network, whichever core was found.

#include "methods/cells.hpp"
#include "steps.hpp"

#include <boost/graph/core_periphery/rich_club_curve.hpp>
#include <boost/graph/core_periphery/rossa_profile.hpp>

#include <random>

namespace core_periphery::analysis
{

void add_rossa_profile(full_findings& found, const settings& asked)
{
    std::vector<double> coreness(found.whole.vertices);
    boost::graph::rossa_result result = on_pairs({found.graph, asked, false},
        [&](const auto& g, auto weights, const auto& options) {
            return boost::graph::rossa_profile(
                g, coreness.data(), weights, options);
        });
    found.whole.rossa = {result.centralization, std::move(result.profile)};
    found.vertices.scores.push_back({"rossa", std::move(coreness)});
}

void add_rich_club_curve(full_findings& found, const settings& asked)
{
    std::mt19937_64 random(asked.seed);
    const auto curve = on_pairs({found.graph, asked, false},
        [&](const auto& g, auto weights, const auto& options)
        {
            return asked.null_model == 0
                ? boost::graph::rich_club_curve(g, weights, options)
                : boost::graph::normalized_rich_club_curve(
                    g, asked.null_model, random, weights, options);
        });
    found.whole.rich_club = {curve, asked.null_model};
}

} // namespace core_periphery::analysis
