// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/matrix/matrix_shape.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/matrix/matrix_margins.hpp"

#include <cmath>
#include <set>

namespace core_periphery::io::detail
{

namespace
{

// So many entries may rise by chance, if they do not count up.
constexpr std::size_t chance_rises = 5;

bool is_matrix_title(const table_sample& sample, std::size_t index)
{
    const sample_row& row = sample.rows[index];
    // A lone number may give the size.
    if (is_entry(row.cells[0]))
        return row.width == 1 && sample.width > most_edge_columns
            && to_integer(row.cells[0]) == sample.width
            && sample.rows[index + 1].width == sample.width;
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
        [](const std::string& cell) { return !is_entry(cell); });
    return at_least(static_cast<std::size_t>(texts), half, row.cells.size());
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

void take_column_labels(const table_sample& sample, matrix_shape& shape)
{
    const sample_row& first = sample.rows[shape.first_row];
    const std::size_t below = sample.rows.size() - shape.first_row - 1;
    const std::size_t second_width
        = below == 0 ? 0 : sample.rows[shape.first_row + 1].width;
    shape.labels = first.cells;
    // Above row labels there is a corner cell, or nothing.
    const bool cornerless = second_width == first.width + 1
        || (sample.whole && below == first.cells.size()
            && !first.cells[0].empty() && second_width != first.width);
    if (shape.row_labels && !cornerless)
        shape.labels.erase(shape.labels.begin());
    shape.size = shape.labels.size();
}

bool is_labelled_apart(const matrix_body& body, const matrix_shape& shape)
{
    const std::set<std::string_view> columns(
        shape.labels.begin(), shape.labels.end());
    return shape.row_labels && shape.column_labels
        && body.all_rows(
            [&](std::size_t i)
            {
                const std::string_view label = body.row(i).cell(0);
                return columns.count(label) == 0 || names_total(label);
            })
        && !(body.is_square()
            && body.all_rows(
                [&](std::size_t i)
                {
                    return i < shape.size
                        && stands_for(body.row(i).cell(0), shape.labels[i], i);
                }));
}

matrix_shape labelled_shape(const table_sample& sample, std::size_t first_row,
    bool column_labels, bool row_labels)
{
    matrix_shape shape;
    shape.first_row = first_row;
    shape.first_line = sample.rows[first_row].line;
    shape.column_labels = column_labels;
    shape.row_labels = row_labels;
    const matrix_body body(sample, shape);
    if (column_labels)
        take_column_labels(sample, shape);
    else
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

bool are_rising_labels(const std::vector<double>& numbers)
{
    return std::adjacent_find(
               numbers.begin(), numbers.end(), std::greater_equal<>())
        == numbers.end();
}

// Weighs a row or column of labels that could also be entries.
void weigh_numeric_labels(const std::vector<std::string_view>& labels,
    const matrix_body& body, candidate& reading)
{
    if (labels.empty() || !std::all_of(labels.begin(), labels.end(), is_entry))
        return;
    std::vector<double> numbers;
    numbers.reserve(labels.size());
    for (const std::string_view label : labels)
        numbers.push_back(to_value(label).value_or(0));
    if (std::set(labels.begin(), labels.end()).size() < labels.size())
        return reading.add(signs::labels_repeat);
    if (std::any_of(numbers.begin(), numbers.end(),
            [](double x) { return x != std::floor(x); }))
        return reading.add(signs::labels_are_fractions);

    // In a matrix of distances the last row is as orderly as the first.
    std::set<double> last;
    for (std::size_t j = 0; body.size() != 0 && j < body.width(body.size() - 1);
         ++j)
        last.insert(body.at(body.size() - 1, j));
    const bool fractions = std::any_of(
        last.begin(), last.end(), [](double x) { return x != std::floor(x); });
    const bool counts = numbers.back() - numbers.front() + 1
        == static_cast<double>(numbers.size());
    const bool stand_out = labels.size() > chance_labels
        && (fractions || body.has_only_bits()
            || (are_rising_labels(numbers) && last.size() < labels.size()
                && (counts || labels.size() > chance_rises)));
    reading.add(
        stand_out ? signs::labels_stand_out : signs::labels_like_entries);
}

candidate weighed(const table_sample& sample, const matrix_shape& shape,
    const read_options& options)
{
    const bool has_margins = shape.margin_column || shape.margin_line != 0;
    candidate reading(
        concat("a matrix with ",
            shape.column_labels
                ? shape.row_labels ? "labels on two sides" : "labels above"
                : shape.row_labels ? "labels on the left"
                                   : "no labels",
            has_margins ? " and totals" : ""),
        options);
    reading.options.header = shape.column_labels;
    reading.options.row_names = shape.row_labels;
    const matrix_body body(sample, shape);
    const bool full = shape.stored == matrix_shape::part::full;
    reading.add(signs::text_in_entries,
        body.size() == 0
            || (!shape.column_labels && is_mostly_text(body.row(0)))
            || (!body.is_numeric(0) && !body.is_numeric(body.size() - 1)));
    if (reading.points < 0)
        return reading;
    reading.add(signs::is_square, !full || body.is_square());
    reading.add(signs::labelled_alike, body.is_labelled_twice());
    reading.add(signs::even_diagonal, full && body.has_even_diagonal());
    reading.add(signs::mirrored, full && body.is_symmetric());
    reading.add(signs::corner_on_diagonal,
        full && !shape.column_labels && !shape.row_labels
            && !to_real(body.text(0, 0)) && body.has_even_diagonal());

    std::vector<std::string_view> labels(
        shape.labels.begin(), shape.labels.end());
    weigh_numeric_labels(labels, body, reading);
    if (shape.row_labels && !body.is_labelled_twice())
    {
        labels.clear();
        for (std::size_t i = 0; i < body.size(); ++i)
            labels.push_back(body.row(i).cell(0));
        weigh_numeric_labels(labels, body, reading);
    }
    return reading;
}

// Text makes labels, and so does an empty corner or a header one cell short.
matrix_shape customary_shape(
    const table_sample& sample, const read_options& options)
{
    std::size_t top = 0;
    while (top + 2 < sample.rows.size() && is_matrix_title(sample, top))
        ++top;
    const sample_row& first = sample.rows[top];
    const std::string_view last_label = sample.rows.back().cell(0);
    const bool has_body = top + 1 < sample.rows.size();
    const bool text_rows = has_body && !last_label.empty()
        && (!is_entry(last_label)
            || (!to_real(last_label) && !first.is_numeric()));
    const matrix_shape both = labelled_shape(sample, top, true, true);
    const bool twice = matrix_body(sample, both).is_labelled_twice();
    const bool corner = first.cells[0].empty()
        && (twice || text_rows || both.size + top + 1 == sample.rows.size()
            || is_mostly_text(first));
    const bool short_header
        = has_body && sample.rows[top + 1].width == first.width + 1;
    const bool above = options.header.value_or(is_mostly_text(first) || corner
        || (twice && (!is_entry(first.cells[0]) || short_header)));
    const bool left = options.row_names.value_or(text_rows
        || (above
            && (first.cells[0].empty() || short_header
                || (twice
                    && first.cells.size() + top + 1 != sample.rows.size()))));
    return labelled_shape(sample, top, above, left);
}

} // namespace

bool stands_for(
    std::string_view label, std::string_view column, std::size_t position)
{
    const auto same = [](char a, char b) { return a == b || b == '.'; };
    if (column.size() == label.size() + 1 && column[0] == 'X')
        column.remove_prefix(1);
    const auto number = to_integer(label);
    return number == position || number == position + 1
        || equal_ignoring_case(label, column)
        || (!joined_words(label).empty()
            && joined_words(label) == joined_words(column))
        || std::equal(
            label.begin(), label.end(), column.begin(), column.end(), same);
}

matrix_shape shape_as_matrix(
    const table_sample& sample, const read_options& options, remarks& said)
{
    const matrix_shape customary = customary_shape(sample, options);
    std::vector<matrix_shape> shapes;
    std::vector<candidate> readings;
    const auto add = [&](matrix_shape shape) -> candidate&
    {
        shape.labelled_apart
            = is_labelled_apart(matrix_body(sample, shape), shape);
        readings.push_back(
            weighed(sample, shapes.emplace_back(shape), options));
        return readings.back();
    };
    for (const int flipped : {0, 1, 2, 3})
    {
        const bool above = customary.column_labels != ((flipped & 1) != 0);
        const bool left = customary.row_labels != ((flipped & 2) != 0);
        if (options.header == !above || options.row_names == !left)
            continue;
        matrix_shape shape
            = labelled_shape(sample, customary.first_row, above, left);
        const matrix_body body(sample, shape);
        shape.labelled_apart = is_labelled_apart(body, shape);
        const margins found = find_margins(body, shape, sample.whole);
        const bool adds_up = found.row_adds_up || found.column_adds_up;
        const bool named = found.row_named || found.column_named;
        if (options.margins != true)
        {
            candidate& plain = add(shape);
            if (adds_up || named)
                plain.options.margins = false;
        }
        if (options.margins.value_or(adds_up || named))
        {
            candidate& cut = add(without_margins(sample, shape, found));
            cut.options.margins = true;
            cut.add(signs::margins_add_up, adds_up);
            cut.add(signs::margins_named, named);
        }
    }
    readings[0].add(signs::customary);
    return shapes[weigh(readings, options, said)];
}

} // namespace core_periphery::io::detail
