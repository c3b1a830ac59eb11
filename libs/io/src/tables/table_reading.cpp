// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/table_reading.hpp"

#include "support/strings.hpp"
#include "tables/dialect/dialect.hpp"
#include "tables/header/table_summary.hpp"

namespace core_periphery::io::detail
{

namespace
{

void note_matrix(
    const table_sample& sample, const matrix_shape& shape, remarks& said)
{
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
    const table_header& header = table.header;
    reading.delimiter = sample.delimiter;
    reading.quote = sample.quote;
    if (!format && name.format == file_format::dimacs
        && is_one_of(sample.rows[0].cell(0), {"c", "p", "e"}))
    {
        reading.format = file_format::dimacs;
        return;
    }

    if (!is_edge_table(format))
    {
        reading.matrix = shape_as_matrix(sample, options, on_matrix);
        reading.lists = shape_as_lists(sample, header, options);
    }
    if (!format)
        format = weigh_layouts(
            table, reading.matrix, reading.lists, name, options, said);
    if (!format)
        throw vertex_table_error(
            read_vertex_rows(in, name.path, sample, header), sample, header);

    reading.format = *format;
    if (is_edge_table(format))
    {
        said.append(on_header);
        options.multiplex
            = options.multiplex || format == file_format::multiplex_edges;
        reading.edges = lay_out_edges(table, options, said);
        if (reading.edges.multiplex && !options.format)
            reading.format = file_format::multiplex_edges;
    }
    else if (format == file_format::adjacency_matrix
        || format == file_format::two_mode_matrix)
    {
        said.append(on_matrix);
        note_matrix(sample, reading.matrix, said);
    }
    else if (format == file_format::adjacency_list && reading.lists.padded)
        said.append(on_header);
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
        fail_with_offers(fault, reading.said);
    }
    show(true);
    return reading;
}

void fail_with_offers(const bad_input& fault, const remarks& said)
{
    std::string cause = fault.what();
    for (const alternative& other : said.alternatives)
        cause += concat("; or, since ", other.why, ", ", advice(other.options));
    throw bad_input(cause, fault.line);
}

} // namespace core_periphery::io::detail
