// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Fits of two blocks for large graphs: by the mover, and a short polish.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_QUICK_FITS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_QUICK_FITS_HPP

#include <boost/graph/core_periphery/detail/block_model/fit_blocks.hpp>
#include <boost/graph/core_periphery/detail/blocks/find_tiers.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Up to this size, the full fits take about a second at worst.
inline bool is_large(const compact_graph& g)
{
    return g.arcs() > std::size_t(1) << 18;
}

// Whether they share under half of the vertices that are in either.
template <class = void>
bool are_different(
    const std::vector<bool>& first, const std::vector<bool>& second)
{
    std::size_t both = 0, either = 0;
    for (std::size_t v = 0; v < first.size(); ++v)
    {
        both += first[v] && second[v];
        either += first[v] || second[v];
    }
    return 2 * both < either;
}

// Only the core, its judgement and whether it converged are filled.
template <class = void>
fitted_blocks judged_fit(
    const linked_pairs& links, std::vector<bool> in_core, bool converged)
{
    fitted_blocks fit{{}, std::move(in_core), {}};
    fit.result.judgement = cp_detail::judge_split(links, fit.in_core);
    fit.result.converged = converged;
    return fit;
}

template <class = void>
fitted_blocks fit_roughly(const linked_pairs& links, std::vector<bool> in_core,
    const run_context& context)
{
    if (!cp_detail::splits_linked(links, in_core))
        return cp_detail::judged_fit(links, std::move(in_core), true);
    const plain_links<> model{&links.graph(), false};
    nested_blocks<plain_links<>> start, best;
    for (const bool is_member : in_core)
        start.block.push_back(is_member ? 0 : 1);
    cp_detail::settle(model, std::move(start), 2, best, context);
    const vertex_id richer
        = cp_detail::mean_degree_of<plain_links<>>(best.table, 0)
            < cp_detail::mean_degree_of<plain_links<>>(best.table, 1)
        ? 1
        : 0;
    for (vertex_id v = 0; v < in_core.size(); ++v)
        in_core[v] = best.block[v] == richer && links.graph().degree(v) != 0;
    return cp_detail::judged_fit(links, std::move(in_core), best.converged);
}

// Belief propagation weighs the doubtful vertices, which the mover cannot. It
// ends when they hardly move on average, and counts unless it loses the core.
template <class = void>
void polish(
    fit_contest& fits, const linked_pairs& links, const run_context& context)
{
    belief_propagation<> beliefs(links, fits.best.in_core, 0, context);
    bool is_settled = false;
    for (std::size_t sweep = 0;
         !is_settled && sweep < context.options().max_sweeps; ++sweep)
    {
        context.report("fitting the block model", sweep, 0);
        beliefs.sweep(false);
        is_settled = beliefs.mean_change() < 1e-4;
    }
    std::vector<bool> in_core(fits.best.in_core.size());
    for (vertex_id v = 0; v < in_core.size(); ++v)
        in_core[v] = beliefs.probability(v) > 0.5;
    fits.converged = fits.converged && is_settled;
    if (in_core == fits.best.in_core)
        return;
    fitted_blocks fit
        = cp_detail::judged_fit(links, std::move(in_core), is_settled);
    if (fit.result.judgement.has_core()
        && !cp_detail::are_different(fit.in_core, fits.best.in_core))
        fits.best = std::move(fit);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
