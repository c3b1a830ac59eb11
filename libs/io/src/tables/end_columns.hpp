// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weighs which two columns hold the ends of the edges, and whether a third
// says which rows are edges at all.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_END_COLUMNS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_END_COLUMNS_HPP

#include "tables/column_profile.hpp"
#include "tables/edge_columns.hpp"
#include "tables/table_header.hpp"

namespace core_periphery::io::detail
{

// Later columns are ends only by name or by option.
constexpr std::size_t max_weighed_columns = 24;

struct edge_table
{
    const table_sample& sample;
    const table_header& header;
    const table_profile& profile;

    // The value of an option such as --source-column that chooses a column.
    std::string option_for(std::size_t column) const;

    // For messages: its name, else its position.
    std::string shown(std::size_t column) const;

    // Whether it holds times, row numbers or text, and so no weights.
    bool is_no_weight(std::size_t column) const;
};

// Each returns `options` with what the evidence adds to them. `columns` are
// those that `options` give alone.

// Fails if no two columns could be ends.
read_options weigh_ends(const edge_table& table, const edge_columns& columns,
    const read_options& options, remarks& said);

read_options weigh_ties(const edge_table& table, const edge_columns& columns,
    const read_options& options, const read_options& asked, remarks& said);

// The readings in which a spare column's zeros are no edges.
std::vector<candidate> tie_readings(const edge_table& table,
    const edge_columns& columns, const read_options& options);

} // namespace core_periphery::io::detail

#endif
