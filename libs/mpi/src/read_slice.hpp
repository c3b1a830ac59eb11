// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads one process's share of the lines of an integer edge list.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_READ_SLICE_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_READ_SLICE_HPP

#include <boost/graph/distributed/core_periphery/detail/part_from_edges.hpp>

#include <string>

namespace core_periphery::mpi
{

namespace dist = boost::graph::cp_detail::dist;

struct slice
{
    dist::edge_bag edges;
    std::uint64_t loops = 0;
    // Of every row of the file.
    std::size_t columns = 0;
};

// Collective. Bad input throws, with the file, the line and the cause.
slice read_slice(const std::string& path, dist::process_team& team);

} // namespace core_periphery::mpi

#endif
