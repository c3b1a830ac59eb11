// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_WORKBOOKS_WORKBOOK_HPP
#define CORE_PERIPHERY_IO_SRC_WORKBOOKS_WORKBOOK_HPP

#include "archives/archive_file.hpp"
#include "cells/cell_table.hpp"

namespace core_periphery::io::detail
{

bool is_workbook(const archive_file& archive);

// The worksheets of an .xlsx, in the order of their tabs. They last as long as
// the archive. `name` stands for it in messages.
std::vector<named_table> sheets_of(
    const archive_file& archive, const std::string& name);

} // namespace core_periphery::io::detail

#endif
