// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One call of a public function: its name, options, threads and progress.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_RUN_CONTEXT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_RUN_CONTEXT_HPP

#include <boost/graph/core_periphery/detail/support/operating_system.hpp>
#include <boost/graph/core_periphery/exceptions.hpp>
#include <boost/graph/core_periphery/options.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <string>

#ifdef _OPENMP
#include <omp.h>
#endif

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The threads for a caller who names no number: OpenMP's, but no more than a
// CPU quota can keep busy, unless OpenMP has been given a number.
template <class = void>
unsigned default_threads()
{
#ifdef _OPENMP
    static const int processors = omp_get_num_procs();
    static const unsigned quota
        = std::getenv("OMP_NUM_THREADS") ? 0 : processor_quota();
    const auto threads = static_cast<unsigned>(omp_get_max_threads());
    const bool is_chosen = omp_get_max_threads() != processors;
    return is_chosen || quota == 0 || threads < quota ? threads : quota;
#else
    return 1;
#endif
}

class run_context
{
public:
    run_context(const char* function, const core_periphery_options& options)
        : m_function(function), m_options(&options)
    {
    }
    run_context(const char*, core_periphery_options&&) = delete;

    const core_periphery_options& options() const { return *m_options; }

    // The threads worth starting for about this many memory accesses.
    template <class = void>
    unsigned threads_for(std::size_t work) const
    {
        if (m_on_worker || work < (std::size_t(1) << 16))
            return 1;
#ifdef _OPENMP
        // Each thread has scratch arrays, and many to a processor gain nothing.
        static const unsigned most
            = 4 * static_cast<unsigned>(omp_get_num_procs());
        const unsigned asked
            = m_options->threads != 0 ? m_options->threads : default_threads();
        return asked < most ? asked : most;
#else
        return 1;
#endif
    }

    // For work inside a parallel loop: it starts no threads and stays silent.
    run_context on_worker() const
    {
        run_context copy = *this;
        copy.m_on_worker = true;
        return copy;
    }

    // Likewise, but each report calls check, which may throw to end the work.
    run_context on_worker(const std::function<void()>& check) const
    {
        run_context copy = on_worker();
        copy.m_check = &check;
        return copy;
    }

    // Throws operation_cancelled if the caller asks to stop.
    template <class = void>
    void report(
        const char* stage, std::uint64_t done, std::uint64_t total) const
    {
        if (m_check)
            (*m_check)();
        if (m_options->progress && !m_on_worker
            && !m_options->progress({stage, done, total}))
            fail<operation_cancelled>(std::string("cancelled while ") + stage);
    }

    template <class Exception>
    [[noreturn]] void fail(const std::string& cause) const
    {
        BOOST_THROW_EXCEPTION(Exception(m_function + (": " + cause)));
    }

private:
    const char* m_function;
    const core_periphery_options* m_options;
    const std::function<void()>* m_check = nullptr;
    bool m_on_worker = false;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
