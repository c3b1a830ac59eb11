// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Puts a fitted sequence to the tests by which every core is judged.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_JUDGE_SEQUENCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_JUDGE_SEQUENCE_HPP

#include <boost/graph/core_periphery/detail/block_model/two_blocks.hpp>
#include <boost/graph/core_periphery/detail/sequence/link_chances.hpp>

#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// One snapshot is often too sparse to show whether degrees fall into two
// classes, so each vertex's edges are summed over the time, and compared with
// what its roles predict.
template <class = void>
void judge_degrees(const layer_stack& stack, const timeline& line,
    const std::vector<plain_table>& counts, const link_chances& links,
    core_judgement& judged)
{
    // A snapshot's mean degree in the periphery, and what the core adds to it.
    std::vector<double> least(line.size()), extra(line.size());
    std::vector<double> least_before(line.size() + 1, 0);
    for (std::size_t t = 0; t < line.size(); ++t)
    {
        const double core = counts[t].sizes[0], rest = counts[t].sizes[1];
        least[t] = core * links.chance(t, 1) + rest * links.chance(t, 0);
        extra[t]
            = core * links.chance(t, 2) + rest * links.chance(t, 1) - least[t];
        least_before[t + 1]
            = least_before[t] + line[t].presence_of_silent * least[t];
    }

    double vertices = 0, squares = 0, variance = 0;
    for (vertex_id v = 0; v < stack.size(); ++v)
    {
        const membership_range span = presence_of(stack, v);
        if (span.first == span.last)
            continue;
        double degree = 0;
        double expected = least_before[span.last[-1].layer + 1]
            - least_before[span.first->layer];
        for (const membership& m : span)
        {
            const double links_here = line[m.layer].graph->degree(m.local);
            degree += links_here;
            // Given that it has an edge, so as to stand for its silences too.
            const double in_core = least[m.layer] + extra[m.layer];
            if (links_here != 0)
                expected
                    += (1 - line[m.layer].presence_of_silent) * least[m.layer]
                    + line[m.layer].probabilities[m.local] * extra[m.layer]
                        / -std::expm1(-(std::max)(in_core, 1e-9));
        }
        vertices += 1;
        squares += (degree - expected) * (degree - expected);
        variance += expected;
    }
    judged.dispersion = squares / variance;
    judged.sharpness = sharpness_by_spread(judged.dispersion, vertices);
}

// The shape is that of the mean snapshot, and the gains are of all together.
// This takes each snapshot for fresh evidence.
template <class = void>
core_judgement judge_chain(const layer_stack& stack, const timeline& line,
    const plain_split& snapshots, const link_chances& links, double evidence,
    double cost_of_roles)
{
    const plain_table all = snapshots.pooled();
    core_judgement judged = cp_detail::judge(
        plain_split{snapshots.core_size, snapshots.periphery_size, {all}});
    judged.block_size
        = static_cast<std::size_t>(std::lround(snapshots.core_size));

    // Schwarz's criterion, for two more odds and the chain's three chances.
    const double present = snapshots.shape().layers
        * (snapshots.core_size + snapshots.periphery_size);
    const double cost_of_chances = 5 * std::log(present) / 2;
    judged.gain = evidence - cost_of_chances;
    judged.gain_beyond_degrees = plain_links<>::likelihood_beyond_degrees(all)
        - cost_of_roles - cost_of_chances;
    if (judged.gain <= 0)
        judged.kind = core_kind::none;
    if (judged.has_core())
    {
        cp_detail::judge_degrees(stack, line, snapshots.layers, links, judged);
        judged.kind = judged.sharpness > 0 || judged.gain_beyond_degrees > 0
            ? core_kind::core
            : core_kind::gradient;
    }
    return judged;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
