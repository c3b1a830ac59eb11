// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What is known of each format.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_FORMAT_TABLE_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_FORMAT_TABLE_HPP

#include "builder/network_builder.hpp"
#include "text/text_input.hpp"

namespace core_periphery::io::detail
{

enum format_trait : unsigned
{
    // The options that apply. Those for tables alone are checked in tables/.
    takes_weight_column = 1,
    takes_layer_column = 2,
    takes_network_name = 4,
    takes_attributes = takes_weight_column | takes_layer_column,

    // Plain tables go by its extensions too, so a name does not decide.
    shared_name = 8
};

struct format_entry
{
    std::string_view title;

    // The value of --format, then other names and file extensions.
    std::string_view aliases;

    unsigned traits = 0;

    // Null for a table, which is read according to a sample of its rows.
    void (*read)(text_input&, network_builder&) = nullptr;

    // Whether a file's first block shows this format; null if none can.
    bool (*starts_like)(std::string_view) = nullptr;

    bool has(format_trait trait) const { return (traits & trait) != 0; }
};

const format_entry& entry_of(file_format format);

} // namespace core_periphery::io::detail

#endif
