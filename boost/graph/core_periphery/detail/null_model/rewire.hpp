// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Random simple graphs with exactly the degrees of a given one.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_REWIRE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_REWIRE_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/core_periphery/detail/null_model/edge_set.hpp>

#include <array>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

inline std::vector<vertex_id> sorted_degrees(const compact_graph& g)
{
    std::vector<vertex_id> degrees(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        degrees[v] = g.degree(v);
    std::sort(degrees.begin(), degrees.end());
    return degrees;
}

// No other graph has its degrees exactly if it can be taken apart by removing
// vertices linked to none or to all of the rest.
inline bool is_rewirable(const compact_graph& g)
{
    const std::vector<vertex_id> degrees = sorted_degrees(g);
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

// Swaps the ends of random pairs of edges. Refused swaps count as steps too,
// which makes the walk reversible and all graphs equally likely in the end.
class edge_swaps
{
public:
    edge_swaps(const compact_graph& g, std::uint64_t seed)
        : m_linked(g.arcs() / 2), m_seed(seed)
    {
        m_edges.reserve(g.arcs() / 2);
        for (vertex_id v = 0; v < g.size(); ++v)
            for (const vertex_id u : g.row(v))
                if (v < u)
                    m_edges.push_back(edge_set::key(v, u));
        // So that the order in which the edges came changes nothing.
        std::sort(m_edges.begin(), m_edges.end());
        for (const std::uint64_t e : m_edges)
            m_linked.insert(e);
    }

    // Steps are drawn in batches, so that their memory is fetched together.
    void walk(const run_context& context)
    {
        const std::uint64_t steps = 5 * std::uint64_t(m_edges.size());
        std::array<proposal, 32> batch{};
        for (std::uint64_t step = 0; step < steps;)
        {
            if (step % 65536 == 0)
                context.report("rewiring", step, steps);
            for (proposal& p : batch)
                p = draw(step++);
            for (const proposal& p : batch)
                for (const std::uint64_t e :
                    {m_edges[p.first], m_edges[p.second], swapped(p).first,
                        swapped(p).second})
                    m_linked.expect(e);
            for (const proposal& p : batch)
                attempt(p);
        }
    }

    template <class Take>
    void for_each_edge(Take& take) const
    {
        for (const std::uint64_t e : m_edges)
            take(low(e), high(e));
    }

private:
    struct proposal
    {
        std::size_t first;
        std::size_t second;
        bool crossed;
    };

    static vertex_id low(std::uint64_t e)
    {
        return static_cast<vertex_id>(e >> 32);
    }
    static vertex_id high(std::uint64_t e) { return static_cast<vertex_id>(e); }

    proposal draw(std::uint64_t step) const
    {
        const std::uint64_t a = random_at(m_seed, 2 * step);
        const std::uint64_t b = random_at(m_seed, 2 * step + 1);
        const proposal p{static_cast<std::size_t>(a % m_edges.size()),
            static_cast<std::size_t>(b / 2 % m_edges.size()), b % 2 != 0};
        prefetch(&m_edges[p.first]);
        prefetch(&m_edges[p.second]);
        return p;
    }

    std::pair<std::uint64_t, std::uint64_t> swapped(const proposal& p) const
    {
        const std::uint64_t e = m_edges[p.first];
        const std::uint64_t f = m_edges[p.second];
        return {edge_set::key(low(e), p.crossed ? low(f) : high(f)),
            edge_set::key(high(e), p.crossed ? high(f) : low(f))};
    }

    void attempt(const proposal& p)
    {
        const auto fresh = swapped(p);
        for (const std::uint64_t e : {fresh.first, fresh.second})
            if (low(e) == high(e) || m_linked.contains(e))
                return;
        m_linked.erase(m_edges[p.first]);
        m_linked.erase(m_edges[p.second]);
        m_linked.insert(m_edges[p.first] = fresh.first);
        m_linked.insert(m_edges[p.second] = fresh.second);
    }

    buffer<std::uint64_t> m_edges;
    edge_set m_linked;
    std::uint64_t m_seed;
};

inline compact_graph rewire(
    const compact_graph& g, std::uint64_t seed, const run_context& context)
{
    edge_swaps swaps(g, seed);
    swaps.walk(context);
    return graph_from_pairs(
        g.size(), [&](auto take) { swaps.for_each_edge(take); }, context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
