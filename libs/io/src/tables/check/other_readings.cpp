// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/check/other_readings.hpp"

#include "support/numbers.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/matrix/matrix_shape.hpp"
#include "tables/rows/cell_values.hpp"

#include <tuple>
#include <unordered_set>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t most_pairs_offered = 3;
constexpr std::size_t most_list_columns_offered = 2;
constexpr std::size_t fewest_entry_columns = 2;

// Of the rows that repeat a value, those in which its attribute may differ.
constexpr share slips_in_attribute{1, 10};

// Of the cells after the first two, those that must be known from these.
constexpr share known_in_later_cells{1, 5};
constexpr share known_in_uneven_rows{1, 50};

// Rows that hold a label twice.
constexpr share untidy_lists{1, 5};

// The ends of a sparse graph share few labels, but text is not shared by
// chance.
constexpr share shared_text{1, 20};
constexpr std::size_t fewest_shared_texts = 3;

bool have_labels_in_common(
    const sampled_table& table, std::size_t a, std::size_t b)
{
    const column_overlap both = table.profile.overlap(a, b);
    return both.is_substantial()
        || (!table.profile[a].numeric && !both.is_often_equal()
            && both.shared >= both.equal + fewest_shared_texts
            && at_least(both.shared, shared_text, both.fewer));
}

bool may_be_end(const sampled_table& table, std::size_t i)
{
    const column_profile& column = table.profile[i];
    return column.distinct > 2 && !column.mostly_empty && !column.symbols
        && !holds_times(table, i) && !holds_measures(table, i)
        && !numbers_rows(table, i);
}

bool gives_same_graph(const sampled_table& table, const column_pair& a,
    std::size_t u, std::size_t v)
{
    const auto same = [&](std::size_t i, std::size_t j)
    { return i == j || (determines(table, i, j) && determines(table, j, i)); };
    return (same(a.first, u) && same(a.second, v))
        || (same(a.first, v) && same(a.second, u));
}

// The column from which on the last rows hold only entries of a matrix.
std::size_t first_entry_column(const table_sample& sample)
{
    std::size_t first = 0;
    for (std::size_t r = (sample.rows.size() + 1) / 2; r < sample.rows.size();
         ++r)
        for (std::size_t i = sample.rows[r].cells.size(); i > first; --i)
            if (const std::string& cell = sample.rows[r].cells[i - 1];
                !is_entry(cell) && !to_mark(cell))
                first = i;
    return first;
}

// Whether numbers are ids. Entries hold zeros, fractions or many repeats.
template <class Cell>
bool are_ids(std::size_t count, Cell cell)
{
    std::unordered_set<std::string_view> ids;
    for (std::size_t i = 0; i < count; ++i)
        if (to_integer(cell(i)) || !is_entry(cell(i)))
            ids.insert(cell(i));
    return count > 2 && at_least(ids.size() + 1, nearly_all, count);
}

bool parts_alike(const table_sample& sample, char mark)
{
    const auto marks = [mark](const sample_row& row)
    { return std::count(row.cells[0].begin(), row.cells[0].end(), mark); };
    const auto last = marks(sample.rows.back());
    return last != 0
        && sample.count(
               [&](const sample_row& row) { return marks(row) != last; })
        == 0;
}

void add_matrix(const sampled_table& table, read_options options,
    std::vector<candidate>& to)
{
    const matrix_cells cells = find_matrix_cells(table, options);
    const table_sample sample = narrowed(table.sample, cells);
    remarks unsaid;
    const matrix_shape shape = shape_as_matrix(sample, options, unsaid);
    const matrix_body body(sample, shape);
    const std::string labels = shape.column_labels
        ? shape.row_labels ? " with labels on two sides" : " with labels above"
        : shape.row_labels ? " with labels on the left"
                           : " without labels";
    const bool one_mode = body.is_square()
        && (!shape.row_labels || !shape.column_labels || !shape.labelled_apart);
    options.format = one_mode ? file_format::adjacency_matrix
                              : file_format::two_mode_matrix;
    if (shape.stored == matrix_shape::part::full
        && body.all_rows(
            [&](std::size_t i)
            {
                return body.is_numeric(i) && body.width(i) >= shape.size
                    && body.row(i).cells.size() <= shape.size
                        + (shape.row_labels ? 1 : 0)
                        + (shape.margin_column ? 1 : 0);
            }))
        to.emplace_back(
            (one_mode ? "an adjacency matrix" : "a two-mode matrix") + labels,
            options);
}

} // namespace

