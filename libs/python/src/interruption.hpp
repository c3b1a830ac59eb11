// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Computing inside Python: without the GIL, under Ctrl-C, and after a fork.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_INTERRUPTION_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_INTERRUPTION_HPP

#include <pybind11/pybind11.h>

#include <chrono>
#include <exception>

namespace core_periphery::python
{

// Set in the child of a fork, where OpenMP would wait for ever for the threads
// of the parent.
inline bool is_forked = false;

inline unsigned usable_threads(unsigned asked)
{
    return is_forked ? 1 : asked;
}

// Python ends a daemon thread that asks for the GIL at exit by unwinding it,
// which in a destructor, as in gil_scoped_release, would abort the process.
template <class Task>
void without_gil(const Task& task)
{
    std::exception_ptr failure;
    PyThreadState* const thread = PyEval_SaveThread();
    try
    {
        task();
    }
    catch (...)
    {
        failure = std::current_exception();
    }
    PyEval_RestoreThread(thread);
    if (failure)
        std::rethrow_exception(failure);
}

// Called without the GIL, it throws what a signal's handler raises.
class signal_poll
{
public:
    signal_poll()
        : m_main_thread(pybind11::module_::import("threading")
                            .attr("main_thread")()
                            .attr("ident")
                            .cast<unsigned long>())
    {
    }

    void operator()() const
    {
        // Only the main thread runs handlers. The GIL may be slow to come.
        if (PyThread_get_thread_ident() != m_main_thread
            || clock::now() - m_last < std::chrono::milliseconds(100))
            return;
        const pybind11::gil_scoped_acquire gil;
        if (PyErr_CheckSignals() != 0)
            throw pybind11::error_already_set();
        m_last = clock::now();
    }

private:
    using clock = std::chrono::steady_clock;

    unsigned long m_main_thread;
    mutable clock::time_point m_last = clock::now();
};

} // namespace core_periphery::python

#endif
