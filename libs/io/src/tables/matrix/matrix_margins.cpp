// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/matrix/matrix_margins.hpp"

#include "tables/evidence/column_names.hpp"

#include <cmath>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t most_lines_added = 50;
constexpr double rounding_of_sums = 1e-3;

// Fewer add up by chance.
constexpr std::size_t fewest_summands = 3;
constexpr std::size_t fewest_sums = 3;

// Whether, in each of the first lines, the last of `length` cells is the sum.
template <class Cell>
bool ends_in_sums(std::size_t lines, std::size_t length, Cell cell)
{
    std::size_t sums = 0;
    for (std::size_t line = 0; line < std::min(lines, most_lines_added); ++line)
    {
        double sum = 0;
        for (std::size_t i = 0; i + 1 < length; ++i)
            sum += cell(line, i);

        if (std::abs(sum - cell(line, length - 1))
            > rounding_of_sums * std::abs(sum))
            return false;
        sums += sum != 0 ? 1 : 0;
    }
    return length > fewest_summands && sums >= fewest_sums;
}

} // namespace

margins find_margins(
    const matrix_body& body, const matrix_shape& shape, bool whole)
{
    margins found;
    if (shape.stored != matrix_shape::part::full || body.size() < 3
        || shape.size < 3)
        return found;
    found.column_named
        = shape.column_labels && names_total(shape.labels.back());
    found.row_named = whole && shape.row_labels
        && names_total(body.row(body.size() - 1).cell(0));
    // The corner of two margins may be left empty.
    found.column_adds_up = ends_in_sums(body.size() - 1, shape.size,
        [&](std::size_t i, std::size_t j) { return body.at(i, j); });
    found.row_adds_up = whole
        && ends_in_sums(shape.size - 1, body.size(),
            [&](std::size_t j, std::size_t i) { return body.at(i, j); });
    return found;
}

matrix_shape without_margins(
    const table_sample& sample, matrix_shape shape, const margins& found)
{
    const std::size_t rows = matrix_body(sample, shape).size();
    bool row = found.row_adds_up || found.row_named;
    bool column = found.column_adds_up || found.column_named;
    if (!row && !column)
    {
        row = sample.whole && rows >= shape.size;
        column = !sample.whole || rows <= shape.size;
    }
    // Means stand beside totals, and a last vertex has no column of its own.
    row = row
        || (sample.whole && column && rows == shape.size
            && !shape.labelled_apart);
    column = column || (row && rows == shape.size && !shape.labelled_apart);
    if (row && rows != 0)
        shape.margin_line = sample.rows.back().line;
    if (column && shape.size != 0)
    {
        shape.margin_column = true;
        --shape.size;
        shape.labels.resize(std::min(shape.labels.size(), shape.size));
    }
    return shape;
}

} // namespace core_periphery::io::detail
