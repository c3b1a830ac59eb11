// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "core_warnings.hpp"

#include <boost/graph/core_periphery/judge_core.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace core_periphery::analysis
{

namespace
{

const char* reason_against(const boost::graph::core_judgement& judged)
{
    using boost::graph::core_kind;
    const bool is_sparser = judged.block_size > 1
        && judged.densities.core < judged.densities.periphery;
    if (judged.kind == core_kind::cluster)
        return is_sparser
            ? "the core is a cluster apart, and sparser than its periphery"
            : "the core is a cluster apart, which keeps to itself";
    if (is_sparser)
        return "the core is sparser than its periphery";
    if (judged.kind == core_kind::two_sided)
        return "the network has two sides, and links run between them rather "
               "than within the core";
    return judged.gain > 0
        ? "the core's vertices have no more links than the others"
        : "the best split of a random graph could explain its links as well";
}

message degenerate_multiplex_rule(std::size_t core_size)
{
    return "the multiplex rule leaves a core of " + std::to_string(core_size)
        + (core_size == 1 ? " vertex" : " vertices")
        + ": it counts only links to strictly richer vertices, and "
        + (core_size == 0
                ? "here linked vertices are equally rich in every layer"
                : "here the layers disagree on who is rich")
        + "; " + setting{"flatten"} + " joins them into one";
}

} // namespace

message with_way_out(const message& doubt)
{
    return doubt + "; " + setting{"method", "auto"}
    + " says whether there is a core, and who is in it";
}

std::optional<message> objection(const boost::graph::core_judgement& judged)
{
    if (judged.has_core())
        return std::nullopt;
    return with_way_out(
        std::string("this does not look like a core with a periphery: ")
        + reason_against(judged));
}

std::optional<message> doubt_about_core(const findings& found, double)
{
    if (found.edges == 0)
        return "the network has no edges, so it has no core";
    const bool is_ranked = found.method.has(method::cuts_ranking);
    if (is_ranked && !found.layers.empty() && found.core.core_size < 3)
        return with_way_out(degenerate_multiplex_rule(found.core.core_size));
    if (auto doubt
        = objection(boost::graph::judge_fit(found.fit.value(), found.isolated)))
        return doubt;
    if (is_ranked && found.core.core_density < 0.1)
        return with_way_out("the ranking has found no dense centre: under a "
                            "tenth of the core's pairs are linked");
    return std::nullopt;
}

std::optional<message> doubt_about_weights(const layer_graph& layer, int power)
{
    std::array<double, 5> heaviest{};
    double total = 0;
    for (const auto e : boost::make_iterator_range(edges(layer.graph)))
    {
        const double pull = std::pow(
            layer.weight(source(e, layer.graph), target(e, layer.graph)),
            power);
        total += pull;
        if (pull > heaviest.back())
        {
            heaviest.back() = pull;
            std::sort(heaviest.rbegin(), heaviest.rend());
        }
    }
    // In a small network a few pairs are a large share by right.
    const std::size_t few
        = std::min(heaviest.size(), num_edges(layer.graph) / 20);
    double sum = 0;
    for (std::size_t pairs = 1; pairs <= few; ++pairs)
        if (sum += heaviest[pairs - 1]; 2 * sum > total)
            return with_way_out(
                (pairs == 1 ? "one huge weight dominates"
                            : std::to_string(pairs) + " huge weights dominate")
                + " the fit, with "
                + std::to_string(std::lround(100 * sum / total))
                + "% of the sum of " + (power == 2 ? "squares" : "weights")
                + "; take logarithms of the weights, or keep the strong links "
                  "with "
                + setting{"density"} + " and leave out " + setting{"weighted"});
    return std::nullopt;
}

} // namespace core_periphery::analysis
