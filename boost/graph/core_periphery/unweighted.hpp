// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Stands in for a weight map: every linked pair counts 1, however many edges
// join it.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_UNWEIGHTED_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_UNWEIGHTED_HPP

namespace boost
{
namespace graph
{

struct unweighted
{
};

} // namespace graph
} // namespace boost

#endif
