// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the algorithms throw, beside bad_graph and the standard exceptions.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_EXCEPTIONS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_EXCEPTIONS_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>

#include <stdexcept>

namespace boost
{
namespace graph
{

// The progress callback returned false.
struct BOOST_SYMBOL_VISIBLE operation_cancelled : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// An eigenvector did not reach its tolerance within max_iterations steps.
struct BOOST_SYMBOL_VISIBLE not_converged : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

} // namespace graph
} // namespace boost

#endif
