// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads a network from a file, a stream or a member of an archive.

#ifndef CORE_PERIPHERY_IO_SRC_NETWORK_READ_SOURCE_HPP
#define CORE_PERIPHERY_IO_SRC_NETWORK_READ_SOURCE_HPP

#include "archives/archive_file.hpp"
#include "network/companion_files.hpp"
#include "tables/vertices/vertex_table.hpp"

namespace core_periphery::io::detail
{

struct source
{
    std::string name;

    // Opens the files beside it; empty if there are none.
    file_opener open_beside = {};

    // The number of archives that hold it.
    std::size_t depth = 0;
};

network read_stream(
    std::streambuf& stream, const source& from, const read_options& options);

// Takes the stream for a table of vertices: text, JSON or a workbook.
vertex_table read_vertex_stream(std::streambuf& stream, const std::string& name,
    const read_options& options);

// Joins the table that options.vertex_table names.
void join_vertex_file(network& net, const read_options& options);

// The network among the members of a zip or tar.
network read_archive(const archive_file& archive, const source& from,
    const read_options& options);

} // namespace core_periphery::io::detail

#endif
