// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer, from top to bottom: the block model is fitted from several
// starts, the judge chooses among the fits, and tiers are drawn round the core.
// Nothing in it depends on the numbering of the vertices.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_ASSESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_ASSESS_HPP

#include <boost/graph/core_periphery/detail/assessment/invariant_starts.hpp>
#include <boost/graph/core_periphery/detail/assessment/quick_fits.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct assessed_core
{
    assessment_result result;
    std::vector<bool> in_core;
};

struct assessed_tiers
{
    assessed_core core;
    found_tiers tiers;
};

// The best other core that is strong enough to have overturned a lesser kind.
// Its indices are the kernels' own numbers, for the front to translate.
template <class = void>
runner_up_result runner_up_of(const fit_contest& fits, double margin)
{
    const fit_contest::loser* second = nullptr;
    for (const fit_contest::loser& fit : fits.losers)
        if (fit.judgement.has_core() && fit.judgement.gain > margin
            && cp_detail::are_different(fit.in_core, fits.best.in_core)
            && (!second || is_better(fit.judgement, second->judgement, margin)))
            second = &fit;
    runner_up_result found;
    if (!second)
        return found;
    static_cast<core_judgement&>(found) = second->judgement;
    for (std::size_t v = 0; v < second->in_core.size(); ++v)
        if (second->in_core[v])
            found.core_indices.push_back(v);
    return found;
}

// Two sides or communities of equal degree are invisible from the other starts.
template <class Fit>
void try_search_splits(
    fit_contest& fits, const linked_pairs& links, const Fit& fit)
{
    if (fits.best.result.judgement.kind != core_kind::none)
        return;
    const search_splits splits = cp_detail::split_by_search(links);
    for (const std::vector<bool>* first : {&splits.odd, &splits.early})
        if (cp_detail::splits_linked(links, *first))
            fits.offer(fit(*first), links);
}

// A fit can drift away from such a start, so it is a candidate as it is.
template <class = void>
bool is_nearly_a_clique(
    const linked_pairs& links, const std::vector<bool>& start)
{
    core_periphery_result dense;
    measure_core(links.graph(), start, dense);
    return dense.core_density >= 0.9;
}

template <class = void>
fit_contest fit_in_full(const linked_pairs& links,
    const std::vector<bool>& start, const run_context& context)
{
    fit_contest fits = cp_detail::fit_blocks(links, start, context);
    if (cp_detail::is_nearly_a_clique(links, start))
        fits.offer(unfitted(links, start), links);
    cp_detail::try_search_splits(fits, links,
        [&](const std::vector<bool>& first)
        { return cp_detail::fit_from(links, first, 0.1, context); });
    return fits;
}

// Belief propagation takes hundreds of passes over the edges where there is
// least to find. So the mover fits each start, and only a winning core is
// polished.
template <class = void>
fit_contest fit_quickly(const linked_pairs& links,
    const std::vector<bool>& start, const run_context& context)
{
    const auto fit = [&](const std::vector<bool>& first)
    { return cp_detail::fit_roughly(links, first, context); };
    fit_contest fits{cp_detail::is_nearly_a_clique(links, start)
            ? cp_detail::judged_fit(links, start, true)
            : fit(start),
        {}};
    fits.offer(fit(cp_detail::likeliest_hubs(links)), links);
    cp_detail::try_search_splits(fits, links, fit);
    if (fits.best.result.judgement.has_core())
        cp_detail::polish(fits, links, context);
    return fits;
}

template <class = void>
assessed_core assess(const linked_pairs& links, const run_context& context)
{
    const std::vector<bool> start
        = cp_detail::whole_mcc_degree_core(links, context);
    fit_contest fits = !links.stack && is_large(links.graph())
        ? cp_detail::fit_quickly(links, start, context)
        : cp_detail::fit_in_full(links, start, context);
    assessed_core found;
    static_cast<core_judgement&>(found.result) = fits.best.result.judgement;
    found.result.converged = fits.converged;
    found.result.runner_up = cp_detail::runner_up_of(fits, margin_of(links));
    found.in_core = found.result.has_core() ? std::move(fits.best.in_core)
                                            : std::vector<bool>(start.size());
    measure_core(links.graph(), found.in_core, found.result);
    return found;
}

// Tiers whose first few are the core, so that the answer agrees with itself.
// They ignore the core if it is not both richer and denser than the rest, or if
// ending where it ends takes more tiers and a longer description. Without a
// core there is one tier.
template <class = void>
found_tiers tiers_round(const linked_pairs& links, const assessed_core& core,
    const run_context& context)
{
    const plain_links<> model{&links.graph()};
    if (!core.result.has_core())
        return cp_detail::describe_tiers(model, cp_detail::one_tier(model));
    auto start = cp_detail::closed_core(model, core.in_core);
    if (context.options().max_tiers < 2
        || !cp_detail::is_nested<plain_links<>>(start.table))
        return cp_detail::find_tiers(model, context);

    found_tiers round = cp_detail::find_tiers(model, std::move(start), context);
    if (round.result.capped || round.result.tiers.size() == 2)
        return round;
    found_tiers plain = cp_detail::find_tiers(model, context);
    const bool is_better = plain.result.gain > round.result.gain
        && plain.result.tiers.size() < round.result.tiers.size();
    return is_better ? std::move(plain) : std::move(round);
}

template <class = void>
assessed_tiers assess_with_tiers(
    const linked_pairs& links, const run_context& context)
{
    assessed_tiers found{cp_detail::assess(links, context), {}};
    found.tiers = cp_detail::tiers_round(links, found.core, context);
    return found;
}

// How many of the first tiers are the core; 0 if no number of them is.
template <class = void>
std::size_t count_core_tiers(
    const std::vector<bool>& in_core, const std::vector<vertex_id>& tier)
{
    vertex_id count = 0;
    for (std::size_t v = 0; v < tier.size(); ++v)
        if (in_core[v] && tier[v] >= count)
            count = tier[v] + 1;
    for (std::size_t v = 0; v < tier.size(); ++v)
        if (!in_core[v] && tier[v] < count)
            return 0;
    return count;
}

// Whether the assessment would object to a core that another method has found.
// In a small graph a clump touches much of the rest, though fewer than chance
// would have it. There the assessment itself is quick, and is asked.
template <class = void>
core_judgement screen(const linked_pairs& links,
    const std::vector<bool>& in_core, const run_context& context)
{
    const core_judgement judged
        = cp_detail::judge_split(links, in_core, sharpness_test::skip);
    if (!judged.has_core() || links.graph().arcs() > 10000)
        return judged;
    const split_survey seen = cp_detail::survey(links, in_core);
    if (seen.touched >= seen.touched_by_chance)
        return judged;
    const core_judgement best = cp_detail::assess(links, context).result;
    return best.kind == core_kind::cluster ? best : judged;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
