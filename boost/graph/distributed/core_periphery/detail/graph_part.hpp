// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One process's part of a simple undirected graph.
//
// Its own vertices come first, and have rows. Their remote neighbours, the
// ghosts, follow grouped by owner. Both sides keep a group in the same order,
// so a message names a vertex by its place in the group.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_GRAPH_PART_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_GRAPH_PART_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/distributed/core_periphery/detail/process_team.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// A value for the vertex at a place in a group of ghosts.
template <class T>
struct placed
{
    vertex_id place;
    T value;
};

struct graph_part
{
    explicit graph_part(process_team& processes)
        : team(&processes),
          starts(processes.size() + 1, 0),
          shared(processes.size())
    {
    }

    process_team* team;
    compact_graph rows;
    // Where each process's vertices start, going round from this process.
    std::vector<vertex_id> starts;
    // For each process, the own vertices that are its ghosts.
    mail<vertex_id> shared;

    vertex_id size() const { return starts[1]; }
    vertex_id width() const { return starts.back(); }

    // The place of a process in starts.
    std::size_t turn_of(std::size_t p) const
    {
        return p >= team->rank() ? p - team->rank()
                                 : p + team->size() - team->rank();
    }

    // Addresses a value to the owner of a ghost.
    template <class T>
    void post(mail<placed<T>>& outbox, vertex_id ghost, T value) const
    {
        const auto start
            = std::upper_bound(starts.begin() + 2, starts.end(), ghost) - 1;
        const std::size_t p
            = team->rank() + static_cast<std::size_t>(start - starts.begin());
        outbox[p < team->size() ? p : p - team->size()].push_back(
            {ghost - *start, value});
    }

    // Delivers what was posted, as take(own vertex, value). Returns whether
    // any process had posted anything.
    template <class T, class Take>
    bool tell_owners(mail<placed<T>>& outbox, const Take& take) const
    {
        return team->exchange(outbox,
            [&](std::size_t p, const placed<T>& item)
            { take(shared[p][item.place], item.value); });
    }

    // Fills the ghosts' entries from their owners'.
    template <class T>
    void share(T* values) const
    {
        mail<T> outbox(team->size());
        std::vector<T*> next(team->size());
        for (std::size_t p = 0; p < team->size(); ++p)
        {
            next[p] = values + starts[turn_of(p)];
            outbox[p].reserve(shared[p].size());
            for (const vertex_id v : shared[p])
                outbox[p].push_back(values[v]);
        }
        team->exchange(outbox, [&](std::size_t p, T x) { *next[p]++ = x; });
    }

    // Calls take(ghost, value(v)) wherever a chosen own vertex v is a ghost.
    // Returns whether that happened on any process.
    template <class Chosen, class Value, class Take>
    bool share_some(
        const Chosen& chosen, const Value& value, const Take& take) const
    {
        using item = placed<decltype(value(0))>;
        mail<item> outbox(team->size());
        for (std::size_t p = 0; p < team->size(); ++p)
            for (vertex_id i = 0; i < shared[p].size(); ++i)
                if (chosen(shared[p][i]))
                    outbox[p].push_back({i, value(shared[p][i])});
        return team->exchange(outbox,
            [&](std::size_t p, const item& x)
            { take(starts[turn_of(p)] + x.place, x.value); });
    }
};

// The subgraph on the vertices that are kept, in their old order. A ghost and
// its owner must agree on that, and so nothing has to be sent.
template <class Keep>
graph_part induced_part(const graph_part& g, const Keep& keep)
{
    graph_part part(*g.team);
    buffer<vertex_id> place(g.width());
    vertex_id count = 0;
    for (std::size_t turn = 0; turn < g.team->size(); ++turn)
    {
        for (vertex_id v = g.starts[turn]; v < g.starts[turn + 1]; ++v)
            place[v] = keep(v) ? count++ : no_vertex;
        part.starts[turn + 1] = count;
    }
    const auto copy_kept = [&](const auto& vertices, auto& out)
    {
        for (const vertex_id v : vertices)
            if (place[v] != no_vertex)
                out.push_back(place[v]);
    };
    for (std::size_t p = 0; p < g.team->size(); ++p)
        copy_kept(g.shared[p], part.shared[p]);
    for (vertex_id v = 0; v < g.size(); ++v)
        if (place[v] != no_vertex)
        {
            copy_kept(g.rows.row(v), part.rows.targets);
            part.rows.offsets.push_back(part.rows.targets.size());
        }
    return part;
}

// The own vertices for which a test holds.
template <class Test>
std::vector<vertex_id> vertices_where(vertex_id size, const Test& test)
{
    std::vector<vertex_id> found;
    for (vertex_id v = 0; v < size; ++v)
        if (test(v))
            found.push_back(v);
    return found;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
