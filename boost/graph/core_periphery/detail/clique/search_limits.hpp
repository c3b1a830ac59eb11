// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Decides when the search for a clique must stop: time, work or cancellation.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_SEARCH_LIMITS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_SEARCH_LIMITS_HPP

#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <atomic>
#include <chrono>
#include <stdexcept>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class search_limits
{
public:
    search_limits(const char* function, const core_periphery_options& options)
        : m_options(options),
          m_unstoppable(options),
          m_context(function, m_unstoppable)
    {
        if (!(options.time_limit >= 0))
            m_context.fail<std::invalid_argument>(
                "the time limit must not be negative or NaN");
        if (options.progress)
            m_unstoppable.progress
                = [this](const core_periphery_progress& progress)
            {
                if (!m_stopped && !m_options.progress(progress))
                    stop();
                return true;
            };
    }

    // Its reports never throw operation_cancelled, since the linear steps
    // before the search must finish for there to be any answer.
    const run_context& context() const { return m_context; }

    bool stopped() const { return m_stopped.load(std::memory_order_relaxed); }
    void stop() { m_stopped = true; }

    // Books up to this many search nodes, and returns how many may be spent.
    std::uint64_t grant(std::uint64_t nodes)
    {
        const std::uint64_t spent = m_nodes.fetch_add(nodes);
        const std::chrono::duration<double> elapsed = clock::now() - m_start;
        if (spent >= m_options.work_limit
            || elapsed.count() >= m_options.time_limit)
            stop();
        return stopped() ? 0 : (std::min)(nodes, m_options.work_limit - spent);
    }

private:
    using clock = std::chrono::steady_clock;

    const core_periphery_options& m_options;
    core_periphery_options m_unstoppable;
    run_context m_context;
    clock::time_point m_start = clock::now();
    std::atomic<std::uint64_t> m_nodes{0};
    std::atomic<bool> m_stopped{false};
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
