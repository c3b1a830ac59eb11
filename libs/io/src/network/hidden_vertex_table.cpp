// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "network/hidden_vertex_table.hpp"

#include "network/read_source.hpp"
#include "tables/evidence/column_names.hpp"

#include <filesystem>

namespace core_periphery::io::detail
{

namespace
{

bool may_list_vertices(const file_part& part)
{
    if (part.refusal)
        return true;
    const network& net = part.net;
    if (net.tables.size() != 1
        || (net.format != file_format::edge_list
            && net.format != file_format::two_mode_matrix))
        return false;
    const table_summary& table = net.tables[0];
    std::vector<std::string> names;
    for (const column_summary& column : table.columns)
        names.push_back(column.name);
    return table.rows >= telling_rows && table.columns[0].distinct == table.rows
        && !names_source_and_target(names);
}

std::optional<vertex_table> try_vertex_table(
    const std::string& path, read_options options)
{
    // A pipe cannot be read again.
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
        return std::nullopt;
    options.on_table = nullptr;
    try
    {
        std::filebuf file = open_file(path);
        return read_vertex_stream(file, path, options);
    }
    catch (const read_error&)
    {
        return std::nullopt;
    }
}

bool lists_ends(const vertex_table& table, const network& net)
{
    return at_least(
        count_listed(table, net.labels), nearly_all, net.labels.size());
}

void offer_vertex_table(file_part& part, const read_options& options)
{
    const char* const why
        = "its first column lists the ends of the other files";
    candidate vertices("a table of vertices", options);
    vertices.options.vertex_table = part.path;
    remarks said;
    if (const auto& error = part.refusal)
        part.refusal = read_error(error->file(), error->line(),
            error->cause() + said.new_offers(why, {vertices}, options));
    else
        said.offer("the file for a layer", why, vertices, options);
    said.add_to(part.net);
}

} // namespace

std::optional<vertex_table> take_hidden_vertex_table(
    std::vector<file_part>& parts, const read_options& options)
{
    for (auto part = parts.begin(); part != parts.end() && parts.size() > 1;
         ++part)
    {
        auto table = may_list_vertices(*part)
            ? try_vertex_table(part->path, options)
            : std::nullopt;
        if (!table
            || !std::all_of(parts.begin(), parts.end(),
                [&](const file_part& other)
                {
                    return &other == &*part
                        || (!other.refusal && lists_ends(*table, other.net));
                }))
            continue;
        // A tree also has one row for each vertex, but links it to another.
        const column_summary& first = table->summary.columns[0];
        if (at_least(first.distinct, nearly_all, table->summary.rows)
            && (names_vertex_key(first.name) || names_labels(first.name))
            && !options.format
            && (part->refusal || !lists_ends(*table, part->net)))
        {
            parts.erase(part);
            return table;
        }
        if (first.distinct == table->summary.rows)
            offer_vertex_table(*part, options);
    }
    return std::nullopt;
}

} // namespace core_periphery::io::detail
