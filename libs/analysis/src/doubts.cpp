// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "core_warnings.hpp"

#include <boost/graph/core_periphery/judge_core.hpp>
#include <boost/graph/core_periphery/screen_core.hpp>
#include <boost/range/adaptor/transformed.hpp>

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
    return "the multiplex rule leaves "
        + (core_size == 0 ? "no core"
                : core_size == 1
                ? "a core of 1 vertex"
                : "a core of " + std::to_string(core_size) + " vertices")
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
    if (is_ranked && !found.layers.empty()
        && boost::graph::is_degenerate_multiplex_cut(found.core))
        return with_way_out(degenerate_multiplex_rule(found.core.core_size));
    if (auto doubt = objection(found.screening
                ? *found.screening
                : boost::graph::judge_fit(found.fit.value(), found.isolated)))
        return doubt;
    if (is_ranked && boost::graph::is_loose_cut(found.core))
        return with_way_out("the ranking has found no dense centre: under a "
                            "tenth of the core's pairs are linked");
    return std::nullopt;
}

std::optional<message> doubt_about_weights(const layer_graph& layer, int power)
{
    const boost::simple_graph& g = layer.graph;
    const auto weight_of = [&](const auto& e)
    { return layer.weight(source(e, g), target(e, g)); };
    const boost::graph::dominant_weights_result huge
        = boost::graph::dominant_weights(
            boost::adaptors::transform(
                boost::make_iterator_range(edges(g)), weight_of),
            power);
    if (huge.count == 0)
        return std::nullopt;
    return with_way_out((huge.count == 1 ? "one huge weight dominates"
                                         : std::to_string(huge.count)
                                    + " huge weights dominate")
        + " the fit, with " + std::to_string(std::lround(100 * huge.share))
        + "% of the sum of " + (power == 2 ? "squares" : "weights")
        + "; take logarithms of the weights, or keep the strong links with "
        + setting{"density"} + " and leave out " + setting{"weighted"});
}

} // namespace core_periphery::analysis
