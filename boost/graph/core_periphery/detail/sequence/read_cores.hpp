// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From the fitted chains to each snapshot's core.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_READ_CORES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_READ_CORES_HPP

#include <boost/graph/core_periphery/detail/sequence/role_chains.hpp>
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

// The vertices of the sequence in a core, each with its probability.
using likely_members = std::vector<std::pair<vertex_id, double>>;

// Leaves the final probabilities in the timeline. A snapshot without edges has
// no core, and a gap is searched only if the core holds one of its ends.
template <class = void>
std::vector<likely_members> members_by_snapshot(
    const layer_stack& stack, timeline& line, const role_chances& chances)
{
    std::vector<likely_members> cores(line.size());
    for (std::size_t t = 0; t < line.size(); ++t)
    {
        const auto gaps = cp_detail::gaps_from(line, t, chances);
        for (vertex_id v = 0; v < line[t].entries.size(); ++v)
        {
            const auto offer = [&](std::size_t when, double probability)
            {
                if (probability > 0.5 && line[when].graph->arcs() != 0)
                    cores[when].emplace_back(
                        stack.layers()[t].shared[v], probability);
            };
            const timeline_entry& entry = line[t].entries[v];
            const auto own = static_cast<float>(probability_of(entry));
            line[t].probabilities[v] = line[t].graph->arcs() != 0 ? own : 0;
            offer(t, own);
            if (!entry.departs()
                && (own > 0.5 || probability_of(next_entry(line, entry)) > 0.5))
                cp_detail::for_each_silence(
                    line, chances, t, gaps, entry, offer);
        }
        std::sort(cores[t].begin(), cores[t].end());
    }
    return cores;
}

// core_indices receives the sequence's own numbers, for the front to translate.
template <class = void>
snapshot_result describe_snapshot(
    const timeline_snapshot& snapshot, const likely_members& core)
{
    snapshot_result result;
    result.present = static_cast<std::size_t>(snapshot.present);
    for (const auto& member : core)
    {
        result.core_indices.push_back(member.first);
        result.core_probabilities.push_back(member.second);
    }
    const auto is_member
        = [&](vertex_id v) { return snapshot.probabilities[v] > 0.5; };
    std::size_t arcs = 0;
    for (vertex_id v = 0; v < snapshot.graph->size(); ++v)
        if (is_member(v))
            arcs += cp_detail::count_neighbours(*snapshot.graph, v, is_member);
    result.core_size = core.size();
    result.core_edges = arcs / 2;
    result.core_density = density(core.size(), arcs / 2);
    return result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
