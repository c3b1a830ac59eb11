// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The subgraph on some of the vertices, renumbered, with its rows sorted.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_INDUCED_SUBGRAPH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_INDUCED_SUBGRAPH_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The members' rows with new numbers. Each block of rows has room for all its
// arcs, so that blocks are written independently.
template <class = void>
class renumbered_rows
{
public:
    renumbered_rows(const compact_graph& g, vertex_range members,
        const vertex_id* position, unsigned threads)
        : m_blocks{members.size(), 1024},
          m_start(m_blocks.count() + 1, 0),
          m_degree(members.size())
    {
        // One spare place each, as a row is written before it is filtered.
        for (std::size_t b = 0; b < m_blocks.count(); ++b)
        {
            m_start[b + 1] = m_start[b] + 1;
            for (std::size_t i = m_blocks.first(b); i < m_blocks.last(b); ++i)
                m_start[b + 1] += g.degree(members.first[i]);
        }
        m_targets.resize(m_start.back());
        cp_detail::parallel_for(m_blocks.count(), threads,
            [&](std::size_t b, unsigned)
            { write_block(b, g, members, position); });
    }

    vertex_id degree(std::size_t i) const { return m_degree[i]; }

    // Calls take(i, row) in rising order.
    template <class Take>
    void for_each(const Take& take) const
    {
        for (std::size_t b = 0; b < m_blocks.count(); ++b)
        {
            const vertex_id* first = m_targets.data() + m_start[b];
            for (std::size_t i = m_blocks.first(b); i < m_blocks.last(b); ++i)
            {
                take(static_cast<vertex_id>(i),
                    vertex_range{first, first + m_degree[i]});
                first += m_degree[i];
            }
        }
    }

private:
    void write_block(std::size_t b, const compact_graph& g,
        vertex_range members, const vertex_id* position)
    {
        const std::size_t n = members.size();
        vertex_id* const out = m_targets.data() + m_start[b];
        std::size_t arcs = 0;
        for (std::size_t i = m_blocks.first(b); i < m_blocks.last(b); ++i)
        {
            if (n - i > 16)
            {
                prefetch(&g.offsets[members.first[i + 16]]);
                prefetch(g.row(members.first[i + 8]).first);
                prefetch(g.row(members.first[i + 8]).last);
            }
            const std::size_t before = arcs;
            for (const vertex_id u : g.row(members.first[i]))
            {
                const vertex_id place = position[u];
                out[arcs] = place;
                arcs += place < n;
            }
            m_degree[i] = static_cast<vertex_id>(arcs - before);
        }
    }

    blocks m_blocks;
    std::vector<std::size_t> m_start;
    buffer<vertex_id> m_degree;
    buffer<vertex_id> m_targets;
};

// Writes the rows from first to last of the transpose. next[v] is where row v
// goes on. Arcs are taken in batches, so that their cache misses overlap.
template <class = void>
void transpose_rows(const renumbered_rows<>& rows, vertex_id first,
    vertex_id last, std::size_t* next, vertex_id* targets)
{
    constexpr std::size_t batch = 256;
    vertex_id row[batch];
    vertex_id column[batch];
    std::size_t count = 0;
    const auto flush = [&]
    {
        std::size_t place[batch];
        for (std::size_t a = 0; a < count; ++a)
            place[a] = next[row[a]]++;
        for (std::size_t a = 0; a < count; ++a)
            prefetch(targets + place[a]);
        for (std::size_t a = 0; a < count; ++a)
            targets[place[a]] = column[a];
        count = 0;
    };
    rows.for_each(
        [&](vertex_id i, vertex_range neighbours)
        {
            for (const vertex_id u : neighbours)
            {
                row[count] = u;
                column[count] = i;
                count += u - first < last - first;
                if (count == batch)
                    flush();
            }
        });
    flush();
}

// position[v] is the place of v among the members, or no less than their
// number for any other vertex. Sorted rows make sums over them independent of
// the order in which the edges came.
template <class = void>
compact_graph induced_subgraph(const compact_graph& g, vertex_range members,
    const vertex_id* position, unsigned threads = 1)
{
    const renumbered_rows<> unsorted(g, members, position, threads);
    compact_graph sub;
    sub.offsets.resize(members.size() + 1);
    for (std::size_t i = 0; i < members.size(); ++i)
        sub.offsets[i + 1] = sub.offsets[i] + unsorted.degree(i);
    sub.targets.resize(sub.arcs());

    // The graph is its own transpose, and transposing sorts.
    buffer<std::size_t> next(sub.offsets);
    const auto first_row = [&](std::size_t share)
    {
        return static_cast<vertex_id>(
            std::lower_bound(sub.offsets.begin(), sub.offsets.end(),
                sub.arcs() * share / threads)
            - sub.offsets.begin());
    };
    cp_detail::parallel_for(threads, threads,
        [&](std::size_t share, unsigned)
        {
            cp_detail::transpose_rows(unsorted, first_row(share),
                first_row(share + 1), next.data(), sub.targets.data());
        });
    return sub;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
