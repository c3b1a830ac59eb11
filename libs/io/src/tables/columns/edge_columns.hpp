// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How the rows of an edge table are laid out.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_EDGE_COLUMNS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_COLUMNS_EDGE_COLUMNS_HPP

#include "tables/evidence/comment_claims.hpp"

#include <optional>

namespace core_periphery::io::detail
{

// Which of the lines that start with # or %, and are shaped like rows, are
// edges. One such as `#tag,#other` always is.
enum class marked_rows
{
    none,
    tight, // those without a blank after the mark
    all
};

// The value of --weight-column or --layer-column that takes no column.
constexpr auto no_weights = "none";

struct edge_columns
{
    char delimiter = ' ';
    char quote = '"';
    char terminator = 0;
    std::vector<std::string> header; // skipped where joined files repeat it
    std::uint64_t first_line = 0; // of the header, else of the first edge
    std::uint64_t start_line = 0; // where the edges may start

    // A row has at least `least` cells, and fills no more than `most`.
    std::size_t least = 0;
    std::size_t most = 0;
    bool ragged = false; // whether it may all the same

    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight;
    std::optional<std::size_t> layer;
    std::optional<std::size_t> target_layer; // where each end has its own
    std::optional<std::size_t> time;

    bool attributes = false; // whether the last cell is networkx's {...}
    char thousands_mark = ','; // the one that weights do not use for decimals
    bool zero_fractions = false; // whether one end alone is written as 3639.0
    bool text_labels = false; // whether some are no numbers
    marked_rows marked_edges = marked_rows::none;

    // A spare column that says only yes, or only no, in the first rows.
    std::optional<std::size_t> watched;
    std::string watched_text;

    table_claims claims;
};

// Whether a column is no weight, layer or time.
inline bool is_spare(const edge_columns& columns, std::size_t i)
{
    return i != columns.weight && i != columns.layer
        && i != columns.target_layer && i != columns.time;
}

// Nor an end.
inline bool is_unused(const edge_columns& columns, std::size_t i)
{
    return i != columns.source && i != columns.target && is_spare(columns, i);
}

} // namespace core_periphery::io::detail

#endif
