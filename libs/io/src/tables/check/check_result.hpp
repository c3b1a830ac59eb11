// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The net under the guess. Whatever the signs said, it compares the graph that
// came out with the table, and warns where the two do not fit.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_CHECK_CHECK_RESULT_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_CHECK_CHECK_RESULT_HPP

#include "tables/edges/edge_rows.hpp"
#include "tables/table_reading.hpp"

namespace core_periphery::io::detail
{

struct table_result
{
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0; // loops and repeats included

    // Null where the edges are not at hand; then only their count is judged.
    const std::vector<layer>* layers = nullptr;

    row_tally tally; // of an edge table
};

// Adds its warnings, with the best other readings, to reading.said.
void check_result(const table_result& result, const read_options& options,
    table_reading& reading);

} // namespace core_periphery::io::detail

#endif
