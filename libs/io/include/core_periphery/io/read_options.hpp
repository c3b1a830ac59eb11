// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How to read a file. Messages name each field by its command-line flag.

#ifndef CORE_PERIPHERY_IO_READ_OPTIONS_HPP
#define CORE_PERIPHERY_IO_READ_OPTIONS_HPP

#include <core_periphery/io/file_format.hpp>
#include <core_periphery/io/times.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace core_periphery::io
{

struct table_summary;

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

    // --time-column: the column that gives each edge's time, by name or
    // position. It is then taken for nothing else.
    std::string time_column;

    // --date-order dmy|mdy|ymd: how to take a time such as 03/04/05.
    std::optional<date_order> order_of_dates;

    // --blank-ends keep|skip: whether a row with one blank end still gives the
    // other as a vertex. It never gives an edge.
    std::optional<bool> blank_ends;

    // --missing-label TEXT: a label, such as NA, that stands for a blank.
    std::string missing_label;

    // --ragged yes|no: whether rows may have more or fewer cells than the
    // first, and a matrix other rows than columns.
    std::optional<bool> ragged;

    // --list-column: the column whose cells each list several vertices, which
    // are the neighbours of the row's source or the members of its group.
    std::string list_column;

    // --list-delimiter CHAR: between the vertices of such a cell.
    std::optional<char> list_delimiter;

    // --names-column: the column that names a matrix's rows. Those before it,
    // and columns of text that follow it, are passed over.
    std::string names_column;

    // --vertex-key: the column of the vertex table by which the edges name
    // vertices, or "row0" or "row1" if they count its rows from 0 or from 1.
    std::string vertex_key;

    // Called for each table before its rows are read, so also for one that is
    // then refused.
    std::function<void(const table_summary&)> on_table;

    // --sequence: among several files, one without an edge is an empty layer.
    bool empty_layers = false;

    // --two-mode: a table's sources and targets, a matrix's rows and columns,
    // or members and their groups, are two kinds of vertex.
    bool two_mode = false;

    // Whether a negative weight in a table of edges is an error of its line.
    bool nonnegative_weights = false;
};

} // namespace core_periphery::io

#endif
