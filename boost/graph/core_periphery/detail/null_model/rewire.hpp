// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Random simple graphs with exactly the degrees of a given one.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_REWIRE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_REWIRE_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/core_periphery/detail/null_model/edge_set.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// No other graph has its degrees exactly if it can be taken apart by removing
// vertices linked to none or to all of the rest.
template <class = void>
bool is_rewirable(const compact_graph& g)
{
    std::vector<vertex_id> degrees(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        degrees[v] = g.degree(v);
    std::sort(degrees.begin(), degrees.end());
    for (std::size_t low = 0, high = degrees.size(); low != high;)
    {
        const std::size_t linked_to_all = degrees.size() - high;
        if (degrees[low] == linked_to_all)
            ++low;
        else if (degrees[high - 1] == linked_to_all + high - low - 1)
            --high;
        else
            return true;
    }
    return false;
}

// Sorted, so that the order in which the edges came changes nothing.
template <class = void>
buffer<sorted_ends> sorted_edges(const compact_graph& g)
{
    buffer<std::size_t> next(g.size());
    std::size_t count = 0;
    for (vertex_id low = 0; low < g.size(); ++low)
    {
        next[low] = count;
        count += cp_detail::count_neighbours(
            g, low, [low](vertex_id u) { return u > low; });
    }
    buffer<sorted_ends> edges(count);
    for (vertex_id high = 0; high < g.size(); ++high)
        for (const vertex_id low : g.row(high))
            if (low < high)
                edges[next[low]++] = {low, high};
    return edges;
}

// Swaps the ends of random pairs of edges. Refused swaps count as steps too,
// which makes the walk reversible and all graphs equally likely in the end.
template <class EdgeSet>
class edge_swaps
{
public:
    edge_swaps(vertex_id vertices, buffer<sorted_ends>& edges)
        : m_edges(edges), m_linked(vertices, edges.size())
    {
        for (std::size_t i = 0; i < edges.size(); ++i)
        {
            if (i + 2 * ahead < edges.size())
                m_linked.expect(edges[i + 2 * ahead]);
            m_linked.insert(edges[i]);
        }
    }

    // A step is drawn well before it is taken, so that the cache misses of many
    // overlap: first those of its edges, and then those of their buckets.
    void walk(std::uint64_t seed, const run_context& context)
    {
        // Five for each edge, rounded up to a multiple of 32.
        const std::uint64_t steps
            = (5 * std::uint64_t(m_edges.size()) + 31) / 32 * 32;
        if (steps == 0)
            return;
        proposal drawn[ahead];
        for (std::uint64_t step = 0; step < ahead; ++step)
            drawn[step] = draw(seed, step);
        for (std::uint64_t step = 0; step < steps; ++step)
        {
            if (step % 65536 == 0)
                context.report("rewiring", step, steps);
            expect(drawn[(step + ahead / 2) % ahead]);
            attempt(drawn[step % ahead]);
            drawn[step % ahead] = draw(seed, step + ahead);
        }
    }

private:
    static constexpr std::size_t ahead = 32;

    struct proposal
    {
        sorted_ends* first;
        sorted_ends* second;
        // All ones if the low ends go together, and else 0. A branch on it
        // would be mispredicted half of the time.
        vertex_id crossed;

        // The new edge at one end of the first.
        sorted_ends at_low() const
        {
            return sorted_ends::of(first->low, second->high ^ turn());
        }
        sorted_ends at_high() const
        {
            return sorted_ends::of(first->high, second->low ^ turn());
        }
        vertex_id turn() const
        {
            return crossed & (second->low ^ second->high);
        }
    };

    proposal draw(std::uint64_t seed, std::uint64_t step) const
    {
        const std::uint64_t a = random_at(seed, 2 * step);
        const std::uint64_t b = random_at(seed, 2 * step + 1);
        const proposal p{m_edges.data() + a % m_edges.size(),
            m_edges.data() + b / 2 % m_edges.size(), 0 - vertex_id(b % 2)};
        cp_detail::prefetch(p.first);
        cp_detail::prefetch(p.second);
        return p;
    }

    BOOST_FORCEINLINE void expect(const proposal& p) const
    {
        m_linked.expect(*p.first);
        m_linked.expect(*p.second);
        m_linked.expect(p.at_low());
        m_linked.expect(p.at_high());
    }

    bool is_new(sorted_ends e) const
    {
        return e.low != e.high && !m_linked.contains(e);
    }

    void attempt(const proposal& p)
    {
        const sorted_ends one = p.at_low(), other = p.at_high();
        if (!is_new(one) || !is_new(other))
            return;
        m_linked.erase(*p.first);
        m_linked.erase(*p.second);
        m_linked.insert(*p.first = one);
        m_linked.insert(*p.second = other);
    }

    buffer<sorted_ends>& m_edges;
    EdgeSet m_linked;
};

template <class = void>
compact_graph rewire(
    const compact_graph& g, std::uint64_t seed, const run_context& context)
{
    buffer<sorted_ends> edges = cp_detail::sorted_edges(g);
    if (dense_edge_set<>::suits(g.size(), edges.size()))
        edge_swaps<dense_edge_set<>>(g.size(), edges).walk(seed, context);
    else
        edge_swaps<sparse_edge_set<>>(g.size(), edges).walk(seed, context);
    const auto for_each_edge = [&](auto take)
    {
        for (const sorted_ends e : edges)
            take(e.low, e.high);
    };
    return cp_detail::graph_from_pairs(g.size(), for_each_edge, context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
