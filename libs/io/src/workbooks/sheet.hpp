// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_WORKBOOKS_SHEET_HPP
#define CORE_PERIPHERY_IO_SRC_WORKBOOKS_SHEET_HPP

#include "cells/cell_table.hpp"
#include "text/xml_parser.hpp"
#include "workbooks/number_format.hpp"

namespace core_periphery::io::detail
{

// What a sheet's cells refer to.
struct workbook_parts
{
    // The shared strings come first.
    std::shared_ptr<text_pool> texts = std::make_shared<text_pool>();
    std::size_t shared_strings = 0;

    std::vector<number_format> styles;
    bool from_1904 = false;

    // Programs that cannot calculate store 0, and ask Excel to do it.
    bool asks_for_calculation = false;
};

void read_shared_strings(text_input& in, workbook_parts& parts);

cell_table read_sheet(text_input& in, const workbook_parts& parts);

} // namespace core_periphery::io::detail

#endif
