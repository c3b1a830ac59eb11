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
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

inline std::vector<vertex_id> vertices_below(vertex_id size)
{
    std::vector<vertex_id> all(size);
    std::iota(all.begin(), all.end(), vertex_id(0));
    return all;
}

// Keeps their order, and has no branch that depends on the test.
template <class Test>
void drop_vertices(std::vector<vertex_id>& vertices, const Test& test)
{
    std::size_t kept = 0;
    for (const vertex_id v : vertices)
    {
        vertices[kept] = v;
        kept += !test(v);
    }
    vertices.resize(kept);
}

// The vertices below size for which a test holds.
template <class Test>
std::vector<vertex_id> vertices_where(vertex_id size, const Test& test)
{
    std::vector<vertex_id> found = vertices_below(size);
    dist::drop_vertices(found, [&](vertex_id v) { return !test(v); });
    found.shrink_to_fit();
    return found;
}

// A value for the vertex at a place in a group of ghosts.
template <class T>
struct placed
{
    placed() = default;
    // For emplace_back, which is much faster here than copying a temporary.
    placed(vertex_id at, T what) : place(at), value(what) { }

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

    // Between a process and its place in starts.
    std::size_t turn_of(std::size_t p) const
    {
        return p >= team->rank() ? p - team->rank()
                                 : p + team->size() - team->rank();
    }
    std::size_t process_at(std::size_t turn) const
    {
        const std::size_t p = team->rank() + turn;
        return p < team->size() ? p : p - team->size();
    }

    // Addresses a value to the owner of a ghost.
    template <class T>
    void post(mail<placed<T>>& outbox, vertex_id ghost, T value) const
    {
        const auto start
            = std::upper_bound(starts.begin() + 2, starts.end(), ghost) - 1;
        outbox[process_at(static_cast<std::size_t>(start - starts.begin()))]
            .emplace_back(ghost - *start, value);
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
                    outbox[p].emplace_back(i, value(shared[p][i]));
        return team->exchange(outbox,
            [&](std::size_t p, const item& x)
            { take(starts[turn_of(p)] + x.place, x.value); });
    }
};

// Gives each arc from v to u the target change(v, u, table[u]), and drops it if
// that is no_vertex.
template <class Change>
void change_arcs(compact_graph& g, const vertex_id* table, const Change& change)
{
    constexpr std::size_t ahead = 64;
    vertex_id* const targets = g.targets.data();
    const std::size_t arcs = g.arcs();
    std::size_t kept = 0;
    std::size_t i = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        for (const std::size_t last = g.offsets[v + 1]; i < last; ++i)
        {
            if (i + ahead < arcs)
                prefetch(table + targets[i + ahead]);
            const vertex_id u = change(v, targets[i], table[targets[i]]);
            targets[kept] = u;
            kept += u != no_vertex;
        }
        g.offsets[v + 1] = kept;
    }
    g.targets.resize(kept);
}

// The subgraph on some own vertices and ghosts, which must rise. A ghost and
// its owner must agree on whether it is among them, and so nothing has to be
// sent.
inline graph_part induced_part(
    const graph_part& g, const std::vector<vertex_id>& vertices)
{
    graph_part part(*g.team);
    buffer<vertex_id> place(g.width(), no_vertex);
    for (vertex_id i = 0; i < vertices.size(); ++i)
        place[vertices[i]] = i;
    for (std::size_t turn = 0; turn < g.starts.size(); ++turn)
        part.starts[turn] = static_cast<vertex_id>(
            std::lower_bound(vertices.begin(), vertices.end(), g.starts[turn])
            - vertices.begin());
    part.shared = g.shared;
    for (std::vector<vertex_id>& shared : part.shared)
    {
        for (vertex_id& v : shared)
            v = place[v];
        dist::drop_vertices(shared, [](vertex_id v) { return v == no_vertex; });
    }

    // Whole rows are copied first, since one long loop over their arcs lets the
    // cache misses overlap.
    compact_graph& rows = part.rows;
    rows.offsets.resize(std::size_t(part.size()) + 1);
    for (vertex_id i = 0; i < part.size(); ++i)
        rows.offsets[i + 1] = rows.offsets[i] + g.rows.degree(vertices[i]);
    rows.targets.resize(rows.arcs());
    for (vertex_id i = 0; i < part.size(); ++i)
    {
        const vertex_range row = g.rows.row(vertices[i]);
        std::copy(row.first, row.last, rows.targets.data() + rows.offsets[i]);
    }
    dist::change_arcs(rows, place.data(),
        [](vertex_id, vertex_id, vertex_id to) { return to; });
    return part;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