column_pair::column_pair(
    const sampled_table& table, std::size_t a, std::size_t b)
    : first(a),
      second(b),
      named(are_twins(table.header.names, std::min(a, b), std::max(a, b))
          || (role_of(table.header.name(a)) == column_role::source
              && role_of(table.header.name(b)) == column_role::target)),
      share_labels(have_labels_in_common(table, a, b)),
      distinct(table.profile.distinct_pairs(a, b))
{
}

bool holds_labels(const sampled_table& table, std::size_t column)
{
    return may_be_end(table, column)
        && (!table.profile[column].numeric
            || names_labels(table.header.name(column)));
}

bool determines(
    const sampled_table& table, std::size_t column, std::size_t attribute)
{
    const std::size_t values = table.profile[column].distinct;
    return at_most(table.profile.distinct_pairs(column, attribute) - values,
        slips_in_attribute, table.profile.rows() - values);
}

std::vector<column_pair> other_pairs(
    const sampled_table& table, const edge_columns& taken)
{
    std::vector<std::size_t> usable;
    for (std::size_t i = 0; i < std::min(table.profile.columns(), taken.least);
         ++i)
        if (is_spare(taken, i) && may_be_end(table, i))
            usable.push_back(i);
    std::vector<column_pair> pairs;
    for (std::size_t b = 1; b < usable.size(); ++b)
        for (std::size_t a = 0; a < b; ++a)
            if (const column_pair pair(table, usable[a], usable[b]);
                !gives_same_graph(table, pair, taken.source, taken.target)
                && (pair.share_labels
                    || (!determines(table, pair.first, pair.second)
                        && !determines(table, pair.second, pair.first))))
                pairs.push_back(pair);

    const auto merit = [&](const column_pair& pair)
    {
        const int labelled = (holds_labels(table, pair.first) ? 1 : 0)
            + (holds_labels(table, pair.second) ? 1 : 0);
        return std::tuple(pair.named, labelled, pair.share_labels,
            share_a_word(
                table.header.name(pair.first), table.header.name(pair.second)),
            std::min(table.profile[pair.first].distinct,
                table.profile[pair.second].distinct));
    };
    std::stable_sort(pairs.begin(), pairs.end(),
        [&](const column_pair& a, const column_pair& b)
        { return merit(a) > merit(b); });
    return pairs;
}

std::vector<candidate> readings_as_ends(const sampled_table& table,
    const std::vector<column_pair>& pairs, const read_options& options)
{
    std::vector<column_pair> offered;
    std::vector<candidate> readings;
    for (const column_pair& pair : pairs)
    {
        if (offered.size() == most_pairs_offered
            || std::any_of(offered.begin(), offered.end(),
                [&](const column_pair& earlier) {
                    return gives_same_graph(
                        table, earlier, pair.first, pair.second);
                }))
            continue;
        offered.push_back(pair);
        candidate& ends = readings.emplace_back(
            concat("columns ", table.shown(pair.first), " and ",
                table.shown(pair.second), " as the ends"),
            options);
        ends.options.source_column = table.option_for(pair.first);
        ends.options.target_column = table.option_for(pair.second);
    }
    return readings;
}

