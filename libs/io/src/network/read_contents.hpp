// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The readers of what a source proves to hold. They throw bad_input or
// read_error.

#ifndef CORE_PERIPHERY_IO_SRC_NETWORK_READ_CONTENTS_HPP
#define CORE_PERIPHERY_IO_SRC_NETWORK_READ_CONTENTS_HPP

#include "archives/archive_file.hpp"
#include "cells/cell_table.hpp"
#include "network/read_source.hpp"
#include "tables/layout/table_layout.hpp"

namespace core_periphery::io::detail
{

// An option that a format cannot honour must not pass in silence.
void check_options(file_format format, const read_options& options);

// Any format that is text.
network read_text_network(
    text_input& in, const source& from, const read_options& options);

// Text that is known to be a table.
network read_table_network(
    text_input& in, const table_name& name, const read_options& options);

// Has `read` take cells as the text of a table, which is known by `name`. The
// text's options are those given, with its delimiter and quote. `may_split`
// leaves those of a single column to be worked out.
void read_cells(cell_source cells, const std::string& name,
    read_options options, const text_reader& read, bool may_split = false);

// A file that holds tables by name.
struct table_set
{
    std::string file;
    const char* noun; // "sheet" or "list"
    std::vector<named_table> tables;
};

// The table of edges, with that of the vertices if there is one. None if no
// table could be the edges.
std::optional<network> read_edges_among(
    const table_set& set, const read_options& options);

// For a network that comes from elsewhere.
vertex_table read_vertices_among(
    const table_set& set, const read_options& options);

network read_npy(std::streambuf& stream, const std::string& name,
    const read_options& options);

bool is_npz(const archive_file& archive);
network read_npz(const archive_file& archive, const std::string& name,
    const read_options& options);

} // namespace core_periphery::io::detail

#endif
