// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/analysis/doubts.hpp>

namespace core_periphery::analysis
{

namespace
{

constexpr const char* cluster_apart
    = "the core is a cluster apart, less linked to the periphery than that is "
      "within itself";

std::optional<std::string> reason_for_doubt(
    const findings& found, double degree_squares)
{
    const boost::graph::fit_result& fit = found.fit.value();
    if (2 * fit.core_size > found.vertices)
        return "the core holds more than half of the vertices";
    if (fit.core_density < 0.1)
        return "the core is sparse, with under a tenth of its pairs linked";

    // In a random graph the variance of the degrees is about their mean.
    const double mean = 2.0 * static_cast<double>(found.edges)
        / static_cast<double>(found.vertices);
    const bool stands_out = fit.core_size >= 5 && fit.core_density >= 0.75
        && fit.core_density >= 2 * fit.periphery_density;
    const double variance
        = degree_squares / static_cast<double>(found.vertices) - mean * mean;
    if (variance <= 1.5 * mean && !stands_out)
        return "all vertices have much the same degree, as in a grid or a "
               "random graph";
    if (fit.core_density <= fit.between_density)
        return "the core's vertices link to the periphery as readily as to "
               "each other";
    if (fit.between_density < fit.periphery_density)
        return cluster_apart;
    return std::nullopt;
}

message method_to_try(const findings& found, const std::string& reason)
{
    if (found.weighted && found.layers.empty())
        return setting{"method", "be-correlation"} + " fits the weights";
    message block_model = setting{"method", "block-model"}
        + " finds the likeliest core, or says that there is none";
    if (reason != cluster_apart || !found.layers.empty())
        return block_model;
    return setting{"method", "kojaku-masuda"} + " looks for several cores, and "
        + block_model;
}

} // namespace

std::optional<message> doubt_about_core(
    const findings& found, double degree_squares)
{
    if (found.edges == 0)
        return "the network has no edges, so it has no core";
    if (found.method.has(method::cuts_ranking) && !found.layers.empty()
        && found.core.core_size < 3)
        return "the multiplex rule leaves a core of "
            + std::to_string(found.core.core_size)
            + (found.core.core_size == 1 ? " vertex" : " vertices")
            + ": it counts only links to strictly richer vertices, and "
            + (found.core.core_size == 0
                    ? "here linked vertices are equally rich in every layer"
                    : "here the layers disagree on who is rich")
            + "; " + setting{"method", "block-model"}
        + " fits one core to all layers, and " + setting{"flatten"}
        + " joins them into one";
    const auto reason = reason_for_doubt(found, degree_squares);
    if (!reason)
        return std::nullopt;
    return "this does not look like a core with a periphery: " + *reason + "; "
        + method_to_try(found, *reason);
}

} // namespace core_periphery::analysis
