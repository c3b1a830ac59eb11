// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From the shares of a table to its findings.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_FIND_TOGETHER_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_FIND_TOGETHER_HPP

#include "job.hpp"

#include <boost/graph/distributed/core_periphery/detail/process_team.hpp>
#include <core_periphery/analysis/findings.hpp>
#include <core_periphery/io/detail/read_share.hpp>

namespace core_periphery::mpi
{

namespace cp = boost::graph::cp_detail;
namespace dist = cp::dist;

// One process's vertices, by rising label.
struct own_vertices
{
    cp::buffer<std::uint64_t> label;
    cp::buffer<std::uint32_t> coreness; // which may go on beyond them
    std::vector<bool> in_core;
    std::optional<std::vector<bool>> in_clique;
};

struct joint_findings
{
    // Only process 0 gets the members of the core.
    analysis::findings whole;

    // Empty unless the job has a folder for them.
    own_vertices own;
};

// Collective.
joint_findings find_together(
    io::detail::table_share own, const job& call, dist::process_team& team);

} // namespace core_periphery::mpi

#endif
