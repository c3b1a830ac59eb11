// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The formats that can be read, and their names.

#ifndef CORE_PERIPHERY_IO_FILE_FORMAT_HPP
#define CORE_PERIPHERY_IO_FILE_FORMAT_HPP

#include <optional>
#include <string_view>
#include <vector>

namespace core_periphery::io
{

enum class file_format
{
    edge_list, // also CSV and TSV
    multiplex_edges,
    adjacency_matrix,
    matrix_market,
    metis,
    dimacs,
    gml,
    graphml,
    gexf,
    pajek,
    ucinet_dl,
    dot,
    sif,
    multinet,
    json, // node-link, Cytoscape and VOSviewer
    xgmml,
    gdf,
    tgf,
    lgl,
    two_mode_matrix,
    adjacency_list,
    multiline_adjacency_list,
    two_mode_edges, // whose sources and targets are numbered apart
    group_list // each row lists vertices that are all linked
};

// The value of --format that stands for it, such as "mtx".
std::string_view format_name(file_format format);

// What a person calls it, such as "Matrix Market".
std::string_view format_title(file_format format);

// Takes a format's name or one of its file extensions, in any case.
std::optional<file_format> format_from_name(std::string_view name);

std::vector<file_format> all_formats();

} // namespace core_periphery::io

#endif
