// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/preview.hpp>

#include "support/failure.hpp"

#include <core_periphery/io/read_network.hpp>

#include <algorithm>
#include <array>
#include <charconv>

namespace core_periphery::io
{

namespace
{

constexpr std::size_t most_edges_shown = 5;

std::size_t characters_in(std::string_view text)
{
    return static_cast<std::size_t>(std::count_if(
        text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

std::string edge_line(const preview_edge& edge)
{
    std::string line = detail::concat("  ", detail::excerpt(edge.source),
        edge.directed ? " -> " : " -- ", detail::excerpt(edge.target));
    if (std::array<char, 32> text{}; edge.weight)
        line.append(", weight ")
            .append(text.data(),
                std::to_chars(
                    text.data(), text.data() + text.size(), *edge.weight)
                    .ptr);
    if (!edge.layer.empty())
        line += ", layer " + detail::excerpt(edge.layer);
    return line;
}

void add_column_lines(
    const table_summary& table, std::vector<std::string>& lines)
{
    using cells = std::array<std::string, 5>;
    std::vector<cells> rows{
        {"column", "name", "taken for", "distinct", "first values"}};
    for (const column_summary& column : table.columns)
    {
        std::string values;
        for (const std::string& value : column.values)
            values += (values.empty() ? "" : ", ") + detail::excerpt(value);
        rows.push_back({std::to_string(rows.size()),
            column.name.empty() ? "-" : detail::excerpt(column.name),
            column.role.empty() ? "-" : column.role,
            std::to_string(column.distinct), values.empty() ? "-" : values});
    }
    std::array<std::size_t, 4> widths{};
    for (const cells& row : rows)
        for (std::size_t i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i], characters_in(row[i]));
    for (const cells& row : rows)
    {
        std::string& line = lines.emplace_back("  ");
        for (std::size_t i = 0; i < widths.size(); ++i)
            line.append(row[i]).append(
                widths[i] + 2 - characters_in(row[i]), ' ');
        line += row.back();
    }
    if (table.width > table.columns.size())
        lines.push_back("  and "
            + detail::counted(
                table.width - table.columns.size(), "more column"));
}

} // namespace

preview preview_of(const network& net)
{
    preview shown;
    shown.format = net.format;
    shown.vertices = net.labels.size();
    shown.layers = net.layers.size();
    shown.tables = net.tables;
    shown.notes = net.notes;
    for (const layer& each : net.layers)
    {
        shown.edges += each.edges.size();
        for (std::size_t i = 0; i < each.edges.size()
             && shown.first_edges.size() < most_edges_shown;
             ++i)
            shown.first_edges.push_back({net.labels[each.edges[i].first],
                net.labels[each.edges[i].second],
                each.weighted && i < each.weights.size()
                    ? std::optional(each.weights[i])
                    : std::nullopt,
                net.layers.size() > 1 ? each.name : "", each.directed});
    }
    return shown;
}

preview preview_files(
    const std::vector<std::string>& paths, const read_options& options)
{
    preview refused;
    read_options watched = options;
    watched.on_table = [&](const table_summary& table)
    {
        refused.tables.push_back(table);
        if (options.on_table)
            options.on_table(table);
    };
    try
    {
        return preview_of(read_layers(paths, watched));
    }
    catch (const read_error& error)
    {
        refused.refusal = error.what();
        return refused;
    }
}

std::vector<std::string> preview_lines(const preview& shown)
{
    using detail::concat;
    using detail::counted;
    std::vector<std::string> lines;
    if (shown.refusal.empty())
        lines.push_back(concat("Read as ", format_title(shown.format), ": ",
            shown.vertices, shown.vertices == 1 ? " vertex, " : " vertices, ",
            counted(shown.edges, "edge"), " as listed",
            shown.layers > 1 ? concat(", ", shown.layers, " layers") : ""));
    if (!shown.first_edges.empty())
        lines.emplace_back("First edges:");
    for (const preview_edge& edge : shown.first_edges)
        lines.push_back(edge_line(edge));
    for (const table_summary& table : shown.tables)
    {
        std::string file = table.file;
        std::replace(file.begin(), file.end(), '\n', ' ');
        if (!lines.empty())
            lines.emplace_back();
        lines.push_back(concat(file, ": ", table.delimiter, " between cells, ",
            table.header_line == 0
                ? "no header row"
                : concat("header in line ", table.header_line),
            table.whole ? "; in its " : "; in its first ",
            counted(table.rows, "row"), ":"));
        add_column_lines(table, lines);
    }
    return lines;
}

} // namespace core_periphery::io
