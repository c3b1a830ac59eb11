// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The rows of a matrix, or its columns. A few vertices have a cell and a name
// each; many share cells, along a numbered axis.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_MATRIX_SIDE_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_MATRIX_SIDE_HPP

#include "chart.hpp"

#include <cstdint>

namespace core_periphery::report
{

class matrix_side
{
public:
    // A shorter side's title reaches beyond its end.
    static constexpr double room_for_title = 150;

    // Of at least one vertex. There is a name for each, or for none.
    matrix_side(std::size_t vertices, std::vector<std::string> names,
        std::size_t most_cells, axis scale);

    std::size_t vertices() const { return m_cell.size(); }
    std::size_t cells() const { return m_starts.size() - 1; }
    bool is_named() const { return !m_names.empty(); }
    bool is_coarse() const
    {
        return m_axis.logarithmic || vertices() > 20 * cells();
    }

    // Positions count from 0.
    std::size_t cell_at(std::size_t position) const { return m_cell[position]; }
    std::size_t start_of(std::size_t cell) const { return m_starts[cell]; }
    // How far along the side so many vertices reach, from 0 to 1.
    double share_of(std::size_t count) const;

    // The room that the title and the names or numbers take.
    double margin(double length, bool of_rows) const;
    // Draws them to the left of the matrix, or above it.
    void label(svg& drawing, point corner, double length, bool of_rows) const;

private:
    double text_size(double length) const;

    axis m_axis;
    std::vector<std::string> m_names;
    std::vector<std::uint32_t> m_cell;
    std::vector<std::size_t> m_starts;
};

} // namespace core_periphery::report

#endif
