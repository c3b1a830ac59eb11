// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "network/hidden_vertex_table.hpp"

#include "formats/announced_format.hpp"

#include "network/read_source.hpp"
#include "tables/evidence/column_names.hpp"

#include <filesystem>

namespace core_periphery::io::detail
{

namespace
{

// Of the rows, those whose key is their own; and of the ends, those listed.
constexpr share distinct_keys{4, 5};
constexpr share listed_ends{4, 5};

// Of the ends of a part's first edges, the keys if both ends mostly are.
constexpr std::size_t most_edges_tried = 1000;
constexpr share keys_at_both_ends{3, 4};

bool may_list_vertices(const file_part& part)
{
    if (part.refusal)
        return true;
    const network& net = part.net;
    if (net.tables.size() != 1
        || (net.format != file_format::edge_list
            && net.format != file_format::two_mode_matrix))
        return false;
    // Each row would add a vertex. This spares large layers a second reading.
    if (net.format == file_format::edge_list
        && less_than(
            net.labels.size(), distinct_keys, net.layers[0].edges.size()))
        return false;
    const table_summary& table = net.tables[0];
    std::vector<std::string> names;
    bool has_keys = false;
    for (const column_summary& column : table.columns)
    {
        names.push_back(column.name);
        has_keys
            = has_keys || at_least(column.distinct, distinct_keys, table.rows);
    }
    return table.rows >= telling_rows && has_keys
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

struct listing
{
    const column_summary& column;
    const label_list& keys;
};

// The column that lists the ends of all other parts, if there is one.
std::optional<listing> find_listing(const vertex_table& table,
    const file_part& own, const std::vector<file_part>& parts)
{
    const auto lists_ends = [&](std::size_t column, const label_list& keys)
    {
        return column < table.summary.columns.size()
            && at_least(table.summary.columns[column].distinct, distinct_keys,
                table.summary.rows)
            && std::all_of(parts.begin(), parts.end(),
                [&](const file_part& other)
                {
                    const label_list& ends = other.net.labels;
                    return &other == &own
                        || (!other.refusal
                            && at_least(count_found(ends, keys), listed_ends,
                                ends.size()));
                });
    };
    for (const vertex_keys& keys : table.keys)
        if (lists_ends(keys.column, keys.values))
            return listing{table.summary.columns[keys.column], keys.values};
    if (lists_ends(table.label_column, table.labels))
        return listing{table.summary.columns[table.label_column], table.labels};
    return std::nullopt;
}

// A tree also has one row for each vertex, but links it to another.
bool links_its_keys(const label_list& keys, const file_part& part)
{
    if (part.refusal)
        return false;
    const auto& edges = part.net.layers[0].edges;
    label_list ends;
    for (std::size_t i = 0; i < std::min(edges.size(), most_edges_tried); ++i)
        for (const vertex_id v : {edges[i].first, edges[i].second})
            ends.push_back(part.net.labels[v]);
    return at_least(count_found(ends, keys), keys_at_both_ends, ends.size());
}

void offer_vertex_table(file_part& part, const read_options& options)
{
    const char* const why = "a column of it lists the ends of the other files";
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
        const auto found
            = table ? find_listing(*table, *part, parts) : std::nullopt;
        if (!found)
            continue;
        const column_summary& keys = found->column;
        const bool named = names_vertex_key(keys.name)
            || names_labels(keys.name)
            || names_vertex_file(plain_name(part->path));
        const bool links = links_its_keys(found->keys, *part);
        if (named && !links && !options.format)
        {
            parts.erase(part);
            return table;
        }
        if (!links || keys.distinct == table->summary.rows)
            offer_vertex_table(*part, options);
    }
    return std::nullopt;
}

} // namespace core_periphery::io::detail
