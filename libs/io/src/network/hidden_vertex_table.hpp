// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds among several files a table of vertices that does not show it by
// itself, as one of numbers does not. It lists the ends of the others, once
// each.

#ifndef CORE_PERIPHERY_IO_SRC_NETWORK_HIDDEN_VERTEX_TABLE_HPP
#define CORE_PERIPHERY_IO_SRC_NETWORK_HIDDEN_VERTEX_TABLE_HPP

#include "tables/vertices/vertex_table.hpp"

namespace core_periphery::io::detail
{

// One of several files, as it was read alone.
struct file_part
{
    std::string path;
    network net;
    std::optional<read_error> refusal;
};

// Takes the table out of `parts` if it is evidently one. If it only may be,
// its part's warning or refusal offers --vertex-table.
std::optional<vertex_table> take_hidden_vertex_table(
    std::vector<file_part>& parts, const read_options& options);

} // namespace core_periphery::io::detail

#endif
