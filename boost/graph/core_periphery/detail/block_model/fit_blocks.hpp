// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The block model from top to bottom. It is fitted from the start that it is
// given and, as that can sit in a tight cluster, from the hubs. The judge
// chooses between the fits, and says what the chosen one amounts to.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_FIT_BLOCKS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_FIT_BLOCKS_HPP

#include <boost/graph/core_periphery/block_model_result.hpp>
#include <boost/graph/core_periphery/detail/block_model/belief_propagation.hpp>
#include <boost/graph/core_periphery/detail/block_model/judge_split.hpp>
#include <boost/graph/core_periphery/detail/block_model/starts.hpp>

#include <algorithm>
#include <cmath>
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

template <class = void>
std::vector<block_probabilities> probabilities_of(
    const plain_split& counts, bool swapped)
{
    const std::size_t core = swapped ? 1 : 0, periphery = 1 - core;
    std::vector<block_probabilities> layers;
    for (const plain_table& layer : counts.layers)
    {
        const auto chance = [&](std::size_t r, std::size_t s) {
            return (std::min)(
                1.0, cp_detail::density_of<plain_links<>>(layer, r, s));
        };
        layers.push_back({chance(core, core), chance(core, periphery),
            chance(periphery, periphery)});
    }
    return layers;
}

template <class = void>
block_likelihood_result likelihood_of(
    const linked_pairs& links, const std::vector<bool>& in_core)
{
    const compact_graph& g = links.graph();
    const plain_split counts = count_split(links, in_core, among::all);
    block_likelihood_result result;
    measure_core(g, in_core, result);
    result.log_likelihood = counts.likelihood();
    result.membership_cost
        = std::abs(best_likelihood(counts.core_size, g.size()));
    result.layers = probabilities_of(counts, false);
    return result;
}

inline block_model_verdict verdict_of(const core_judgement& judged)
{
    // A dense core is worth having, however it came about.
    const bool is_loose = judged.densities.core < 0.25;
    switch (judged.kind)
    {
    case core_kind::none:
        return block_model_verdict::no_core;
    case core_kind::cluster:
        return block_model_verdict::cluster_apart;
    case core_kind::two_sided:
        return block_model_verdict::two_sided;
    default:
        return judged.kind == core_kind::gradient && judged.overdispersed()
                && is_loose
            ? block_model_verdict::split_by_degree
            : block_model_verdict::core;
    }
}

// A split taken as it is.
template <class = void>
fitted_blocks unfitted(
    const linked_pairs& links, const std::vector<bool>& start)
{
    fitted_blocks fit{{}, start, {start.begin(), start.end()}};
    static_cast<block_likelihood_result&>(fit.result)
        = likelihood_of(links, start);
    fit.result.core_fraction = static_cast<double>(fit.result.core_size)
        / (std::max)(1.0, static_cast<double>(start.size()));
    fit.result.converged = true;
    fit.result.judgement = judge_split(links, start);
    return fit;
}

template <class Beliefs>
void sweep_until_settled(
    Beliefs& beliefs, block_model_result& result, const run_context& context)
{
    double before = -HUGE_VAL;
    bool is_settled = false, is_flat = false;
    do
    {
        context.report("fitting the block model", result.sweeps++, 0);
        // The last sweep gives every vertex its probability, however small.
        const bool is_last
            = is_settled || result.sweeps == context.options().max_sweeps;
        is_settled = beliefs.sweep(is_last) < 1e-4 || is_flat;
        // Where the likelihood is flat, as on noise, the probabilities creep on
        // long after anything is gained.
        if (!is_settled && result.sweeps % 50 == 0)
        {
            const double now = beliefs.evidence();
            is_settled = is_flat
                = std::abs(now - std::exchange(before, now)) < 0.05;
        }
        result.converged = is_settled && beliefs.swept_all();
    } while (!result.converged && result.sweeps < context.options().max_sweeps);
}

