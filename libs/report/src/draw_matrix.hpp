// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// An adjacency matrix, with its vertices in any order. Of arcs, the rows are
// the sources; of two modes, they are the first.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_DRAW_MATRIX_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_DRAW_MATRIX_HPP

#include "figures.hpp"
#include "svg.hpp"

namespace core_periphery::report
{

// The vertices from one place in the order up to another, against each other.
struct block_frame
{
    std::size_t first;
    std::size_t last;
    const char* colour = colour::boundary;
    double width = 1.5;
    // For the rows that it adds to the frame before it.
    std::string name = {};
};

struct matrix_plan
{
    std::string title;
    std::vector<vertex_id> order;
    std::vector<block_frame> frames;
    // Such as "by rank".
    std::string ordered;
    // In pixels. Names may stretch it.
    double side = 370;
    std::size_t most_cells = 100;
    std::size_t most_names = 100;
    bool may_be_logarithmic = true;
    // Keeps of each side only the core, and about as much again.
    bool only_leading = false;
};

std::string draw_matrix(const full_findings& found, const layer_graph& layer,
    const matrix_plan& plan);

} // namespace core_periphery::report

#endif
