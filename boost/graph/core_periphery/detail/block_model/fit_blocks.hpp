// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Runs the block model from a start, and judges what it finds.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_FIT_BLOCKS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_FIT_BLOCKS_HPP

#include <boost/graph/core_periphery/block_model_result.hpp>
#include <boost/graph/core_periphery/detail/adjacency/measure_core.hpp>
#include <boost/graph/core_periphery/detail/block_model/belief_propagation.hpp>
#include <boost/graph/core_periphery/detail/ranking/boundary.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct fitted_blocks
{
    block_model_result result;
    std::vector<bool> in_core;
    std::vector<double> probabilities;
};

inline std::vector<bool> mcc_degree_core(const shared_storage& storage,
    const tie_rule& ties, const run_context& context)
{
    const richness_table table = coreness_table(storage, ties, context);
    graph_ranking order(table);
    std::vector<bool> in_core(table.size(), false);
    for (const vertex_id v : order.leading(find_boundary(order, context)))
        in_core[v] = true;
    return in_core;
}

inline std::vector<block_probabilities> probabilities_of(
    const block_counts& counts, bool swapped)
{
    std::vector<block_probabilities> layers;
    for (std::size_t l = 0; l < counts.edges.size(); ++l)
        layers.push_back({counts.density(l, swapped ? 0 : 2),
            counts.density(l, 1), counts.density(l, swapped ? 2 : 0)});
    return layers;
}

inline block_likelihood_result likelihood_of(
    const linked_pairs& links, const std::vector<bool>& in_core)
{
    const compact_graph& g = links.graph();
    const block_counts counts = count_blocks(links, in_core);
    block_likelihood_result result;
    measure_core(g, in_core, result);
    result.log_likelihood = counts.log_likelihood();
    result.membership_cost
        = std::abs(bernoulli_likelihood(counts.core_size, g.size()));
    result.layers = probabilities_of(counts, false);
    return result;
}

// The edges of all layers for each pair of the block.
inline double summed_density(const block_counts& counts, std::size_t block)
{
    double sum = 0;
    for (std::size_t l = 0; l < counts.edges.size(); ++l)
        sum += counts.density(l, block);
    return sum;
}

// Whether three quarters of the core are among as many vertices of highest
// degree, while the degrees within the blocks vary over twice as much as the
// model allows. A planted core passes the first test but not the second.
inline bool is_split_by_degree(
    const compact_graph& g, const std::vector<bool>& in_core)
{
    std::vector<vertex_id> with_degree(g.size(), 0);
    double size[2] = {}, sum[2] = {}, squares[2] = {};
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        const double degree = g.degree(v);
        const int side = in_core[v] ? 1 : 0;
        ++with_degree[g.degree(v)];
        size[side] += 1;
        sum[side] += degree;
        squares[side] += degree * degree;
    }
    vertex_id least = g.size();
    for (double above = 0; above < size[1];)
        above += with_degree[--least];
    double high = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
        high += in_core[v] && g.degree(v) >= least;
    const double variation = squares[0] - sum[0] * sum[0] / size[0] + squares[1]
        - sum[1] * sum[1] / size[1];
    return high >= 0.75 * size[1] && variation > 2 * (sum[0] + sum[1]);
}

inline block_model_verdict judge_blocks(
    const compact_graph& g, const fitted_blocks& fit)
{
    const block_model_result& result = fit.result;
    double parameters = 1, between = 0, periphery = 0;
    for (const block_probabilities& p : result.layers)
    {
        parameters += p.core + p.between + p.periphery > 0 ? 2 : 0;
        between += p.between;
        periphery += p.periphery;
    }
    // Schwarz's criterion, for the parameters that the second block adds.
    if (result.core_size == 0 || result.core_size == g.size()
        || (std::min)(result.evidence, result.log_likelihood)
            <= parameters / 2 * std::log(double(g.size())))
        return block_model_verdict::no_core;
    // A dense core is one, however it came about.
    if (result.core_density < 0.25 && is_split_by_degree(g, fit.in_core))
        return block_model_verdict::split_by_degree;
    return 2 * between < periphery ? block_model_verdict::cluster_apart
                                   : block_model_verdict::core;
}

