// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// An exception in a form that can be sent to other processes.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_FAILURE_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_FAILURE_HPP

#include <boost/graph/core_periphery/exceptions.hpp>
#include <boost/throw_exception.hpp>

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

// Keeps the types that the algorithms throw. Others become runtime_error.
template <class... Types>
struct failure_kinds
{
    static int kind_of(const std::exception&) { return 0; }

    [[noreturn]] static void raise(int, const std::string& message)
    {
        BOOST_THROW_EXCEPTION(std::runtime_error(message));
    }
};

template <class First, class... Rest>
struct failure_kinds<First, Rest...>
{
    static constexpr int first_kind = 1 + sizeof...(Rest);

    static int kind_of(const std::exception& error)
    {
        if (dynamic_cast<const First*>(&error))
            return first_kind;
        return failure_kinds<Rest...>::kind_of(error);
    }

    [[noreturn]] static void raise(int kind, const std::string& message)
    {
        if (kind == first_kind)
            BOOST_THROW_EXCEPTION(First(message));
        failure_kinds<Rest...>::raise(kind, message);
    }
};

struct failure
{
    using kinds = failure_kinds<bad_graph, operation_cancelled, not_converged,
        std::invalid_argument, std::length_error>;
    static constexpr int out_of_memory = -1;

    int kind = 0;
    std::string message;

    static failure from(const std::exception_ptr& thrown)
    {
        try
        {
            std::rethrow_exception(thrown);
        }
        catch (const std::bad_alloc&)
        {
            return {out_of_memory, ""};
        }
        catch (const std::exception& error)
        {
            return {kinds::kind_of(error), error.what()};
        }
        catch (...)
        {
            return {0, "another process threw an exception of unknown type"};
        }
    }

    [[noreturn]] void raise() const
    {
        if (kind == out_of_memory)
            BOOST_THROW_EXCEPTION(std::bad_alloc());
        kinds::raise(kind, message);
    }
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
