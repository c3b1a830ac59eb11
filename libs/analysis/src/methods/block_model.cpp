// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../core_warnings.hpp"
#include "../layer_views.hpp"
#include "table.hpp"

#include <boost/graph/core_periphery/block_model_partition.hpp>
#include <boost/graph/core_periphery/multiplex_block_model_partition.hpp>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

std::optional<message> doubt_about_blocks(const bg::block_model_result& fit)
{
    switch (fit.verdict)
    {
    case bg::block_model_verdict::nothing_to_fit:
        return with_way_out(
            "the block model has nothing to fit, as the MCC-D core that it "
            "starts from holds none of the linked vertices or all of them");
    case bg::block_model_verdict::split_by_degree:
        return with_way_out("the hubs fade into the rest, so the block model's "
                            "core is one cut through them among many");
    case bg::block_model_verdict::start_restored:
        return with_way_out("the block model keeps its start, MCC-D's core of "
            + std::to_string(fit.start_size)
            + ", which the degrees do not explain; a split by degree is "
              "likelier");
    default:
        return objection(fit.judgement);
    }
}

} // namespace

message blocks_have_not_converged()
{
    return "the block model has not converged within " + setting{"max_sweeps"};
}

partition find_block_model(const task& given)
{
    std::vector<char> in_core(num_vertices(given.graph.pairs));
    std::vector<double> probability(in_core.size());
    const layer_views layers(given.graph);
    const bg::block_model_result fit = layers.graphs.size() > 1
        ? bg::multiplex_block_model_partition(layers.graphs, in_core.data(),
            probability.data(), bg::mcc_degree(), layers.indices,
            given.asked.options)
        : bg::block_model_partition(given.graph.pairs, in_core.data(),
            probability.data(), given.asked.options);
    partition found = partition_of(given, in_core, probability);
    found.scores.push_back({"probability", std::move(probability)});
    found.own.objective = {fit.log_likelihood, likelihood_meaning};
    found.own.block_model = fit;
    if (auto doubt = doubt_about_blocks(fit))
        found.warnings.push_back(std::move(*doubt));
    if (!fit.converged)
        found.warnings.push_back(blocks_have_not_converged());
    // Only where the probabilities are written. The summary says so too.
    if (fit.judgement.overdispersed() && given.asked.up_to != extent::network)
        found.warnings.emplace_back(
            "the degrees are too uneven for the block model's probabilities to "
            "be believed: they order the vertices, "
            "but are much too near to 0 and 1");
    return found;
}

double likelihood_of(const task& given, const std::vector<vertex_id>& core)
{
    const std::vector<char> in_core = membership(given.graph, core);
    const layer_views layers(given.graph);
    return layers.graphs.size() > 1
        ? bg::multiplex_block_model_likelihood(
            layers.graphs, in_core.data(), layers.indices, given.asked.options)
              .log_likelihood
        : bg::block_model_likelihood(
            given.graph.pairs, in_core.data(), given.asked.options)
              .log_likelihood;
}

} // namespace core_periphery::analysis
