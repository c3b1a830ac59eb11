// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "support/numbers.hpp"
#include "tables/matrix/matrix_shape.hpp"

#include <set>

namespace core_periphery::io::detail
{

double matrix_body::at(std::size_t i, std::size_t j) const
{
    return to_value(text(i, j)).value_or(0);
}

bool matrix_body::is_square() const
{
    return m_sample.whole ? size() == m_shape.size
                          : size() <= m_shape.size && m_shape.size > large;
}

bool matrix_body::is_symmetric() const
{
    return is_square() && size() > 2
        && all_cells([&](std::size_t i, std::size_t j)
            { return j >= i || at(i, j) == at(j, i); });
}

bool matrix_body::has_even_diagonal() const
{
    return is_square() && size() > 1
        && all_cells(
            [&](std::size_t i, std::size_t j)
            {
                return i != j || text(i, i) == text(0, 0)
                    || (to_value(text(i, i))
                        && to_value(text(i, i)) == to_value(text(0, 0)));
            });
}

bool matrix_body::has_only_bits() const
{
    return all_cells([&](std::size_t i, std::size_t j)
        { return is_entry(text(i, j)) && (at(i, j) == 0 || at(i, j) == 1); });
}

bool matrix_body::is_numeric(std::size_t i) const
{
    for (std::size_t j = 0; j < std::min(width(i), corner); ++j)
        if (!is_entry(text(i, j)) && (i != j || !has_even_diagonal()))
            return false;
    return true;
}

bool matrix_body::is_labelled_twice() const
{
    if (!m_shape.row_labels || !m_shape.column_labels || size() < 2)
        return false;
    const auto& header = m_shape.labels;
    std::multiset<std::string_view> unused(header.begin(), header.end());
    // One stray row, which the reader will refuse, leaves it a matrix.
    std::size_t spare
        = size() > chance_labels && !header.empty() && !to_real(header.back())
        ? 1
        : 0;
    return all_rows(
        [&](std::size_t i)
        {
            const auto found = unused.find(row(i).cell(0));
            if (found == unused.end())
                return spare-- != 0;
            unused.erase(found);
            return true;
        });
}

} // namespace core_periphery::io::detail
