// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What a UCINET DL file says before DATA:.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_UCINET_HEADER_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_UCINET_HEADER_HPP

#include "text/text_input.hpp"

#include <optional>
#include <string>
#include <vector>

namespace core_periphery::io::detail
{

enum class dl_layout
{
    full_matrix,
    upper_half,
    lower_half,
    edge_list,
    node_list
};

// The rows or the columns.
struct dl_side
{
    std::uint64_t size = 0;
    bool embedded = false; // their labels stand among the data
    std::vector<std::string> labels;
};

struct dl_header
{
    dl_side rows;
    dl_side columns;
    std::uint64_t sizes_line = 0;
    bool sized_apart = false; // by NR and NC
    bool two_mode = false;
    std::uint64_t matrices = 1;
    dl_layout layout = dl_layout::full_matrix;
    bool diagonal = true;
    std::vector<std::string> matrix_labels;
};

// Leaves in `line` what follows DATA: on its own line.
dl_header read_dl_header(text_input& in, std::string_view& line);

// A word or a quoted text, ended by blanks or commas; none at the line's end.
std::optional<std::string_view> take_dl_word(
    std::string_view& line, std::string_view separators = " \t,");

} // namespace core_periphery::io::detail

#endif
