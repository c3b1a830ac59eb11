// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one reading of a table in parts. It is decided from one part, the model,
// since a small part may give too few signs. The others are checked against it.

#ifndef CORE_PERIPHERY_IO_SRC_SHARES_PARTED_TABLE_HPP
#define CORE_PERIPHERY_IO_SRC_SHARES_PARTED_TABLE_HPP

#include "shares/part_list.hpp"
#include "tables/table_reading.hpp"

namespace core_periphery::io::detail
{

struct part_start
{
    std::uint64_t line = 0; // where the edges may start
    bool repeats_first_edge = false; // of the model, which may so be a header
};

struct parted_table
{
    // Every process decides from the same rows, and so alike.
    parted_table(std::vector<table_part> files, read_options asked);

    // Takes nothing from the part's text. Fails if it is unlike the model.
    part_start start_of(std::size_t part, text_input& in) const;

    const std::vector<table_part> parts;
    const read_options options;
    std::size_t model = 0;
    table_reading reading;
};

// Fails for what only read_network can read.
[[noreturn]] void leave_to_command(const std::string& cause);

} // namespace core_periphery::io::detail

#endif
