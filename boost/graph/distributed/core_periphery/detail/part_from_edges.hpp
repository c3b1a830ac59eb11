// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Builds the parts of a graph from edges that may lie on any process.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_FROM_EDGES_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_FROM_EDGES_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_numbering.hpp>

#include <cstdint>
#include <deque>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

struct key_pair
{
    std::uint64_t first;
    std::uint64_t second;
};

// Edges in no particular order, in 8 bytes each where their keys allow.
class edge_bag
{
public:
    std::size_t size() const { return m_narrow.size() + m_wide.size(); }
    bool empty() const { return m_narrow.empty() && m_wide.empty(); }

    key_pair operator[](std::size_t i) const
    {
        return i < m_narrow.size() ? widen(m_narrow[i])
                                   : m_wide[i - m_narrow.size()];
    }

    void push(std::uint64_t u, std::uint64_t v)
    {
        if ((u | v) >> 32 == 0)
            m_narrow.push_back(
                {static_cast<vertex_id>(u), static_cast<vertex_id>(v)});
        else
            m_wide.push_back({u, v});
    }

    key_pair pop()
    {
        return m_narrow.empty() ? pop(m_wide) : widen(pop(m_narrow));
    }

    template <class Take>
    void for_each(const Take& take) const
    {
        for (const vertex_pair& e : m_narrow)
            take(widen(e));
        for (const key_pair& e : m_wide)
            take(e);
    }

private:
    struct vertex_pair
    {
        vertex_id first;
        vertex_id second;
    };

    static key_pair widen(vertex_pair e) { return {e.first, e.second}; }

    template <class Pair>
    static Pair pop(std::deque<Pair>& pairs)
    {
        const Pair e = pairs.front();
        pairs.pop_front();
        return e;
    }

    std::deque<vertex_pair> m_narrow;
    std::deque<key_pair> m_wide;
};

// The edges that have an end on one process.
struct own_edges
{
    edge_bag inner;
    // The own end first.
    edge_bag crossing;
};

// Sends each edge to the owners of its ends, freeing it as it goes.
inline own_edges route_edges(
    process_team& team, const key_ranges& ranges, edge_bag edges)
{
    own_edges own;
    const auto keep = [&](std::size_t, key_pair e)
    {
        (ranges.owner(e.second) == team.rank() ? own.inner : own.crossing)
            .push(e.first, e.second);
    };
    mail<key_pair> outbox(team.size());
    do
    {
        for (std::size_t i = 0; i < 32768 && !edges.empty(); ++i)
        {
            const key_pair e = edges.pop();
            const std::size_t p = ranges.owner(e.first);
            const std::size_t q = ranges.owner(e.second);
            outbox[p].push_back(e);
            if (q != p)
                outbox[q].push_back({e.second, e.first});
        }
    } while (team.exchange(outbox, keep));
    return own;
}

// Rows that may still hold repeats.
inline compact_graph arrange_rows(const graph_part& part,
    const own_edges& edges, const part_numbering& number,
    const run_context& context)
{
    const auto for_each_arc = [&](auto take)
    {
        edges.inner.for_each(
            [&](key_pair e)
            {
                const vertex_id u = number(e.first);
                const vertex_id v = number(e.second);
                take(u, v);
                take(v, u);
            });
        edges.crossing.for_each(
            [&](key_pair e) { take(number(e.first), number(e.second)); });
    };
    return arrange_arcs(part.size(), part.width(), for_each_arc, context);
}

struct keyed_part
{
    graph_part part;
    // Those of the own vertices, rising.
    buffer<std::uint64_t> keys;
};

// The vertices are the ends of the edges and, on each process, the first
// `declared` keys of its range.
inline keyed_part part_from_edges(process_team& team, const key_ranges& ranges,
    edge_bag edges, std::size_t declared, const run_context& context)
{
    own_edges own = route_edges(team, ranges, std::move(edges));
    part_numbering number(
        ranges, declared + 2 * (own.inner.size() + own.crossing.size()));
    for (std::size_t i = 0; i < declared; ++i)
        number.add(ranges.first[team.rank()] + i);
    for (const edge_bag* bag : {&own.inner, &own.crossing})
        bag->for_each(
            [&](key_pair e)
            {
                number.add(e.first);
                number.add(e.second);
            });
    graph_part part = number.close(team, context);
    part.rows = arrange_rows(part, own, number, context);
    own = own_edges();
    simplify_rows(part.rows, part.width(), context);
    buffer<std::uint64_t> keys = number.connect(part);
    return {std::move(part), std::move(keys)};
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
