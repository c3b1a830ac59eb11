// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checks the chain's verdict against what the chain cannot see for itself.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_CHECK_SEQUENCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_CHECK_SEQUENCE_HPP

#include <boost/graph/core_periphery/detail/assessment/assess.hpp>
#include <boost/graph/core_periphery/detail/sequence/timeline.hpp>
#include <boost/graph/core_periphery/lasting_core.hpp>
#include <boost/graph/core_periphery/sequence_result.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

inline bool is_other_structure(const core_judgement& judged)
{
    return judged.kind == core_kind::cluster
        || judged.kind == core_kind::two_sided;
}

template <class = void>
core_judgement assess_alone(
    const shared_storage& storage, const run_context& context)
{
    return cp_detail::assess(pairs_of_graph(storage), context).result;
}

// Of equally full ones, that with the most uneven degrees.
template <class = void>
const stacked_layer& fullest_snapshot(const layer_stack& stack)
{
    std::vector<std::pair<std::size_t, double>> fullness;
    for (const stacked_layer& layer : stack.layers())
    {
        const compact_graph& g = layer.graph();
        fullness.emplace_back(g.arcs(), 0);
        for (vertex_id v = 0; v < g.size(); ++v)
            fullness.back().second += double(g.degree(v)) * g.degree(v);
    }
    return stack.layers()[static_cast<std::size_t>(
        std::max_element(fullness.begin(), fullness.end()) - fullness.begin())];
}

// Counts each pair once: in all snapshots together or, should the core move, in
// the fullest. Only as layers do the snapshots still show who was missing.
template <class = void>
core_judgement assess_distinct_pairs(const layer_stack& stack,
    const timeline& line, const shared_storage& whole,
    const run_context& context)
{
    const bool lacks_vertices = std::any_of(line.begin(), line.end(),
        [](const timeline_snapshot& s) { return s.presence_of_silent < 1; });
    const core_judgement together = lacks_vertices
        ? cp_detail::assess(pairs_of_layers(stack, context), context).result
        : cp_detail::assess_alone(whole, context);
    if (together.has_core())
        return together;
    const core_judgement alone = cp_detail::assess_alone(
        cp_detail::fullest_snapshot(stack).storage, context);
    return alone.has_core() ? alone : together;
}

// The chain would find a core in any random graph that is shown often enough.
// So its word is not taken if over a fifth of the edges repeat a pair, nor if
// it rests on repeats.
template <class = void>
core_judgement checked_judgement(const layer_stack& stack, const timeline& line,
    const sequence_result& fit, bool rests_on_repeats,
    const run_context& context)
{
    const shared_storage whole = share(stack.flatten(context));
    std::size_t arcs = 0;
    for (const timeline_snapshot& snapshot : line)
        arcs += snapshot.graph->arcs();
    const core_judgement& chained = fit.judgement;
    if (rests_on_repeats || 4 * arcs > 5 * whole->graph().arcs())
    {
        core_judgement judged
            = cp_detail::assess_distinct_pairs(stack, line, whole, context);
        if (judged.has_core() && !chained.has_core())
            return chained;
        if (judged.has_core())
            judged.block_size = chained.block_size;
        return judged;
    }
    if (!chained.has_core())
        return chained;

    // A clump in space, or two sides in sparse snapshots, show only where all
    // the edges of the lasting core are seen.
    lasting_core lasting;
    for (std::size_t t = 0; t < line.size(); ++t)
        lasting.add(fit.snapshots[t].core_indices, line[t].graph->arcs() / 2);
    std::vector<bool> in_core(stack.size());
    for (vertex_id v = 0; v < stack.size(); ++v)
        in_core[v] = lasting.contains(v);
    const core_judgement of_all = cp_detail::judge_split(
        pairs_of_graph(whole), in_core, sharpness_test::skip);
    return is_other_structure(of_all) ? of_all : chained;
}

// Whether a snapshot's own counts make its core a cluster or one of two sides.
template <class = void>
bool contradicts_core(
    const timeline_snapshot& snapshot, const stacked_layer& layer)
{
    std::vector<bool> in_core(snapshot.probabilities.size());
    for (vertex_id v = 0; v < in_core.size(); ++v)
        in_core[v] = snapshot.probabilities[v] > 0.5;
    return is_other_structure(cp_detail::judge(cp_detail::count_split(
        pairs_of_graph(layer.storage), in_core, among::linked)));
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
