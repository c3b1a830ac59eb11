// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What a file's name and first words say of its format.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_ANNOUNCED_FORMAT_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_ANNOUNCED_FORMAT_HPP

#include "tables/layout/table_layout.hpp"

#include <core_periphery/io/file_format.hpp>

namespace core_periphery::io::detail
{

// A file's name without its folder and without .gz, .bz2, .xz or .zst.
std::string_view plain_name(std::string_view path);

std::optional<file_format> format_of_name(std::string_view path);

inline table_name name_of_table(const std::string& path)
{
    return {path, plain_name(path), format_of_name(path)};
}

// The format that a file's first words show, else the one that its name does.
// None for a table, whose rows must decide. Fails on HTML and the like.
std::optional<file_format> announced_format(
    std::string_view start, std::string_view path);

} // namespace core_periphery::io::detail

#endif
