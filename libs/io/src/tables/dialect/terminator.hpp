// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows that a program printed, as `a b;` or `(1, 2)`.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_DIALECT_TERMINATOR_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_DIALECT_TERMINATOR_HPP

#include <core_periphery/io/read_options.hpp>

#include <string_view>

namespace core_periphery::io::detail
{

// The mark that ends each of the first rows, but perhaps a header; else 0.
char find_terminator(std::string_view text, const read_options& options);

} // namespace core_periphery::io::detail

#endif
