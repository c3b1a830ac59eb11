// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the files that hold a table, as Spark and Hadoop leave them.

#ifndef CORE_PERIPHERY_IO_SRC_SHARES_PART_LIST_HPP
#define CORE_PERIPHERY_IO_SRC_SHARES_PART_LIST_HPP

#include <cstdint>
#include <string>
#include <vector>

namespace core_periphery::io::detail
{

struct table_part
{
    std::string path;
    std::uint64_t size = 0;
};

struct part_list
{
    // At least one. Those of a folder are in the order of their names.
    std::vector<table_part> parts;

    // A folder in which a job keeps the parts that it has not finished, if any.
    std::string unfinished;
};

// Throws read_error.
part_list list_parts(const std::vector<std::string>& paths);

} // namespace core_periphery::io::detail

#endif
