// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Builds the parts of a graph from edges that may lie on any process.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_FROM_EDGES_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_FROM_EDGES_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_numbering.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// Sends each edge to the owners of its ends, a round's worth at a time.
template <class Key>
class edge_router
{
public:
    edge_router(process_team& team, const key_ranges& ranges)
        : m_team(team),
          m_ranges(ranges),
          m_quota(team.quota<edge>()),
          m_outbox(team.size() + 1)
    {
    }

    void add(std::uint64_t u, std::uint64_t v)
    {
        const std::size_t p = m_ranges.owner(u);
        const std::size_t q = m_ranges.owner(v);
        // One owner of both ends needs the edge once. Putting its reverse in a
        // spare list is faster than a branch that cannot be predicted.
        std::vector<edge>& forth = m_outbox[p];
        std::vector<edge>& back = m_outbox[q + (q == p) * (m_team.size() - q)];
        forth.emplace_back(u, v);
        back.emplace_back(v, u);
        if (BOOST_UNLIKELY(forth.size() == m_quota || back.size() == m_quota))
            deliver();
    }

    // The edges that have an end here, as blocks of their ends with an own end
    // first. In the even blocks the other end is remote, and in the odd ones
    // not.
    std::vector<buffer<Key>> finish()
    {
        while (deliver())
        {
        }
        m_outbox.clear();
        return std::move(m_blocks);
    }

private:
    struct edge
    {
        edge() = default;
        edge(std::uint64_t u, std::uint64_t v)
            : from(static_cast<Key>(u)), to(static_cast<Key>(v))
        {
        }

        Key from;
        Key to;
    };

    // Returns whether any process had edges to send.
    BOOST_NOINLINE bool deliver()
    {
        const std::size_t most = 2 * m_team.size() * m_quota;
        const auto is_full = [&](const buffer<Key>& block)
        { return block.capacity() - block.size() < most; };
        if (m_blocks.empty()
            || std::any_of(m_blocks.end() - 2, m_blocks.end(), is_full))
            m_blocks.resize(m_blocks.size() + 2);
        buffer<Key>* const block = &m_blocks[m_blocks.size() - 2];
        Key* next[2];
        for (const bool is_inner : {false, true})
        {
            block[is_inner].reserve(4 * most);
            next[is_inner] = block[is_inner].data() + block[is_inner].size();
            block[is_inner].resize(block[is_inner].size() + most);
        }
        const bool any_sent = m_team.exchange(m_outbox,
            [&](std::size_t, edge e)
            {
                Key*& out = next[m_ranges.owner(e.to) == m_team.rank()];
                *out++ = e.from;
                *out++ = e.to;
            });
        for (const bool is_inner : {false, true})
            block[is_inner].resize(static_cast<std::size_t>(
                next[is_inner] - block[is_inner].data()));
        return any_sent;
    }

    process_team& m_team;
    const key_ranges& m_ranges;
    std::size_t m_quota;
    mail<edge> m_outbox;
    std::vector<buffer<Key>> m_blocks;
};

template <class Key, class ForEachEdge>
keyed_part part_with_keys(process_team& team, const key_ranges& ranges,
    const ForEachEdge& for_each_edge, const run_context& context)
{
    edge_router<Key> router(team, ranges);
    for_each_edge([&](std::uint64_t u, std::uint64_t v) { router.add(u, v); });
    std::vector<buffer<Key>> blocks = router.finish();
    keyed_part own = dist::number_keys(team, ranges, blocks, context);
    const auto for_each_arc = [&](auto take)
    {
        for (std::size_t b = 0; b < blocks.size(); ++b)
        {
            const Key* const last = blocks[b].data() + blocks[b].size();
            for (const Key* end = blocks[b].data(); end != last; end += 2)
            {
                const auto u = static_cast<vertex_id>(end[0]);
                const auto v = static_cast<vertex_id>(end[1]);
                take(u, v);
                if (b % 2 == 1)
                    take(v, u);
            }
        }
    };
    graph_part& part = own.part;
    part.rows = cp_detail::arrange_arcs(
        part.size(), part.width(), for_each_arc, context);
    blocks.clear();
    cp_detail::simplify_rows(part.rows, part.width(), context);
    return own;
}

// for_each_edge(f) is called once, and calls f(key, key) for each edge that
// this process has. The vertices are their ends, so a loop can stand for a
// vertex.
template <class ForEachEdge>
keyed_part part_from_edges(process_team& team, const key_ranges& ranges,
    const ForEachEdge& for_each_edge, const run_context& context)
{
    return ranges.have_short_keys() ? dist::part_with_keys<std::uint32_t>(
               team, ranges, for_each_edge, context)
                                    : dist::part_with_keys<std::uint64_t>(
                                        team, ranges, for_each_edge, context);
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
