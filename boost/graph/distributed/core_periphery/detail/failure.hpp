// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How one process learns that another has failed.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_FAILURE_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_FAILURE_HPP

#include <boost/graph/core_periphery/exceptions.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstring>
#include <exception>
#include <new>
#include <stdexcept>
#include <string>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// No further round is possible, so the processes can only be aborted.
struct lost_contact : std::runtime_error
{
    explicit lost_contact(std::size_t process)
        : std::runtime_error(
            "process " + std::to_string(process) + " does not answer")
    {
    }
};

// An exception in a form that can be sent. It keeps its type if that is
// bad_alloc or among the Kept, and otherwise becomes a runtime_error.
template <class... Kept>
class failure_among
{
public:
    failure_among() = default;

    explicit failure_among(const std::exception_ptr& thrown)
    {
        try
        {
            std::rethrow_exception(thrown);
        }
        catch (const std::exception& error)
        {
            const bool is_a[]
                = {dynamic_cast<const Kept*>(&error) != nullptr...};
            m_kind = std::find(is_a, is_a + sizeof...(Kept), true) - is_a;
            m_lacks_memory
                = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
            std::strncpy(m_text, error.what(), sizeof m_text - 1);
        }
        catch (...)
        {
            std::strncpy(m_text,
                "another process threw an exception of unknown type",
                sizeof m_text - 1);
        }
    }

    [[noreturn]] void raise() const
    {
        using thrower = void (*)(const char*);
        const thrower throwers[] = {throw_as<Kept>..., nullptr};
        if (m_lacks_memory)
            BOOST_THROW_EXCEPTION(std::bad_alloc());
        if (throwers[m_kind] != nullptr)
            throwers[m_kind](m_text);
        failure_among::throw_as<std::runtime_error>(m_text);
    }

private:
    template <class Error>
    [[noreturn]] static void throw_as(const char* text)
    {
        BOOST_THROW_EXCEPTION(Error(text));
    }

    std::ptrdiff_t m_kind = sizeof...(Kept);
    bool m_lacks_memory = false;
    char m_text[8192] = {};
};

using failure = failure_among<bad_graph, operation_cancelled, not_converged,
    std::invalid_argument, std::length_error>;

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
