// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From the slices of a file to its findings.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_FIND_TOGETHER_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_FIND_TOGETHER_HPP

#include "read_slice.hpp"

#include <boost/graph/distributed/core_periphery/detail/part_ranking.hpp>
#include <core_periphery/analysis/option_table.hpp>
#include <core_periphery/report/writers.hpp>

namespace core_periphery::mpi
{

// Of analysis::job it uses the reading options alone.
struct job : analysis::job
{
    std::string file;
    std::string method = "mcc-d";
    std::string clique = "greedy";
    bool json = false;
    bool stats = false;
};

// Collective. Only process 0 gets the members of the core.
report::findings find_together(
    slice own, const job& asked, dist::process_team& team);

} // namespace core_periphery::mpi

#endif
