// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads one process's share of the lines of an integer edge list, by the rules
// and with the code of the command's readers.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_READ_SLICE_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_READ_SLICE_HPP

#include <boost/graph/distributed/core_periphery/detail/part_from_edges.hpp>
#include <core_periphery/analysis/findings.hpp>
#include <core_periphery/io/read_options.hpp>

#include <string>

namespace core_periphery::mpi
{

namespace dist = boost::graph::cp_detail::dist;

struct slice
{
    // A loop stands for each vertex that may be in no edge.
    dist::edge_bag edges;
    // These are of the whole file. The repeats are not yet known.
    std::uint64_t edges_but_loops = 0;
    analysis::source_findings source;
};

// Collective. Bad input throws, with the file, the line and the cause.
slice read_slice(const std::string& path, const io::read_options& options,
    dist::process_team& team);

} // namespace core_periphery::mpi

#endif
