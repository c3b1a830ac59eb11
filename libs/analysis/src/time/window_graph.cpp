// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A window's graph is built when it is needed, since all of them together take
// several times the memory of their edges.

#include "../make_graphs.hpp"

#include <bitset>

namespace core_periphery::analysis
{

namespace
{

// Numbers some of the network's vertices in their order, in 12 bytes for every
// 64 of the network, which stay in the cache.
class vertex_subset
{
public:
    explicit vertex_subset(std::size_t n)
        : m_bits(n / 64 + 1), m_before(n / 64 + 1)
    {
    }

    void add(vertex_id v) { m_bits[v / 64] |= std::uint64_t(1) << v % 64; }

    std::vector<vertex_id> finish()
    {
        std::vector<vertex_id> members;
        for (std::size_t word = 0; word < m_bits.size(); ++word)
        {
            m_before[word] = static_cast<vertex_id>(members.size());
            for (std::uint64_t rest = m_bits[word]; rest != 0; rest &= rest - 1)
                members.push_back(static_cast<vertex_id>(64 * word)
                    + ones(~rest & (rest - 1)));
        }
        return members;
    }

    vertex_id number(vertex_id v) const
    {
        return m_before[v / 64]
            + ones(m_bits[v / 64] & ((std::uint64_t(1) << v % 64) - 1));
    }

private:
    static vertex_id ones(std::uint64_t bits)
    {
        return static_cast<vertex_id>(std::bitset<64>(bits).count());
    }

    std::vector<std::uint64_t> m_bits;
    std::vector<vertex_id> m_before;
};

} // namespace

layer_graph window_graph(
    const labelled_graph& graph, std::size_t window, const settings& asked)
{
    const edge_list& all = graph.over_time->edges;
    const timed_edges::window& run = graph.over_time->windows.at(window);
    io::layer own;
    own.name = run.name;
    own.edges.reserve(run.last - run.first);
    vertex_subset linked(num_vertices(graph.pairs));
    for (std::size_t i = run.first; i < run.last; ++i)
        if (const auto [u, v] = all.ends[i]; u != v)
        {
            linked.add(u);
            linked.add(v);
            own.edges.emplace_back(u, v);
            if (asked.needs_weights())
                own.weights.push_back(all.weights[i]);
        }
    std::vector<vertex_id> shared = linked.finish();
    for (io::vertex_pair& edge : own.edges)
        edge = {linked.number(edge.first), linked.number(edge.second)};
    layer_graph built = make_layer(std::move(own), shared.size(), asked);
    built.shared = std::move(shared);
    return built;
}

} // namespace core_periphery::analysis
