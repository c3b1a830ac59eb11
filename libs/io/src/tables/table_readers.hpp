// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The readers of delimited text. Each takes a file from its first line.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_TABLE_READERS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_TABLE_READERS_HPP

#include "tables/edges/edge_rows.hpp"
#include "tables/table_reading.hpp"

namespace core_periphery::io::detail
{

// Runs the reader of reading.format. Adds to reading.said the
// doubts that only the whole file raises.
void read_table(text_input& in, network_builder& out, table_reading& reading);

row_tally read_edge_table(
    text_input& in, network_builder& out, table_reading& reading);

// Of one mode or two.
void read_matrix(text_input& in, network_builder& out, table_reading& reading);

void read_adjacency_list(
    text_input& in, network_builder& out, const table_reading& reading);
void read_groups(
    text_input& in, network_builder& out, const table_reading& reading);
void read_multiline_adjacency_list(
    text_input& in, network_builder& out, const table_reading& reading);

} // namespace core_periphery::io::detail

#endif
