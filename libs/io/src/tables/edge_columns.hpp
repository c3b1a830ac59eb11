// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Which columns of an edge table hold what, and what its comments declare.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EDGE_COLUMNS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EDGE_COLUMNS_HPP

#include "tables/table_header.hpp"

#include <optional>

namespace core_periphery::io::detail
{

// From the first comments of KONECT and SNAP files.
struct table_claims
{
    bool konect = false;
    bool directed = false;
    bool bipartite = false; // sources and targets are numbered apart
    bool weighted = false;
    std::uint64_t edges = 0;
    std::uint64_t vertices = 0;
};

// Which of the lines that start with # or %, and are shaped like rows, are
// edges. One such as `#tag,#other` always is.
enum class marked_rows
{
    none,
    tight, // those without a blank after the mark
    all
};

struct edge_columns
{
    char delimiter = ' ';
    char quote = '"';
    std::vector<std::string> header; // skipped where joined files repeat it
    std::uint64_t first_line = 0; // of the header, else of the first edge
    std::uint64_t start_line = 0; // where the edges may start

    // A row has at least `least` cells, and fills no more than `most`.
    std::size_t least = 0;
    std::size_t most = 0;

    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight;
    std::optional<std::size_t> layer;
    std::optional<std::size_t> target_layer; // where each end has its own

    bool attributes = false; // whether the last cell is networkx's {...}
    char thousands_mark = ','; // the one that weights do not use for decimals
    bool text_labels = false; // whether some are no numbers
    marked_rows marked_edges = marked_rows::none;
    table_claims claims;
};

edge_columns choose_columns(const table_sample& sample,
    const table_header& header, bool multiplex, network_builder& out);

} // namespace core_periphery::io::detail

#endif
