// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Shows how files were taken, so that people can judge the reading themselves.

#ifndef CORE_PERIPHERY_IO_PREVIEW_HPP
#define CORE_PERIPHERY_IO_PREVIEW_HPP

#include <core_periphery/io/network.hpp>
#include <core_periphery/io/read_options.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace core_periphery::io
{

struct preview_edge
{
    std::string source;
    std::string target;
    std::optional<double> weight; // if the file's weights were kept
    std::string layer; // empty if there is only one
    bool directed = false;
};

struct preview
{
    file_format format = file_format::edge_list;
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0; // as listed, loops and repeats included
    std::uint64_t layers = 0;
    std::vector<preview_edge> first_edges;
    std::vector<table_summary> tables;
    std::vector<note> notes;

    // Why the files could not be read; empty if they could. Otherwise only
    // `tables` is filled, as far as the reader came.
    std::string refusal;
};

preview preview_of(const network& net);

// Reads as read_layers does, but bad input gives a refusal and throws nothing.
preview preview_files(
    const std::vector<std::string>& paths, const read_options& options = {});

// The preview for people, less its notes and its refusal. Like a note, a line
// may quote the file, control codes and all, but it holds no line feed.
std::vector<std::string> preview_lines(const preview& shown);

} // namespace core_periphery::io

#endif
