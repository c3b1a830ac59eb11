// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One process's share of the lines of an integer edge list, read by the rules
// and with the code of the command's readers.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_READ_SLICE_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_READ_SLICE_HPP

#include "tables/edges/edge_rows.hpp"
#include "tables/table_reading.hpp"

#include <boost/graph/distributed/core_periphery/detail/process_team.hpp>

#include <string>

namespace core_periphery::mpi
{

namespace cp = boost::graph::cp_detail;
namespace dist = cp::dist;

// Those of slices add up to those of their file.
struct row_counts
{
    io::detail::row_tally tally;
    io::detail::odd_weights weights;
    std::uint64_t weighted_slices = 0;
    std::uint64_t edges = 0; // loops and repeats included
    std::uint64_t loops = 0;

    row_counts& operator+=(const row_counts& later);
};

struct slice
{
    // The ends are places in ids. A loop stands for each vertex that may be in
    // no edge.
    std::vector<io::vertex_pair> edges;
    cp::buffer<std::uint64_t> ids;

    // These are of the whole file.
    io::detail::table_reading reading;
    row_counts counts;
};

// Collective. Bad input throws io::read_error.
slice read_slice(const std::string& path, const io::read_options& options,
    dist::process_team& team);

// What the command's readers say of the file, in a network without its edges.
// Some doubts wait for the number of vertices, and some of them throw.
io::network outline_of_file(const std::string& path,
    const io::read_options& options, slice& own, std::uint64_t vertices);

} // namespace core_periphery::mpi

#endif
