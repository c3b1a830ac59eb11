// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Runs independent tasks on several threads, each so long that a cancellation
// must reach into it.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_LONG_TASKS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_LONG_TASKS_HPP

#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <atomic>
#include <cstddef>
#include <functional>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Calls task(i, thread, context) for each i below count. Whatever a task
// reports reaches the caller as this stage, with the number of tasks that are
// done.
template <class Task>
void run_long_tasks(const char* stage, std::size_t count, unsigned threads,
    const run_context& context, const Task& task)
{
    std::atomic<std::size_t> next(0), done(0);
    std::atomic<bool> is_stopped(false);
    cp_detail::on_each_thread(
        count < threads ? static_cast<unsigned>(count) : threads,
        [&](unsigned thread)
        {
            const std::function<void()> poll = [&]
            {
                if (thread == 0)
                    context.report(stage, done, count);
                if (is_stopped)
                    context.fail<operation_cancelled>("another thread stopped");
            };
            const run_context worker = context.on_worker(poll);
            poll();
            for (std::size_t i = next++; i < count; i = next++)
            {
                task(i, thread, worker);
                ++done;
                poll();
            }
        },
        [&] { is_stopped = true; });
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
