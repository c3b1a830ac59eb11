// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads one process's rows. The parts are laid end to end, and each process
// takes an equal stretch of their bytes. A part that cannot be cut goes to the
// stretch that holds its middle.

#ifndef CORE_PERIPHERY_IO_SRC_SHARES_SHARE_ROWS_HPP
#define CORE_PERIPHERY_IO_SRC_SHARES_SHARE_ROWS_HPP

#include "shares/parted_table.hpp"
#include "tables/edges/edge_rows.hpp"

#include <core_periphery/io/detail/read_share.hpp>
#include <core_periphery/io/read_error.hpp>

namespace core_periphery::io::detail
{

constexpr std::size_t no_part = ~std::size_t(0);

// Those of the shares add up to those of their table.
struct row_counts
{
    row_tally tally;
    odd_weights weights;
    std::uint64_t edges = 0; // loops and repeats included
    std::uint64_t loops = 0;
    bool weighted = false;
    bool repeats_first_edge = false;

    // The first parts that have a row with a blank end, and no last line break.
    std::size_t blank_part = no_part;
    std::size_t unended_part = no_part;

    row_counts& operator+=(const row_counts& later);
};

// Lines count from where the process began to read their part.
struct share_rows
{
    table_share share; // only its edges and ids
    row_counts counts;
    std::size_t last_part = no_part;
    std::uint64_t last_lines = 0; // those read in that part

    // Reading ends at a fault, which is so in the last part.
    std::optional<read_error> fault;
    bool cut_in_quote = false; // whether that may be all that is wrong
};

// Only if `may_cut` are plain parts cut between their lines.
share_rows read_share_rows(
    const parted_table& table, const reading_team& team, bool may_cut);

} // namespace core_periphery::io::detail

#endif
