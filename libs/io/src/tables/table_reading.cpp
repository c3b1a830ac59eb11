// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/table_reading.hpp"

#include "support/strings.hpp"
#include "tables/check/other_readings.hpp"
#include "tables/check/row_doubts.hpp"
#include "tables/dialect/dialect.hpp"
#include "tables/header/table_summary.hpp"

namespace core_periphery::io::detail
{

namespace
{

bool is_matrix(std::optional<file_format> format)
{
    return format == file_format::adjacency_matrix
        || format == file_format::two_mode_matrix;
}

bool is_list(std::optional<file_format> format)
{
    return format == file_format::adjacency_list
        || format == file_format::group_list;
}

// An option that the layout cannot honour must not pass in silence.
void check_table_options(file_format format, const read_options& options)
{
    const auto require = [format](bool applies, bool given, const char* flag)
    {
        if (given && !applies)
            fail_at(0, flag, " does not apply to this file's format, ",
                format_title(format));
    };
    const bool edges = is_edge_table(format);
    require(edges || format == file_format::adjacency_list,
        !options.source_column.empty(), "--source-column");
    require(edges, !options.target_column.empty(), "--target-column");
    require(
        edges, !options.target_layer_column.empty(), "--target-layer-column");
    require(edges, !options.time_column.empty(), "--time-column");
    require(is_list(format), !options.list_column.empty(), "--list-column");
    require(is_list(format), options.list_delimiter.has_value(),
        "--list-delimiter");
    require(is_matrix(format), !options.names_column.empty(), "--names-column");
}

void note_matrix(
    const sampled_table& table, const matrix_shape& shape, remarks& said)
{
    const table_sample& sample = table.sample;
    const matrix_cells& cells = shape.cells;
    if (const std::size_t passed = cells.names + cells.skipped + sample.width
            - std::min(cells.end, sample.width);
        passed != 0)
        said.note("took column ", table.shown(cells.names),
            " for the names of the rows, and passed over ",
            counted(passed, "column"), " beside the entries");
    if (shape.first_row != 0)
        said.notes.push_back({title_note(sample, shape.first_row), false});
    if (shape.stored != matrix_shape::part::full && !shape.row_labels
        && !shape.column_labels)
        said.notes.push_back(
            {concat("took the rows for one triangle of a matrix, ",
                 shape.diagonal ? "with its diagonal, because that is constant"
                                : "without its diagonal, because that would "
                                  "not be constant",
                 "; for another reading, save the full matrix"),
                false});
}

void decide(text_input& in, const table_name& name,
    std::optional<file_format> format, read_options options,
    table_reading& reading)
{
    remarks& said = reading.said;
    // What is said of a header or a matrix holds only if that layout is taken.
    remarks on_header;
    remarks on_matrix;
    reading.table = std::make_shared<sampled_table>(
        sample_table(in, options, said), options, on_header);
    const sampled_table& table = *reading.table;
    const table_sample& sample = table.sample;

    if (!format && name.format == file_format::dimacs
        && is_one_of(sample.rows[0].cell(0), {"c", "p", "e"}))
    {
        reading.format = file_format::dimacs;
        return;
    }

    if (!format && !options.list_column.empty())
        format = file_format::adjacency_list;
    if (!options.names_column.empty())
        options.row_names = true;
    if (!is_edge_table(format))
    {
        const matrix_cells cells = find_matrix_cells(table, options);
        const table_sample own
            = cells.is_plain() ? table_sample() : narrowed(sample, cells);
        const table_sample& entries = cells.is_plain() ? sample : own;
        reading.matrix = shape_as_matrix(entries, options, on_matrix);
        reading.matrix.cells = cells;
        reading.lists
            = shape_as_lists(table, options, format == file_format::group_list);
        if (!format)
            format = weigh_layouts(table, entries, reading.matrix,
                reading.lists, name, options, said);
        if (options.two_mode && !options.format
            && format == file_format::adjacency_matrix
            && reading.matrix.stored == matrix_shape::part::full)
        {
            format = file_format::two_mode_matrix;
            if (matrix_body(entries, reading.matrix).is_labelled_twice())
                said.warn("took the rows for other vertices than the columns, "
                          "though they have the same labels; --format two-mode "
                          "confirms that, and --format matrix takes them for "
                          "the same");
        }
    }
    if (!format)
        throw vertex_table_error(
            read_vertex_rows(in, name.path, table, options), table,
            said.new_offers("", other_layouts(table, options), options));

    reading.format = *format;
    check_table_options(*format, options);
    if (is_edge_table(format))
    {
        said.append(on_header);
        options.multiplex
            = options.multiplex || format == file_format::multiplex_edges;
        reading.edges = lay_out_edges(table, options, said);
        if (reading.edges.multiplex && !options.format)
            reading.format = file_format::multiplex_edges;
    }
    else if (is_matrix(format))
    {
        said.append(on_matrix);
        note_matrix(table, reading.matrix, said);
    }
    else if (is_list(format) && reading.lists.padded)
        said.append(on_header);
    if (is_list(format))
        question_list_margins(table, reading.lists,
            format == file_format::group_list, options, said);
    if (is_list(format) && reading.lists.counted && options.list_column.empty())
        said.note("took the second cell of each row for the number of "
                  "neighbours that follow");
}

table_summary summary_of(
    const table_reading& reading, const std::string& file, bool decided)
{
    const table_sample& sample = reading.table->sample;
    const table_header& header = reading.table->header;
    std::vector<std::string> roles;
    if (decided && is_edge_table(reading.format))
    {
        const edge_columns& columns = reading.edges.columns;
        roles.resize(columns.least);
        roles[columns.source] = "source";
        roles[columns.target] = "target";
        for (const auto& [column, role] :
            {std::pair(columns.weight, "weight"), {columns.layer, "layer"},
                {columns.target_layer, "layer"}, {columns.time, "time"}})
            if (column)
                roles[*column] = role;
    }
    else if (decided && is_matrix(reading.format))
    {
        const matrix_shape& shape = reading.matrix;
        const std::size_t first = shape.row_labels
            ? shape.cells.names + shape.cells.skipped + 1
            : 0;
        roles.resize(first);
        roles.resize(first + std::min(shape.size, sample.width), "entries");
        if (shape.row_labels)
            roles[shape.cells.names] = "row names";
        std::vector<std::string> names(shape.column_labels ? first : 0);
        names.insert(names.end(), shape.labels.begin(), shape.labels.end());
        return summarise(file, sample,
            shape.first_row + (shape.column_labels ? 1 : 0), names, roles);
    }
    else if (decided && is_list(reading.format))
    {
        const adjacency_shape& shape = reading.lists;
        const bool groups = reading.format == file_format::group_list;
        roles.resize(std::max(shape.first_listing, shape.head + 1));
        roles.resize(std::max(sample.width, roles.size()));
        for (std::size_t i = shape.first_listing;
             i < std::min(shape.end_listing, roles.size()); ++i)
            roles[i] = groups ? "members" : "neighbours";
        if (!groups)
            roles[shape.head] = "vertex";
        if (!shape.padded)
            return summarise(file, sample, 0, {}, roles);
    }
    return summarise(file, sample, header.first_edge, header.names, roles);
}

} // namespace

bool is_edge_table(std::optional<file_format> format)
{
    return format == file_format::edge_list
        || format == file_format::multiplex_edges
        || format == file_format::two_mode_edges;
}

table_reading decide_reading(text_input& in, const table_name& name,
    std::optional<file_format> format, const read_options& options)
{
    table_reading reading;
    const auto show = [&](bool decided)
    {
        reading.said.table = summary_of(reading, name.path, decided);
        if (options.on_table)
            options.on_table(*reading.said.table);
    };
    try
    {
        decide(in, name, format, options, reading);
    }
    catch (const bad_input& fault)
    {
        if (reading.table)
            show(false);
        fail_with_offers(fault, reading, options);
    }
    show(true);
    return reading;
}

void fail_with_offers(const bad_input& fault, const table_reading& reading,
    const read_options& options)
{
    remarks said = reading.said;
    std::string offers;
    for (const alternative& other : said.alternatives)
        offers
            += concat("; or, since ", other.why, ", ", advice(other.options));
    if (reading.table && !options.format && !asks_for_columns(options)
        && options.list_column.empty() && options.names_column.empty())
        offers += said.new_offers(
            fault.what(), other_layouts(*reading.table, options), options);
    throw bad_input(concat(fault.what(), offers,
                        offers.empty() ? "" : "; --preview shows the columns"),
        fault.line);
}

} // namespace core_periphery::io::detail