// Where the likelihood is flat, as on noise, the probabilities creep on long
// after anything is gained.
inline void sweep_until_settled(belief_propagation& beliefs,
    block_model_result& result, const run_context& context)
{
    double before = -std::numeric_limits<double>::infinity();
    do
    {
        context.report("fitting the block model", result.sweeps++, 0);
        result.converged = beliefs.sweep() < 1e-4;
        if (!result.converged && result.sweeps % 50 == 0)
        {
            const double now = beliefs.evidence();
            result.converged
                = std::abs(now - std::exchange(before, now)) < 0.05;
        }
    } while (!result.converged && result.sweeps < context.options().max_sweeps);
}

inline std::size_t count_members(const std::vector<bool>& in_core)
{
    return static_cast<std::size_t>(
        std::count(in_core.begin(), in_core.end(), true));
}

// Both sides of first must have a vertex. The fit is judged against start.
inline fitted_blocks fit_from(const linked_pairs& links,
    const std::vector<bool>& first, double doubt,
    const std::vector<bool>& start, const run_context& context)
{
    const vertex_id n = links.graph().size();
    fitted_blocks fit{{}, std::vector<bool>(n), std::vector<double>(n)};
    block_model_result& result = fit.result;
    block_likelihood_result& split = result;
    result.start_size = count_members(start);
    belief_propagation beliefs(links, first, doubt, context);
    sweep_until_settled(beliefs, result, context);
    const block_counts& counts = beliefs.expected_counts();
    const bool swapped = summed_density(counts, 2) < summed_density(counts, 0);
    for (vertex_id v = 0; v < n; ++v)
    {
        const double q = beliefs.probability(v);
        fit.probabilities[v] = swapped ? 1 - q : q;
        fit.in_core[v] = fit.probabilities[v] > 0.5;
        result.start_kept += start[v] && fit.in_core[v];
    }
    split = likelihood_of(links, fit.in_core);
    result.layers = probabilities_of(counts, swapped);
    result.core_fraction
        = (swapped ? n - counts.core_size : counts.core_size) / n;
    result.evidence = beliefs.evidence();
    result.verdict = judge_blocks(links.graph(), fit);
    return fit;
}

inline fitted_blocks unfitted(
    const linked_pairs& links, const std::vector<bool>& start)
{
    fitted_blocks fit{{}, start, {start.begin(), start.end()}};
    static_cast<block_likelihood_result&>(fit.result)
        = likelihood_of(links, start);
    fit.result.start_size = fit.result.start_kept = fit.result.core_size;
    fit.result.core_fraction = fit.result.core_size == 0 ? 0 : 1;
    fit.result.converged = true;
    return fit;
}

inline std::vector<bool> above_mean_degree(const compact_graph& g)
{
    std::vector<bool> above(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        above[v] = g.degree(v) > g.arcs() / g.size();
    return above;
}

inline fitted_blocks fit_blocks(const linked_pairs& links,
    const std::vector<bool>& start, const run_context& context)
{
    using verdict = block_model_verdict;
    const std::size_t size = count_members(start);
    if (size == 0 || size == start.size())
        return unfitted(links, start);
    fitted_blocks fit = fit_from(links, start, 0, start, context);

    // A start with a probability of 1, such as a clique, admits nobody else, so
    // one that holds is tried again with some doubt. If that only leads to a
    // split by degree, the start says more about the network, and stays.
    if (fit.in_core == start)
    {
        fitted_blocks loose = fit_from(links, start, 0.1, start, context);
        if (loose.result.verdict == verdict::split_by_degree
            && fit.result.verdict != verdict::no_core
            && fit.result.verdict != verdict::split_by_degree)
            fit.result.verdict = verdict::start_restored;
        else if (loose.result.evidence > fit.result.evidence)
            fit = std::move(loose);
    }

    // A poor start must not pass for the lack of a core.
    const std::vector<bool> hubs = above_mean_degree(links.graph());
    if (fit.result.verdict == verdict::no_core && count_members(hubs) != 0)
    {
        fitted_blocks other = fit_from(links, hubs, 0.1, start, context);
        if (other.result.verdict != verdict::no_core)
            return other;
    }
    return fit;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
