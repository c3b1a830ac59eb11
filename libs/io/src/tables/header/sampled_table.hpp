// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The first rows of a table under its header, and what each column shows by
// itself.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_HEADER_SAMPLED_TABLE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_HEADER_SAMPLED_TABLE_HPP

#include "tables/evidence/column_profile.hpp"
#include "tables/header/table_header.hpp"

namespace core_periphery::io::detail
{

// Later columns are ends only by name or by option.
constexpr std::size_t max_weighed_columns = 24;

struct sampled_table
{
    sampled_table(
        table_sample rows, const read_options& options, remarks& on_header);

    // The header and the profile point into the sample.
    sampled_table(const sampled_table&) = delete;
    sampled_table& operator=(const sampled_table&) = delete;

    const table_sample sample;
    const table_header header;
    const table_profile profile;

    // The column that an option such as --source-column chooses. Fails if
    // there is none.
    std::size_t column_for(const std::string& option, const char* flag) const;

    // The value of an option such as --source-column that chooses a column.
    std::string option_for(std::size_t column) const;

    // For messages: its name, else its position.
    std::string shown(std::size_t column) const;

    // Whether it holds times, row numbers or text, and so no weights.
    bool is_no_weight(std::size_t column) const;
};

bool is_sized_like_times(const column_profile& column);
bool holds_times(const sampled_table& table, std::size_t i);
bool holds_measures(const sampled_table& table, std::size_t i);
bool numbers_rows(const sampled_table& table, std::size_t i);

// The worst that a column shows against being an end, beside `other`.
sign fault_of(const sampled_table& table, std::size_t i, std::size_t other,
    bool shares_labels);

} // namespace core_periphery::io::detail

#endif
