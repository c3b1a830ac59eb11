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

class graph_storage
{
public:
    explicit graph_storage(compact_graph graph) : m_graph(std::move(graph)) { }
    graph_storage(const graph_storage&) = delete;
    graph_storage& operator=(const graph_storage&) = delete;
    ~graph_storage() { delete m_cores.load(); }

    const compact_graph& graph() const { return m_graph; }

    // Threads that race here each peel, and the first result stays. A lock
    // would be held across the caller's progress callback.
    const core_decomposition& cores(const run_context& context) const
    {
        const core_decomposition* known = m_cores.load();
        if (known)
            return *known;
        auto fresh
            = std::make_unique<core_decomposition>(peel(m_graph, context));
        return m_cores.compare_exchange_strong(known, fresh.get())
            ? *fresh.release()
            : *known;
    }

private:
    compact_graph m_graph;
    mutable std::atomic<const core_decomposition*> m_cores{nullptr};
};

using shared_storage = std::shared_ptr<const graph_storage>;

inline shared_storage share(compact_graph graph)
{
    return std::make_shared<const graph_storage>(std::move(graph));
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
