// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The snapshots of a sequence, with each vertex's entries in them linked up.
//
// A vertex is present from its first edge to its last. Where it is present but
// a snapshot does not list it, nothing is stored, so that memory follows the
// snapshots' total size and not vertices times snapshots.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_TIMELINE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_TIMELINE_HPP

#include <boost/graph/core_periphery/detail/block_model/absence.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// One vertex in one snapshot that lists it.
struct timeline_entry
{
    // The vertex's next entry, unless it departs here.
    membership next{no_vertex, 0};
    // Factors of the odds that it is in the core: from the snapshots before
    // this one, from this one, and from those after it.
    float before = 1;
    float now = 1;
    float after = 1;
    bool is_present = false;
    bool arrives = false;

    bool departs() const { return next.layer == no_vertex; }
    double odds_so_far() const { return double(before) * now; }
    double odds_from_here() const { return double(now) * after; }
};

struct timeline_snapshot
{
    const compact_graph* graph = nullptr;
    // Both by the snapshot's own vertex numbers.
    std::vector<timeline_entry> entries;
    buffer<float> probabilities;

    // These two include the vertices that have no entry here.
    double present = 0;
    double expected_core = 0;
    // Below 1 if some of those without an edge here seem to be missing.
    double presence_of_silent = 1;
    // The factor `now` of each present vertex that has no edge here.
    double silence = 1;
    // The most steps from here to a vertex's next entry.
    std::size_t reach = 0;
};

using timeline = std::vector<timeline_snapshot>;

inline const timeline_entry& next_entry(
    const timeline& line, const timeline_entry& entry)
{
    return line[entry.next.layer].entries[entry.next.local];
}

// The entries of v from its first edge to its last.
inline membership_range presence_of(const layer_stack& stack, vertex_id v)
{
    const auto is_silent = [&](const membership& m)
    { return stack.layers()[m.layer].graph().degree(m.local) == 0; };
    membership_range span = stack.memberships(v);
    while (span.first != span.last && is_silent(*span.first))
        ++span.first;
    while (span.first != span.last && is_silent(span.last[-1]))
        --span.last;
    return span;
}

// Vertices can also be missing between two of their edges.
template <class = void>
void note_absences(const layer_stack& stack, timeline& line)
{
    std::vector<double> linked_before(1, 0);
    for (const timeline_snapshot& snapshot : line)
        linked_before.push_back(
            linked_before.back() + (snapshot.graph->arcs() != 0 ? 1 : 0));
    const std::vector<double> presence = cp_detail::presence_of_silent(
        stack, [&](std::size_t t) { return line[t].present; },
        [&](vertex_id v)
        {
            const membership_range span = cp_detail::presence_of(stack, v);
            return linked_before[span.last[-1].layer + std::size_t(1)]
                - linked_before[span.first->layer];
        });
    for (std::size_t t = 0; t < presence.size(); ++t)
        line[t].presence_of_silent = presence[t];
}

// Each vertex starts with the probability start(v) wherever it is present.
template <class Start>
timeline make_timeline(const layer_stack& stack, const Start& start)
{
    timeline line(stack.layers().size());
    for (std::size_t t = 0; t < line.size(); ++t)
    {
        line[t].graph = &stack.layers()[t].graph();
        line[t].entries.resize(line[t].graph->size());
        line[t].probabilities.assign(line[t].graph->size(), 0);
    }

    // The totals are first noted as changes from the snapshot before.
    for (vertex_id v = 0; v < stack.size(); ++v)
    {
        const membership_range span = cp_detail::presence_of(stack, v);
        const auto probability = static_cast<float>(start(v));
        for (const membership* m = span.first; m != span.last; ++m)
        {
            timeline_snapshot& here = line[m->layer];
            timeline_entry& entry = here.entries[m->local];
            here.probabilities[m->local] = probability;
            entry.is_present = true;
            entry.arrives = m == span.first;
            if (entry.arrives)
            {
                here.present += 1;
                here.expected_core += probability;
            }
            if (m + 1 != span.last)
            {
                entry.next = m[1];
                here.reach = (std::max)(
                    here.reach, std::size_t(m[1].layer - m->layer));
            }
            else if (m->layer + std::size_t(1) < line.size())
            {
                line[m->layer + 1].present -= 1;
                line[m->layer + 1].expected_core -= probability;
            }
        }
    }
    for (std::size_t t = 1; t < line.size(); ++t)
    {
        line[t].present += line[t - 1].present;
        line[t].expected_core += line[t - 1].expected_core;
    }
    cp_detail::note_absences(stack, line);
    return line;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
