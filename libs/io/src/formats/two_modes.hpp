// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A matrix whose rows and columns are different vertices.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_TWO_MODES_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_TWO_MODES_HPP

#include "builder/network_builder.hpp"

namespace core_periphery::io::detail
{

// Names the rows left:1 and so on, and after them the columns right:1.
inline label_list two_mode_numbers(std::uint64_t rows, std::uint64_t columns,
    std::uint64_t declared_at, network_builder& out, std::uint64_t first = 1)
{
    out.number_vertices(rows + columns, declared_at);
    label_list labels;
    for (std::uint64_t v = 0; v < rows + columns; ++v)
        labels.push_back(v < rows ? concat("left:", v + first)
                                  : concat("right:", v - rows + first));
    return labels;
}

inline void warn_of_two_modes(
    std::uint64_t rows, std::uint64_t columns, network_builder& out)
{
    out.warn_for_one_mode(concat("the matrix is not square, so its ",
        counted(rows, "row"), " and ", counted(columns, "column"),
        " were taken for two kinds of vertex; --method auto analyses them as "
        "two modes"));
}

} // namespace core_periphery::io::detail

#endif