// Both sides of the start must have a linked vertex.
template <class = void>
fitted_blocks fit_from(const linked_pairs& links,
    const std::vector<bool>& start, double doubt, const run_context& context)
{
    const vertex_id n = links.graph().size();
    fitted_blocks fit{{}, std::vector<bool>(n), std::vector<double>(n)};
    block_model_result& result = fit.result;
    belief_propagation<> beliefs(links, start, doubt, context);
    sweep_until_settled(beliefs, result, context);

    // The core is the side of higher degree. By density it would be a star's
    // leaves.
    const plain_split& counts = beliefs.expected_counts();
    const split_shape shape = counts.shape();
    const bool swapped = !shape.core_is_richer();
    for (vertex_id v = 0; v < n; ++v)
    {
        const double q = beliefs.probability(v);
        fit.probabilities[v]
            = swapped && links.graph().degree(v) != 0 ? 1 - q : q;
        fit.in_core[v] = fit.probabilities[v] > 0.5;
    }
    static_cast<block_likelihood_result&>(result)
        = likelihood_of(links, fit.in_core);
    result.layers = probabilities_of(counts, swapped);
    result.core_fraction
        = (swapped ? shape.periphery_size : shape.core_size) / n;
    result.evidence = beliefs.evidence();
    result.judgement = judge_split(links, fit.in_core);
    result.verdict = verdict_of(result.judgement);
    return fit;
}

// The price of one split's parameters.
inline double margin_of(const linked_pairs& links)
{
    return std::log(links.linked_vertices + 1.0);
}

// The best of the fits so far, and what is kept of the others.
struct fit_contest
{
    struct loser
    {
        core_judgement judgement;
        std::vector<bool> in_core;
    };

    fitted_blocks best;
    std::vector<loser> losers;
    // Whether no fit was ended by options.max_sweeps.
    bool converged = best.result.converged;

    template <class = void>
    void offer(fitted_blocks other, const linked_pairs& links)
    {
        converged = converged && other.result.converged;
        if (is_better(other.result.judgement, best.result.judgement,
                margin_of(links)))
            std::swap(best, other);
        losers.push_back({other.result.judgement, std::move(other.in_core)});
    }
};

enum class try_hubs
{
    // For the caller's own start, which may aim at one core of several.
    if_no_core,
    always
};

template <class = void>
fit_contest fit_blocks(const linked_pairs& links,
    const std::vector<bool>& start, const run_context& context,
    try_hubs policy = try_hubs::always)
{
    const bool can_fit = splits_linked(links, start);
    fit_contest fits{
        can_fit ? fit_from(links, start, 0, context) : unfitted(links, start),
        {}};
    fitted_blocks& best = fits.best;
    bool passed_over_a_split = false;
    const auto try_from = [&](const std::vector<bool>& first, double doubt)
    {
        fitted_blocks other = fit_from(links, first, doubt, context);
        passed_over_a_split
            |= other.result.verdict == block_model_verdict::split_by_degree;
        fits.offer(std::move(other), links);
    };

    // A start with a probability of 1, such as a clique, admits nobody else. So
    // one that holds is tried again as if a tenth of it might be misplaced.
    if (can_fit && best.in_core == start)
        try_from(start, 0.1);

    const bool has_core = best.result.judgement.has_core();
    const bool is_proper
        = std::find(start.begin(), start.end(), false) != start.end()
        && std::find(start.begin(), start.end(), true) != start.end();
    if (policy == try_hubs::always || (is_proper && !has_core))
    {
        const std::vector<bool> hubs = likeliest_hubs(links);
        if (splits_linked(links, hubs)
            && !(has_core && are_much_the_same(hubs, best.in_core)))
            try_from(hubs, 0);
    }

    block_model_result& result = best.result;
    for (vertex_id v = 0; v < start.size(); ++v)
    {
        result.start_size += start[v];
        result.start_kept += start[v] && best.in_core[v];
    }
    if (passed_over_a_split && best.in_core == start
        && result.verdict == block_model_verdict::core)
        result.verdict = block_model_verdict::start_restored;
    return fits;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
