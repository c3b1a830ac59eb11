// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/matrix_entries.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <functional>

namespace core_periphery::io::detail
{

void symmetry_check::add(vertex_id u, vertex_id v, double value)
{
    const std::uint64_t pair
        = std::uint64_t(std::min(u, v)) << 32 | std::max(u, v);
    if (u != v)
        (u < v ? m_above : m_below)
            += scramble(scramble(pair) + std::hash<double>()(value));
}

matrix_entries::matrix_entries(network_builder& out, std::size_t layer)
    : m_out(out), m_layer(layer), m_first_edge(out.layers()[layer].edges.size())
{
}

void matrix_entries::add(
    std::uint64_t row, std::uint64_t column, std::string_view text)
{
    const auto value = to_value(text);
    if (!value)
    {
        // Inf, X and the like on the diagonal say that it does not apply.
        const bool diagonal = row == column;
        if (!is_missing(text) && !diagonal)
            fail("the entry ", excerpt(text), " in column ", column + 1,
                " is not a finite number");
        m_missing += diagonal || text.empty() ? 0 : 1;
        return;
    }
    if (*value == 0)
        return;
    const auto u = static_cast<vertex_id>(row);
    const auto v = static_cast<vertex_id>(column);
    m_symmetry.add(u, v, *value);
    m_out.add_edge(m_layer, u, v, *value == 1 ? std::nullopt : value);
}

void matrix_entries::finish()
{
    if (m_missing != 0)
        m_out.warn("took ", counted(m_missing, "missing value"),
            " in the matrix for no edge");
    layer& to = m_out.layers()[m_layer];
    if (!m_symmetry.holds())
    {
        to.directed = to.directed || !m_symmetry.is_one_triangle();
        return;
    }
    std::size_t kept = m_first_edge;
    for (std::size_t i = m_first_edge; i < to.edges.size(); ++i)
    {
        if (to.edges[i].first > to.edges[i].second)
            continue;
        if (!to.weights.empty())
            to.weights[kept] = to.weights[i];
        to.edges[kept++] = to.edges[i];
    }
    to.edges.resize(kept);
    to.weights.resize(std::min(kept, to.weights.size()));
}

} // namespace core_periphery::io::detail
