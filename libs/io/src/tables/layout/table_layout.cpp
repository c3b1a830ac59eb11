// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/layout/table_layout.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/evidence/comment_claims.hpp"
#include "tables/matrix/matrix_signs.hpp"
#include "tables/vertices/vertex_table.hpp"

#include <set>

namespace core_periphery::io::detail
{

namespace
{

// Rows of neighbours have more lengths than this.
constexpr std::size_t few_widths = 3;

// Of the rows, those in which a vertex's name or an edge's pair is its own.
constexpr share distinct_attributes{4, 5};
constexpr share distinct_end_pairs{9, 10};

// Vertices fall into at most so many classes, which shows in so many rows.
constexpr std::size_t most_classes = 8;
constexpr share classes_of_rows{1, 3};
constexpr std::size_t rows_for_classes = 10;

// Nobody has so many attributes that are all counts.
constexpr std::size_t too_many_counts = 10;

// Whether the rows below the first hold only integers, with the first
// `columns` of each from 1 to `limit`.
bool has_indices_up_to(
    const table_sample& sample, std::uint64_t limit, std::size_t columns)
{
    for (std::size_t i = 1; i < sample.rows.size(); ++i)
        for (std::size_t j = 0;
             j < std::min(columns, sample.rows[i].cells.size()); ++j)
            if (to_integer(sample.rows[i].cells[j]).value_or(0) - 1 >= limit)
                return false;
    return true;
}

// `size size entries` above entries.
bool has_market_sizes(const table_sample& sample, bool named)
{
    const sample_row& first = sample.rows[0];
    const auto size = to_integer(first.cell(0));
    const auto entries = to_integer(first.cell(2));
    if (first.width != 3 || !size || !entries)
        return false;
    if (named)
        return true;
    const std::size_t rows = sample.rows.size() - 1;
    if (first.cell(0) != first.cell(1) || rows == 0 || *size < 2)
        return false;
    if (sample.rows[1].width == 2)
        return true;
    return sample.rows[1].width == 3 && has_indices_up_to(sample, *size, 2)
        && (sample.whole ? *entries == rows
                         : *entries >= rows && *entries / *size <= *size);
}

// `vertices edges` above lines of neighbours.
void weigh_metis(const table_sample& sample, candidate& reading)
{
    const sample_row& first = sample.rows[0];
    const auto vertices = to_integer(first.cell(0));
    const auto edges = to_integer(first.cell(1));
    if (!vertices || !edges || first.width > 4 || *vertices < 3
        || sample.rows.size() - 1 > *vertices
        || first.cell(2).find_first_not_of("01") != std::string_view::npos)
        return;
    const std::uint64_t flags = to_integer(first.cell(2)).value_or(0);
    if (flags == 0 && !has_indices_up_to(sample, *vertices, ~std::size_t(0)))
        return;
    std::set<std::size_t> widths;
    std::uint64_t cells = 0;
    for (std::size_t i = 1; i < sample.rows.size(); ++i)
    {
        const sample_row& row = sample.rows[i];
        if (!row.is_numeric()
            || (flags == 0 && to_integer(row.cell(0)) == row.line - first.line))
            return;
        widths.insert(row.width);
        cells += row.width;
    }
    const bool adds_up = sample.whole && flags <= 1
        && cells == 2 * *edges * (flags + 1)
        && (widths.size() > 1 || sample.rows.size() - 1 == *vertices);
    reading.add(signs::metis_sizes, widths.size() > few_widths || adds_up);
    reading.add(signs::metis_count_holds, adds_up);
}

// Cytoscape's usual kinds.
bool has_interactions(const table_sample& sample)
{
    return sample.width >= 3
        && std::all_of(sample.rows.begin(), sample.rows.end(),
            [](const sample_row& row)
            {
                return row.width == 1
                    || is_one_of(row.cell(1),
                        {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"});
            });
}

void weigh_vertices(
    const sampled_table& table, const table_name& name, candidate& reading)
{
    const table_profile& profile = table.profile;
    const table_header& header = table.header;
    const std::size_t key = key_column(header);
    const std::size_t rows = profile.rows();
    if (key >= profile.columns() || rows == 0
        || less_than(profile[key].distinct, nearly_all, rows))
        return;
    reading.add(signs::file_of_vertices, names_vertex_file(name.plain));
    const bool key_named = names_vertex_key(header.name(key));
    const std::size_t next = key + 1;
    if (next == profile.columns())
        return reading.add(signs::key_and_attribute, key_named);

    // After the id of an edge comes its source, which repeats.
    const bool unique
        = at_least(profile[next].distinct, distinct_attributes, rows);
    const bool attribute = names_vertex_attribute(header.name(next))
        && (unique || profile.columns() == next + 1
            || !names_vertex_key(header.name(next)));
    reading.add(key_named && attribute ? signs::key_and_attribute
                                       : signs::key_or_attribute,
        key_named || attribute);
    const auto has_few_values = [&](std::size_t i)
    {
        return !header.names.empty() && table.sample.whole
            && rows >= rows_for_classes && profile[i].distinct <= most_classes
            && at_most(profile[i].distinct, classes_of_rows, rows);
    };
    // After the id of an edge come two ends, which together seldom repeat.
    const bool pairs = next + 1 < profile.columns()
        && names_row_number(header.name(key))
        && at_least(
            profile.distinct_pairs(next, next + 1), distinct_end_pairs, rows);
    const bool classes
        = has_few_values(next) && profile[next].distinct > 1 && !pairs;
    reading.add(signs::few_kinds, classes);
    bool more = false;
    for (std::size_t i = next + 1; i < profile.columns(); ++i)
        more = more || names_vertex_attribute(header.name(i));
    const column_overlap both = profile.overlap(key, next);
    const bool one_to_one = rows >= telling_rows
        && profile[next].distinct == rows
        && (both.shared == 0 || both.equal == rows);
    const auto numbers = [&](std::size_t id, std::size_t text)
    {
        return profile[id].dense && profile[id].least <= 1
            && !profile[text].numeric;
    };
    reading.add(signs::more_attributes,
        (more && (one_to_one || !names_row_number(header.name(key))))
            || (classes && next + 1 < profile.columns()
                && has_few_values(next + 1)));
    reading.add(signs::one_to_one, one_to_one);

    reading.add(signs::numbers_names,
        one_to_one && (numbers(key, next) || numbers(next, key)));

    // Two columns that share labels hold edges, whatever else they look like.
    const auto links = [&](std::size_t a, std::size_t b)
    {
        return b < profile.columns() && !names_vertex_attribute(header.name(b))
            && profile.overlap(a, b).is_substantial()
            && (header.names.empty() || profile.overlap(a, b).distinctive);
    };
    bool twins = false;
    for (std::size_t a = next; a + 1 < profile.columns(); ++a)
        twins = twins || (are_twins(header.names, a, a + 1) && links(a, a + 1));
    reading.add(signs::links_keys,
        twins || links(key, next) || links(next, next + 1)
            || (!names_vertex_key(header.name(next + 1))
                && are_twins(header.names, next, next + 1) && !attribute));
}

// Options for columns ask for edges. Beside a table of edges, they are not
// meant for a table of vertices that lacks their names or is named as one.
bool asks_for_edges(const sampled_table& table, const table_name& name,
    const read_options& options)
{
    const auto& names = table.header.names;
    const auto fits = [&](const std::string& asked)
    {
        return to_integer(asked) ? !names_vertex_file(name.plain)
                                 : !asked.empty()
                && std::any_of(names.begin(), names.end(),
                    [&](const std::string& each)
                    { return equal_ignoring_case(each, asked); });
    };
    return fits(options.source_column) || fits(options.target_column);
}

} // namespace

bool asks_for_columns(const read_options& options)
{
    return options.multiplex
        || !(options.source_column + options.target_column
            + options.weight_column + options.layer_column
            + options.target_layer_column + options.time_column)
                .empty();
}

std::optional<file_format> weigh_layouts(const sampled_table& table,
    const table_sample& cells, const matrix_shape& matrix,
    const adjacency_shape& lists, const table_name& name,
    const read_options& options, remarks& said)
{
    const table_sample& sample = table.sample;
    const auto layout
        = [&](std::optional<file_format> format, const char* title)
    {
        candidate reading(title, options);
        reading.options.format = format;
        return reading;
    };
    candidate edges = layout(file_format::edge_list, "a list of edges");
    candidate vertices = layout(std::nullopt, "a table of vertices");
    candidate square = layout(file_format::adjacency_matrix,
        options.two_mode ? "a matrix" : "an adjacency matrix");
    candidate two_modes
        = layout(file_format::two_mode_matrix, "a two-mode matrix");
    candidate list = layout(file_format::adjacency_list, "an adjacency list");
    candidate long_list = layout(
        file_format::multiline_adjacency_list, "a multi-line adjacency list");
    candidate market = layout(file_format::matrix_market, "Matrix Market");
    candidate metis = layout(file_format::metis, "METIS");
    candidate sif = layout(file_format::sif, "SIF");

    if (!options.names_column.empty())
        return matrix.labelled_apart
                || (!matrix.column_labels
                    && !matrix_body(cells, matrix).is_square())
            ? file_format::two_mode_matrix
            : file_format::adjacency_matrix;
    edges.add(signs::customary);
    // Vertices too may be called Source and Target.
    const matrix_body body(cells, matrix);
    const bool names_ends
        = (names_source_and_target(table.header.names)
              || names_source_and_target(cells.rows[matrix.first_row].cells))
        && !(matrix.size > 2 && body.is_square() && body.is_labelled_twice());
    if (read_claims(sample.comments).konect
        || (names_ends && !table.header.names.empty()))
        return file_format::edge_list;
    if (!asks_for_columns(options))
    {
        if (!names_ends)
        {
            weigh_two_modes(cells, matrix, two_modes);
            weigh_matrix(cells, matrix,
                two_modes.points >= signs::two_modes.points, square);
        }
        if (options.ragged != true)
            weigh_lists(sample, lists, list);
        list.add(
            signs::named_by_file, name.format == file_format::adjacency_list);
        long_list.add(
            signs::counted_neighbours, has_counted_neighbours(sample));
        if (is_blank(sample.delimiter) && !options.header)
        {
            market.add(signs::market_sizes,
                has_market_sizes(
                    sample, name.format == file_format::matrix_market));
            weigh_metis(sample, metis);
            sif.add(signs::interactions, has_interactions(sample));
        }
    }

    if (!asks_for_edges(table, name, options)
        && (two_modes.points < signs::two_modes.points
            || matrix.size < too_many_counts))
        weigh_vertices(table, name, vertices);

    const std::vector<candidate> readings{edges, market, metis, sif, square,
        two_modes, long_list, list, vertices};
    const auto format = readings[weigh(readings, options, said)].options.format;
    // Rows of groups look just like rows of neighbours.
    if (format == file_format::edge_list && list.points >= edges.points
        && lists.list_mark == 0)
        said.offer(edges.title, list.best.text,
            layout(file_format::group_list,
                "rows of groups whose members are all linked"),
            options);
    if (format == file_format::edge_list
        || format == file_format::adjacency_matrix)
        question_square(body, edges, square,
            format == file_format::adjacency_matrix, options, said);
    return format;
}

} // namespace core_periphery::io::detail
