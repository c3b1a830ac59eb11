// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sums up a sampled table for the preview.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_HEADER_TABLE_SUMMARY_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_HEADER_TABLE_SUMMARY_HPP

#include "tables/rows/table_sample.hpp"

#include <core_periphery/io/network.hpp>

namespace core_periphery::io::detail
{

// Of the rows from `first_row` on. `roles` are by column, and so are `names`;
// either may end early.
table_summary summarise(const std::string& file, const table_sample& sample,
    std::size_t first_row, const std::vector<std::string>& names,
    const std::vector<std::string>& roles);

} // namespace core_periphery::io::detail

#endif
