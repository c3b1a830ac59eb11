// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A network as a file gives it: labelled vertices, and layers of edges.

#ifndef CORE_PERIPHERY_IO_NETWORK_HPP
#define CORE_PERIPHERY_IO_NETWORK_HPP

#include <core_periphery/io/file_format.hpp>
#include <core_periphery/io/label_list.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace core_periphery::io
{

// Vertices are numbered from 0: as the file declares them, else by first
// appearance, source before target.
using vertex_id = std::uint32_t;
using vertex_pair = std::pair<vertex_id, vertex_id>;

struct layer
{
    // Empty for the only layer of a file that names none.
    std::string name;

    // In file order, loops and repeats included. A format that lists every
    // edge from both ends (METIS, a symmetric matrix) gives it once.
    std::vector<vertex_pair> edges;

    // With read_options::weights, one for each edge, 1 where the file gives
    // none. Otherwise empty.
    std::vector<double> weights;

    // Whether the file gives weights, kept or not.
    bool weighted = false;

    // Whether the file says that some of the edges are arcs.
    bool directed = false;

    // Whether it says that some of them are not.
    bool undirected = false;

    // With read_options::time_column, one for each edge. Otherwise empty.
    std::vector<double> times;
};

// What the user should be told: which of two readings was taken, or what was
// left out. The text is UTF-8, and may quote the file, control codes and all.
struct note
{
    std::string text;

    // Whether the result may well not be what the user meant.
    bool warning = false;

    // Whether it is needless once the network is analysed as one of two modes.
    bool for_one_mode = false;
};

// Another plausible way to read a file than the one that was taken.
struct alternative
{
    // What speaks for it, such as "column 1 rises like a time".
    std::string why;

    // The words to add to the command line, such as "--source-column", "2".
    std::vector<std::string> options;
};

struct column_summary
{
    std::string name; // empty without a header
    std::string role; // such as "source"; empty if it was passed over
    std::vector<std::string> values; // the first few that differ
    std::size_t distinct = 0; // among the rows of the table_summary
};

// The first rows of a table, from which its reading was worked out.
struct table_summary
{
    std::string file;
    std::string delimiter; // in words, such as "tabs"
    std::uint64_t header_line = 0; // 0 if no row was taken for a header
    std::size_t rows = 0;
    bool whole = false; // whether the table has no more rows
    std::size_t width = 0;
    std::vector<column_summary> columns; // the first, if there are many
};

// For a vertex in no edge, such as one that only a table of vertices lists.
constexpr char unknown_mode = 2;

struct network
{
    // One for each vertex. All layers share this numbering.
    label_list labels;

    // The readers give at least one.
    std::vector<layer> layers;

    // Of the first file, where there are several.
    file_format format = file_format::edge_list;

    std::vector<note> notes;

    // Files that were read because they lay beside the ones asked for.
    std::vector<std::string> companion_files;

    // Each also has a warning among the notes.
    std::vector<alternative> alternatives;

    // Whether the layers' times were dates, and are now seconds since 1970.
    bool dated = false;

    // One for each table that was read. preview.hpp shows them.
    std::vector<table_summary> tables;

    // Empty unless the file, or read_options::two_mode, tells two kinds of
    // vertex apart. Then 0 for each source or row, 1 for each target or column,
    // or unknown_mode. A file may yet have an edge within a mode.
    std::vector<char> mode;
};

// A layer's repeats are then edges.size() - loops - edges of its simple graph.
std::size_t count_loops(const layer& edges);

} // namespace core_periphery::io

#endif
