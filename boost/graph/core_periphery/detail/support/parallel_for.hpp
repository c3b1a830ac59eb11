// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A loop shared among OpenMP threads, where there are any.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_PARALLEL_FOR_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_PARALLEL_FOR_HPP

#include <boost/core/no_exceptions_support.hpp>

#include <atomic>
#include <cstddef>
#include <exception>

#ifdef _OPENMP
#include <omp.h>
#endif

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Calls task(thread) on up to this many threads, of which 0 is the calling one.
// If it throws, stop() tells the others, and the first exception is thrown
// again here.
template <class Task, class Stop>
void on_each_thread(unsigned threads, const Task& task, const Stop& stop)
{
#ifdef _OPENMP
    if (threads > 1)
    {
        std::exception_ptr failure;
#pragma omp parallel num_threads(threads)
        {
            BOOST_TRY
            {
                task(static_cast<unsigned>(omp_get_thread_num()));
            }
            BOOST_CATCH(...)
            {
#pragma omp critical(boost_graph_core_periphery_failure)
                if (!failure)
                    failure = std::current_exception();
                // Only now, so that the cause is kept, and not what it stops.
                stop();
            }
            BOOST_CATCH_END
        }
        if (failure)
            std::rethrow_exception(failure);
        return;
    }
#else
    (void)threads;
    (void)stop;
#endif
    task(0u);
}

// Calls task(i, thread) for each i below count.
template <class Task>
void parallel_for(std::size_t count, unsigned threads, const Task& task)
{
    std::atomic<std::size_t> next(0);
    cp_detail::on_each_thread(
        count < threads ? static_cast<unsigned>(count) : threads,
        [&](unsigned thread)
        {
            for (std::size_t i = next++; i < count; i = next++)
                task(i, thread);
        },
        [&] { next = count; });
}

// Calls task(i) for each i below threads. Each i goes to the same thread every
// time, and so finds its data in that thread's cache.
template <class Task>
void for_each_owner(unsigned threads, const Task& task)
{
    cp_detail::on_each_thread(
        threads,
        [&](unsigned thread)
        {
            unsigned team = 1;
#ifdef _OPENMP
            if (threads > 1)
                team = static_cast<unsigned>(omp_get_num_threads());
#endif
            for (unsigned i = thread; i < threads; i += team)
                task(i);
        },
        [] {});
}

// A range cut into blocks of a fixed size. Results combined block by block do
// not depend on the number of threads.
struct blocks
{
    std::size_t items;
    std::size_t block_size;

    std::size_t count() const { return (items + block_size - 1) / block_size; }
    std::size_t first(std::size_t block) const { return block * block_size; }
    std::size_t last(std::size_t block) const
    {
        return first(block + 1) < items ? first(block + 1) : items;
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
