// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// An immutable compact graph that remembers its k-cores once they are known.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_GRAPH_STORAGE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_GRAPH_STORAGE_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/adjacency/peel.hpp>

#include <atomic>
#include <memory>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Numbers the edges in the order of their lower ends: one number for each arc,
// which opposite arcs share. Time O(V + E).
template <class = void>
buffer<std::size_t> number_edges(const compact_graph& g)
{
    // Each row first collects the edges from lower vertices, in rising order.
    buffer<std::size_t> numbers(g.arcs());
    buffer<vertex_id> lower_ends(g.arcs());
    buffer<std::size_t> filled(g.offsets);
    buffer<std::size_t> from(g.size());
    std::size_t next = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        for (std::size_t a = g.offsets[v]; a < filled[v]; ++a)
            from[lower_ends[a]] = numbers[a];
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
        {
            const vertex_id u = g.targets[a];
            numbers[a] = u < v ? from[u] : next++;
            if (v < u)
            {
                lower_ends[filled[u]] = v;
                numbers[filled[u]++] = numbers[a];
            }
        }
    }
    return numbers;
}

// Threads that race here each make the value, and the first result stays. A
// lock would be held across the caller's progress callback.
template <class Value>
class on_demand
{
public:
    on_demand() = default;
    on_demand(const on_demand&) = delete;
    on_demand& operator=(const on_demand&) = delete;
    ~on_demand() { delete m_value.load(); }

    template <class Make>
    const Value& value(const Make& make) const
    {
        const Value* known = m_value.load();
        if (known)
            return *known;
        auto fresh = std::make_unique<Value>(make());
        return m_value.compare_exchange_strong(known, fresh.get())
            ? *fresh.release()
            : *known;
    }

private:
    mutable std::atomic<const Value*> m_value{nullptr};
};

class graph_storage
{
public:
    explicit graph_storage(compact_graph graph) : m_graph(std::move(graph)) { }

    const compact_graph& graph() const { return m_graph; }

    template <class = void>
    const core_decomposition& cores(const run_context& context) const
    {
        return m_cores.value([&] { return peel(m_graph, context); });
    }

    template <class = void>
    const buffer<std::size_t>& edge_numbers() const
    {
        return m_edge_numbers.value([&] { return number_edges(m_graph); });
    }

private:
    compact_graph m_graph;
    on_demand<core_decomposition> m_cores;
    on_demand<buffer<std::size_t>> m_edge_numbers;
};

using shared_storage = std::shared_ptr<const graph_storage>;

template <class = void>
shared_storage share(compact_graph graph)
{
    return std::make_shared<const graph_storage>(std::move(graph));
}

// Never destroyed, so that it outlives every static graph.
inline shared_storage empty_storage()
{
    static const graph_storage* const empty
        = new graph_storage(compact_graph());
    return {shared_storage(), empty};
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
