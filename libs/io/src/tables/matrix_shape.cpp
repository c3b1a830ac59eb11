// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/matrix_shape.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/table_header.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace core_periphery::io::detail
{

namespace
{

// The sampled rows below a matrix's header, without their labels.
class matrix_body
{
public:
    matrix_body(const table_sample& sample, const matrix_shape& shape)
        : m_rows(sample.rows),
          m_top(shape.first_row + (shape.column_labels ? 1 : 0)),
          m_left(shape.row_labels ? 1 : 0)
    {
    }

    std::size_t size() const { return m_rows.size() - m_top; }
    const sample_row& row(std::size_t i) const { return m_rows[m_top + i]; }
    std::size_t width(std::size_t i) const { return row(i).width - m_left; }
    bool is_numeric(std::size_t i) const { return row(i).is_numeric(m_left); }

    double at(std::size_t i, std::size_t j) const
    {
        return to_real(row(i).cell(m_left + j)).value_or(0);
    }

    template <class Predicate>
    bool all_rows(Predicate holds) const
    {
        for (std::size_t i = 0; i < size(); ++i)
            if (!holds(i))
                return false;
        return true;
    }

    // Whether the first two columns could hardly be the ends of edges.
    bool has_no_labels() const
    {
        const auto is_bit = [](double x) { return x == 0 || x == 1; };
        const auto is_whole = [](double x) { return x == std::floor(x); };
        return all_rows([&](std::size_t i)
                   { return is_bit(at(i, 0)) && is_bit(at(i, 1)); })
            || !all_rows([&](std::size_t i)
                { return is_whole(at(i, 0)) && is_whole(at(i, 1)); });
    }

private:
    const std::vector<sample_row>& m_rows;
    std::size_t m_top;
    std::size_t m_left;
};

bool is_matrix_title(const table_sample& sample, std::size_t index)
{
    const sample_row& row = sample.rows[index];
    if (row.cells[0].empty() || to_real(row.cells[0]))
        return false;
    // A lone label may start a lower triangle.
    if (row.cells.size() == 1)
        return sample.rows[index + 1].width != 2
            || sample.rows[index + 2].width != 3;
    const bool heads_rows = row.width == sample.rows.size() - index - 1;
    return !heads_rows && !row.is_numeric(1)
        && (row.width + 1 < sample.width || row.width > sample.width + 1);
}

bool is_mostly_text(const sample_row& row)
{
    const auto texts = std::count_if(row.cells.begin() + 1, row.cells.end(),
        [](const std::string& cell)
        { return !to_real(cell) && !is_missing(cell); });
    return 2 * static_cast<std::size_t>(texts) >= row.cells.size();
}

void find_triangle(const matrix_body& body, matrix_shape& shape)
{
    if (body.size() < 3)
        return;
    const std::size_t top = body.width(0);
    if (top <= 1
        && body.all_rows(
            [&](std::size_t i) { return body.width(i) == top + i; }))
        shape.stored = matrix_shape::part::lower;
    else if (body.all_rows(
                 [&](std::size_t i) { return body.width(i) + i == top; }))
        shape.stored = matrix_shape::part::upper;
    else
        return;
    const bool lower = shape.stored == matrix_shape::part::lower;
    const auto diagonal_is = [&](double value)
    {
        return body.all_rows(
            [&](std::size_t i) { return body.at(i, lower ? i : 0) == value; });
    };
    if (shape.row_labels || shape.column_labels)
        shape.diagonal
            = lower ? top == 1 : !shape.column_labels || top == shape.size;
    else
        shape.diagonal = diagonal_is(0) || diagonal_is(1);
    if (!shape.column_labels)
        shape.size = lower ? 0 : top + (shape.diagonal ? 0 : 1);
}

// Whether the rows start with distinct cells of the first row, but for one
// such as Total, which the reader will refuse.
bool rows_repeat_header(const table_sample& sample, std::size_t first)
{
    const auto& header = sample.rows[first].cells;
    std::multiset<std::string_view> unused(header.begin(), header.end());
    std::size_t spare
        = sample.rows.size() - first > 4 && !to_real(header.back()) ? 1 : 0;
    for (std::size_t i = first + 1; i < sample.rows.size(); ++i)
    {
        const auto found = unused.find(sample.rows[i].cell(0));
        if (found != unused.end())
            unused.erase(found);
        else if (spare-- == 0)
            return false;
    }
    return true;
}

// A small square of numbers is also a few weighted edges.
bool small_square_is_matrix(const matrix_body& body, network_builder& out)
{
    const std::size_t size = body.size();
    const bool zero_diagonal
        = body.all_rows([&](std::size_t i) { return body.at(i, i) == 0; });
    const bool symmetric = body.all_rows(
        [&](std::size_t i)
        {
            return body.at(i, i) == body.at(0, 0)
                && body.all_rows([&](std::size_t j)
                    { return body.at(i, j) == body.at(j, i); });
        });
    const char* const reason = zero_diagonal ? "its diagonal is 0"
        : size == 2                          ? nullptr
        : symmetric                          ? "it is symmetric"
        : body.has_no_labels() ? "its first columns do not look like labels"
                               : nullptr;
    if (reason != nullptr)
        out.note("took the ", size, " by ", size,
            " table for an adjacency matrix, because ", reason, "; for ", size,
            " edges, use --format edgelist");
    else if (size > 2)
        out.note("took the ", size, " by ", size, " table for ", size,
            " edges, because it has "
            "no zero diagonal and no symmetry; for an adjacency matrix, use "
            "--format matrix");
    return reason != nullptr;
}

} // namespace

matrix_shape shape_as_matrix(
    const table_sample& sample, const read_options& options)
{
    matrix_shape shape;
    while (shape.first_row + 2 < sample.rows.size()
        && is_matrix_title(sample, shape.first_row))
        ++shape.first_row;
    const sample_row& first = sample.rows[shape.first_row];
    const sample_row& last = sample.rows.back();
    const std::size_t below = sample.rows.size() - shape.first_row - 1;
    const std::size_t second_width
        = below == 0 ? 0 : sample.rows[shape.first_row + 1].width;
    const bool text_row_labels = below != 0 && !last.cells[0].empty()
        && !to_real(last.cells[0])
        && (!is_missing(last.cells[0]) || !first.is_numeric());
    const bool repeats
        = below >= 2 && rows_repeat_header(sample, shape.first_row);

    // pandas writes the header 0, 1, 2, ... above a matrix.
    bool counts_up = sample.whole && below == first.cells.size() && below > 3;
    for (std::size_t i = 0; i < first.cells.size(); ++i)
        counts_up = counts_up
            && to_integer(first.cells[i])
                == to_integer(first.cells[0]).value_or(0) + i;
    const bool has_corner = first.cells[0].empty()
        && (repeats || text_row_labels || below + 1 == first.cells.size());
    shape.column_labels = options.header.value_or(is_mostly_text(first)
        || has_corner || counts_up
        || (repeats
            && (!to_real(first.cells[0]) || second_width == first.width + 1)));
    shape.row_labels = text_row_labels
        || (shape.column_labels
            && (first.cells[0].empty() || second_width == first.width + 1
                || (repeats && below != first.cells.size())));

    if (shape.column_labels)
    {
        shape.labels = first.cells;
        // Above row labels there is a corner cell, or nothing.
        const bool cornerless = second_width == first.width + 1
            || (sample.whole && below == first.cells.size()
                && !first.cells[0].empty());
        if (shape.row_labels && !cornerless)
            shape.labels.erase(shape.labels.begin());
        shape.size = shape.labels.size();
    }
    const matrix_body body(sample, shape);
    if (!shape.column_labels)
    {
        // A delimiter may end each row.
        const bool trailing
            = body.all_rows([&](std::size_t i)
                  { return body.row(i).cells.size() < body.row(i).width; })
            && body.size() != body.width(0);
        shape.size = body.width(0) - (trailing && body.width(0) != 0 ? 1 : 0);
    }
    find_triangle(body, shape);
    return shape;
}

bool is_matrix(const table_sample& sample, network_builder& out)
{
    const matrix_shape shape = shape_as_matrix(sample, out.options());
    const matrix_body body(sample, shape);
    if (body.size() < 2
        || names_source_and_target(sample.rows[shape.first_row].cells))
        return false;
    const bool labelled_twice = shape.row_labels && shape.column_labels
        && rows_repeat_header(sample, shape.first_row);
    if (labelled_twice && shape.size > 3)
        return true;
    std::size_t numeric = 0;
    for (std::size_t i = 0; i < body.size(); ++i)
        numeric += body.is_numeric(i) ? 1 : 0;
    // One bad entry in a large matrix is an error in it.
    if (numeric + (shape.size > 4 ? 1 : 0) < body.size())
        return false;
    if (shape.stored != matrix_shape::part::full)
        return body.size() > 3 || labelled_twice
            || (shape.diagonal && body.has_no_labels());

    const bool square = sample.whole
        ? body.size() == shape.size
        : body.size() <= shape.size && shape.size > 100;
    if (labelled_twice && shape.size > 2)
        return true;
    // Named rows and columns around numbers are no edges, square or not.
    if (shape.row_labels && shape.size > 2
        && sample.rows[shape.first_row].cells[0].empty()
        && !to_real(body.row(0).cell(0)))
        return true;
    if (!square)
        return shape.size > 4 && body.has_no_labels();
    if (shape.size <= 4)
        return body.all_rows(
                   [&](std::size_t i) { return body.width(i) >= shape.size; })
            && small_square_is_matrix(body, out);
    if (!body.has_no_labels() && body.at(0, 0) != 0)
        out.note(
            "took the table for an adjacency matrix, because it is square; "
            "for a list of edges, use --format edgelist");
    return true;
}

} // namespace core_periphery::io::detail
