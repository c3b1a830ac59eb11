// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/matrix/matrix_signs.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "tables/evidence/column_names.hpp"

#include <cmath>
#include <set>

namespace core_periphery::io::detail
{

namespace
{

// Of the entries of a sparse matrix, the zeros.
constexpr share zeros_of_sparse{1, 4};

// A larger square is too unlikely a number of edges.
constexpr std::size_t most_rows_square_by_chance = 8;

// Whether the first two columns, or either, could hardly be the ends of edges.
bool has_no_labels(const matrix_body& body, bool both)
{
    const auto is_bit = [](double x) { return x == 0 || x == 1; };
    const auto has_fractions = [&](std::size_t j)
    {
        return !body.all_rows([&](std::size_t i)
            { return body.at(i, j) == std::floor(body.at(i, j)); });
    };
    return body.all_rows([&](std::size_t i)
               { return is_bit(body.at(i, 0)) && is_bit(body.at(i, 1)); })
        || (both ? has_fractions(0) && has_fractions(1)
                 : has_fractions(0) || has_fractions(1));
}

// One bad entry in a large matrix is an error in it.
bool holds_entries(const matrix_body& body, const matrix_shape& shape)
{
    std::size_t spare = shape.size > most_edge_columns ? 1 : 0;
    return body.size() >= 2
        && body.all_rows(
            [&](std::size_t i) { return body.is_numeric(i) || spare-- != 0; });
}

// Whether named rows and columns stand round numbers, square or not.
bool has_empty_corner(const table_sample& sample, const matrix_shape& shape)
{
    const sample_row& first = sample.rows[shape.first_row];
    const sample_row& second = sample.rows[shape.first_row + 1];
    return shape.row_labels && shape.column_labels && shape.size > 2
        && (first.cells[0].empty() || first.width + 1 == second.width)
        && !to_real(second.cell(0)) && !are_twins(shape.labels, 0, 1);
}

} // namespace

void weigh_two_modes(
    const table_sample& sample, const matrix_shape& shape, candidate& reading)
{
    const matrix_body body(sample, shape);
    if (!shape.row_labels || shape.stored != matrix_shape::part::full
        || !holds_entries(body, shape))
        return;
    const bool text_rows = !to_real(body.row(0).cell(0));
    const bool may_clash
        = !text_rows && !body.is_square() && !body.is_labelled_twice();
    std::set<std::string_view> rows;
    if (!(shape.column_labels ? shape.labelled_apart || may_clash
                              : text_rows && !body.is_square())
        || shape.size < (text_rows && shape.column_labels ? 2 : 3)
        || !body.all_rows([&](std::size_t i)
            { return rows.insert(body.row(i).cell(0)).second; }))
        return;
    std::size_t cells = 0;
    std::size_t zeros = 0;
    const bool counts = body.all_cells(
        [&](std::size_t i, std::size_t j)
        {
            ++cells;
            zeros += body.at(i, j) == 0 ? 1 : 0;
            return body.at(i, j) >= 0;
        });
    // Zeros in one column alone may be an attribute of edges.
    const auto has_zero = [&](std::size_t j) {
        return !body.all_rows(
            [&](std::size_t i) { return body.at(i, j) != 0; });
    };
    const bool sparse = counts && shape.column_labels && shape.size > 2
        && at_least(zeros, zeros_of_sparse, cells) && has_zero(0) && has_zero(1)
        && !are_twins(shape.labels, 0, 1);
    reading.add(signs::two_modes,
        body.has_only_bits() || has_empty_corner(sample, shape)
            || (sparse && (text_rows || more_than(zeros, half, cells))));
}

void weigh_matrix(const table_sample& sample, const matrix_shape& shape,
    bool has_two_modes, candidate& reading)
{
    const matrix_body body(sample, shape);
    const bool twice = body.is_labelled_twice();
    if (twice && shape.size > chance_labels)
        return reading.add(signs::labelled_twice);
    if (!holds_entries(body, shape))
        return;
    if (shape.stored != matrix_shape::part::full)
        return reading.add(signs::triangle,
            body.size() > chance_labels || twice
                || (shape.diagonal && has_no_labels(body, false)));
    if (twice && shape.size > 2)
        return reading.add(signs::labelled_twice);
    if (!body.is_square())
        return reading.add(signs::block_of_entries,
            !has_two_modes
                && (has_empty_corner(sample, shape)
                    || (shape.size > most_edge_columns
                        && has_no_labels(body, true))));

    const bool zero_diagonal = body.has_even_diagonal() && body.at(0, 0) == 0;
    const bool symmetric = body.has_even_diagonal() && body.is_symmetric();
    const bool even = sample.mostly(
        [&](const sample_row& row) { return row.width >= shape.size; });
    if ((shape.size > most_edge_columns && even)
        || has_empty_corner(sample, shape))
        reading.add(signs::large_square);
    else if (body.all_rows(
                 [&](std::size_t i) { return body.width(i) >= shape.size; }))
        reading.add(signs::small_square);
    else
        return;
    reading.add(signs::zero_diagonal, zero_diagonal);
    reading.add(signs::symmetric, symmetric);
    reading.add(signs::no_labels,
        shape.size > 2 && !has_two_modes && has_no_labels(body, false));
    if (!has_two_modes || shape.labels.empty())
        return;
    reading.add(signs::labelled_apart);
    const std::string& last = shape.labels.back();
    const auto number
        = to_integer(last.substr(last.find_first_of("VX") == 0 ? 1 : 0));
    reading.add(signs::columns_only_numbered,
        number == shape.size || number == shape.size - 1);
}

void question_square(const matrix_body& body, const candidate& edges,
    const candidate& matrix, bool as_matrix, const read_options& options,
    remarks& said)
{
    if (!as_matrix && matrix.points == signs::small_square.points
        && body.size() > 2)
        said.notes.push_back(
            {concat("took the ", body.size(), " by ", body.size(),
                 " table for edges, because it has no zero diagonal and no "
                 "symmetry; "
                 "for an adjacency matrix, use --format matrix"),
                false});
    if (as_matrix && matrix.points == signs::large_square.points
        && body.size() <= most_rows_square_by_chance && body.row(0).is_numeric()
        && body.row(0).width == body.size()
        && body.all_rows(
            [&](std::size_t i) { return body.at(i, 0) * body.at(i, 1) != 0; }))
        said.offer(matrix.title, "it has no zero diagonal and no symmetry",
            edges, options);
}

} // namespace core_periphery::io::detail
