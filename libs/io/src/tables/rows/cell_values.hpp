// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cells that say yes or no, and ids that a program wrote as reals.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_ROWS_CELL_VALUES_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_ROWS_CELL_VALUES_HPP

#include <optional>
#include <string_view>

namespace core_periphery::io::detail
{

// 1 and 0, TRUE and FALSE, or yes and no, in any case; also T, F, Y and N.
std::optional<bool> to_bit(std::string_view cell);

// Likewise, but for no number; and a mark such as x or a tick says yes.
std::optional<bool> to_mark(std::string_view cell);

// 3639 for 3639.0; any other cell stays as it is.
std::string_view without_zero_fraction(std::string_view cell);

} // namespace core_periphery::io::detail

#endif