std::vector<candidate> readings_as_matrix(
    const sampled_table& table, const read_options& options)
{
    const table_sample& sample = table.sample;
    const std::size_t first = first_entry_column(sample);
    std::vector<candidate> readings;
    if (sample.rows.size() < 2 || sample.width <= fewest_entry_columns
        || first + fewest_entry_columns > sample.width)
        return readings;

    const sample_row& top = sample.rows[0];
    const bool above = table.header.row != nullptr
        || are_ids(
            top.cells.size(), [&](std::size_t i) { return top.cell(i); });
    const auto names_rows = [&](std::size_t column)
    {
        return are_ids(sample.rows.size() - 1,
            [&](std::size_t i) { return sample.rows[i + 1].cell(column); });
    };
    read_options matrix = options;
    matrix.header = options.header.value_or(above);
    matrix.row_names = first != 0 || names_rows(0);
    std::size_t names = std::max<std::size_t>(first, 1) - 1;
    while (names != 0 && !names_rows(names))
        --names;
    if (first > 1 && !names_rows(names))
        return readings;
    if (first > 1)
        matrix.names_column = table.option_for(names);
    add_matrix(table, matrix, readings);

    // Numbers that look like ids may be entries all the same.
    matrix.header = options.header.value_or(table.header.row != nullptr);
    matrix.row_names = false;
    if (first == 0)
        add_matrix(table, matrix, readings);
    return readings;
}

std::vector<candidate> readings_as_rows_of_labels(
    const sampled_table& table, const read_options& options)
{
    const auto& rows = table.sample.rows;
    std::unordered_set<std::string_view> known;
    for (const sample_row& row : rows)
        known.insert({row.cell(0), row.cell(1)});
    std::size_t later = 0;
    std::size_t labels = 0;
    std::size_t untidy = 0;
    bool uneven = false;
    for (std::size_t r = table.header.first_edge; r < rows.size(); ++r)
    {
        const auto& cells = rows[r].cells;
        const std::unordered_set<std::string_view> own(
            cells.begin(), cells.end());
        untidy += own.size() < cells.size() && own.count("NA") == 0 ? 1 : 0;
        uneven = uneven || cells.size() != rows.back().cells.size();
        for (std::size_t i = 2; i < cells.size(); ++i, ++later)
            labels += known.count(cells[i]);
    }
    if (labels == 0 || more_than(untidy, untidy_lists, rows.size())
        || less_than(labels,
            uneven ? known_in_uneven_rows : known_in_later_cells, later))
        return {};
    std::vector<candidate> readings{
        {"rows of a vertex and its neighbours", options},
        {"rows of groups whose members are all linked", options}};
    readings[0].options.format = file_format::adjacency_list;
    readings[1].options.format = file_format::group_list;
    return readings;
}

std::vector<candidate> readings_of_list_cells(const sampled_table& table,
    const std::vector<list_column>& lists, const read_options& options)
{
    std::vector<candidate> readings;
    for (std::size_t i = 0;
         i < std::min(lists.size(), most_list_columns_offered); ++i)
    {
        const auto [column, heads] = lists[i];
        const std::string cells = " in column " + table.shown(column);
        read_options listed = options;
        listed.list_column = table.option_for(column);
        if (table.profile.columns() > 1)
        {
            const std::size_t head = heads.value_or(column == 0 ? 1 : 0);
            candidate& neighbours = readings.emplace_back(
                concat("the neighbours of column ", table.shown(head), cells),
                listed);
            if (head != 0)
                neighbours.options.source_column = table.option_for(head);
        }
        listed.format = file_format::group_list;
        if (!heads)
            readings.emplace_back(
                "groups" + cells + " whose members are all linked", listed);
    }
    return readings;
}

std::vector<candidate> other_layouts(
    const sampled_table& table, const read_options& options)
{
    std::vector<candidate> readings
        = readings_of_list_cells(table, find_list_columns(table), options);
    for (const char mark : {'-', ':', '_', '/'})
        if (table.sample.width == 1 && parts_alike(table.sample, mark))
            readings
                .emplace_back(
                    delimiter_name(mark) + " between the cells", options)
                .options.delimiter
                = mark;
    // A row of counts may be shaped unlike the rows below it.
    if (const sample_row& first = table.sample.rows[0]; !options.header
        && first.is_numeric() && first.width < table.sample.width)
        readings.emplace_back("the rows below " + first.shown(), options)
            .options.header
            = true;
    for (const auto more : {readings_as_matrix, readings_as_rows_of_labels})
        for (candidate& reading : more(table, options))
            readings.push_back(std::move(reading));
    return readings;
}

} // namespace core_periphery::io::detail
