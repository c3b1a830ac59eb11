// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns the entries of a matrix into the edges of a layer.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_MATRIX_ENTRIES_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_MATRIX_ENTRIES_HPP

#include "builder/network_builder.hpp"

namespace core_periphery::io::detail
{

// Whether every (u, v, value) is matched by a (v, u, value). Sums of hashes
// tell without storing or sorting anything.
class symmetry_check
{
public:
    void add(vertex_id u, vertex_id v, double value);
    bool holds() const { return m_above == m_below; }
    bool is_one_triangle() const { return m_above == 0 || m_below == 0; }

private:
    std::uint64_t m_above = 0;
    std::uint64_t m_below = 0;
};

// A symmetric matrix, or one triangle, gives each edge once; any other, arcs.
class matrix_entries
{
public:
    matrix_entries(network_builder& out, std::size_t layer);

    void add(std::uint64_t row, std::uint64_t column, std::string_view text);
    void finish();

private:
    network_builder& m_out;
    std::size_t m_layer;
    std::size_t m_first_edge;
    symmetry_check m_symmetry;
    std::uint64_t m_missing = 0;
};

} // namespace core_periphery::io::detail

#endif
