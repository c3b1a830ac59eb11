// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Which delimiter and which quote a table has.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_DIALECT_DIALECT_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_DIALECT_DIALECT_HPP

#include "tables/evidence/weighing.hpp"
#include "tables/rows/table_sample.hpp"

namespace core_periphery::io::detail
{

// The first rows, split in the way that fits them best. Takes nothing from the
// input, and fails if there is no row.
table_sample sample_table(
    text_input& in, const read_options& options, remarks& said);

} // namespace core_periphery::io::detail

#endif
