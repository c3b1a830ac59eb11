// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How to read a file. Messages name each field by its command-line flag.

#ifndef CORE_PERIPHERY_IO_READ_OPTIONS_HPP
#define CORE_PERIPHERY_IO_READ_OPTIONS_HPP

#include <core_periphery/io/file_format.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace core_periphery::io
{

// Whatever is left unset is worked out from the file.
struct read_options
{
    // --format NAME
    std::optional<file_format> format;

    // --header yes|no: whether a table's first row names its columns.
    std::optional<bool> header;

    // --delimiter CHAR: between a table's cells. ' ' is any run of blanks.
    std::optional<char> delimiter;

    // --encoding NAME: any name that iconv knows.
    std::string encoding;

    // --source-column, --target-column: a name in the header, or a position
    // counted from 1.
    std::string source_column;
    std::string target_column;

    // --weight-column, --layer-column: likewise, or an edge attribute. The
    // weight column "none" leaves a table without weights.
    std::string weight_column;
    std::string layer_column;

    // --multiplex: a table's rows are `layer source target [weight]`.
    bool multiplex = false;

    // --weighted: keep the weights, and take an unnamed third column for them.
    bool weights = false;

    // --threads N: 0 is OpenMP's default. The result does not depend on it.
    int threads = 0;

    // Called now and then on the calling thread with the bytes read and the
    // file's size, 0 if unknown. What it throws ends the reading.
    std::function<void(std::uint64_t done, std::uint64_t total)> progress;

    // --quote '"'|"'"|none: what encloses a table's cells. 0 is none.
    std::optional<char> quote;

    // --comments yes|no: whether a line that starts with # or % is a comment
    // even where it is shaped like a row of the table.
    std::optional<bool> comments;

    // --row-names yes|no: whether a table's first column names its rows.
    std::optional<bool> row_names;

    // --margins yes|no: whether a matrix ends in a row or column of totals.
    std::optional<bool> margins;

    // --target-layer-column: the target's layer, where layer_column is the
    // source's, as in rows of `node layer node layer`.
    std::string target_layer_column;

    // --vertex-table FILE: rows of an id and attributes, which give labels and
    // the vertices that are in no edge.
    std::string vertex_table;

    // --network NAME: which of the networks in an archive or a Pajek project,
    // by its name or by its position counted from 1.
    std::string network_name;
};

} // namespace core_periphery::io

#endif
