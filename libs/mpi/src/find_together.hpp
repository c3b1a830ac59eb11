// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From the slices of a file to its findings.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_FIND_TOGETHER_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_FIND_TOGETHER_HPP

#include "job.hpp"
#include "read_slice.hpp"

#include <core_periphery/analysis/findings.hpp>

namespace core_periphery::mpi
{

// Collective. Only process 0 gets the members of the core.
analysis::findings find_together(
    slice own, const job& call, dist::process_team& team);

} // namespace core_periphery::mpi

#endif
