// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads the dictionaries of a networkx graph.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_WALK_ADJACENCY_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_WALK_ADJACENCY_HPP

#include <pybind11/pybind11.h>

namespace core_periphery::python
{

// `adjacency` yields each node with the mapping of its neighbours. Returns the
// edges as an array of positions in `nodes`, and a list with each edge's
// attribute `weight` or None. The list is empty if `weight` is None.
pybind11::tuple walk_adjacency(const pybind11::iterable& adjacency,
    const pybind11::list& nodes, bool directed, bool multigraph,
    const pybind11::object& weight);

} // namespace core_periphery::python

#endif
