// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/vertices/vertex_table.hpp"

#include "builder/label_index.hpp"
#include "support/failure.hpp"
#include "support/strings.hpp"
#include "tables/dialect/dialect.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/evidence/column_profile.hpp"
#include "tables/rows/table_rows.hpp"
#include "text/open_file.hpp"

namespace core_periphery::io::detail
{

namespace
{

std::size_t count_found(const label_index& among, const label_list& labels)
{
    std::size_t found = 0;
    for (std::size_t i = 0; i < labels.size(); ++i)
        found += among.find(labels[i]) ? 1 : 0;
    return found;
}

const sample_row& first_row(
    const table_sample& sample, const table_header& header)
{
    return header.row != nullptr ? *header.row : sample.rows[header.first_edge];
}

// That of the ids, if no other holds labels.
std::size_t label_column(
    const table_sample& sample, const table_header& header, std::size_t id)
{
    for (const char* wanted :
        {"label", "nodelabel", "name", "nodename", "title"})
        for (std::size_t i = 0; i < header.names.size(); ++i)
            if (i != id && joined_words(header.names[i]) == wanted)
                return i;
    // As in `1 ash`, unless the second column is a class.
    if (!header.names.empty() || sample.width != 2)
        return id;
    const table_profile profile(sample, header.first_edge, 2);
    return profile[0].numeric && !profile[1].numeric
            && 5 * profile[1].distinct >= 4 * profile.rows()
        ? 1
        : id;
}

} // namespace

std::size_t key_column(const table_header& header)
{
    const auto& names = header.names;
    const auto id = std::find_if(names.begin(), names.end(),
        [](const std::string& name)
        { return equal_ignoring_case(name, "id"); });
    if (id != names.end() && (names[0].empty() || names_vertex_key(names[0])))
        return static_cast<std::size_t>(id - names.begin());
    return names.size() > 2 && names[0].empty() ? 1 : 0;
}

vertex_table read_vertex_rows(text_input& in, const std::string& file,
    const table_sample& sample, const table_header& header)
{
    const std::size_t id = key_column(header);
    const std::size_t label = label_column(sample, header, id);
    vertex_table table{file, {}, {}};
    in.skip_to_line(header.row != nullptr
            ? header.row->next_line
            : sample.rows[header.first_edge].line);
    // Under a header, a line such as `#tag,3` is a row.
    const auto is_row = [&](std::string_view line)
    { return header.row != nullptr && line.size() > 1 && !is_blank(line[1]); };
    for (table_rows rows(in, sample.delimiter, sample.quote, is_row);
         rows.next();)
    {
        const auto& cells = rows.cells();
        if (id >= cells.size() || cells[id].empty())
            fail("the vertex has no id");
        std::string text(label < cells.size() ? cells[label] : "");
        // A label in the last column may hold spaces.
        if (sample.delimiter == ' ' && label != id
            && label + 1 == std::max<std::size_t>(header.names.size(), 2))
            for (std::size_t i = label + 1; i < cells.size()
                 && (sample.width == label + 1 || !header.names.empty());
                 ++i)
                text += concat(" ", cells[i]);
        else if (!header.names.empty() && rows.filled() > header.names.size())
            fail("ragged row: it has ", counted(rows.filled(), "cell"),
                ", but the header has ", header.names.size());
        table.ids.push_back(cells[id]);
        table.labels.push_back(text.empty() ? cells[id] : text);
    }
    return table;
}

vertex_table read_vertex_table(text_input& in, const std::string& file)
{
    remarks unsaid;
    const table_sample sample = sample_table(in, {}, unsaid);
    read_options options;
    if (names_vertex_key(sample.rows[0].cell(0)))
        options.header = true;
    return read_vertex_rows(
        in, file, sample, find_header(sample, options, unsaid));
}

vertex_table_error::vertex_table_error(
    vertex_table table, const table_sample& sample, const table_header& header)
    : read_error(table.file, first_row(sample, header).line,
        concat("this is a table of vertices, not of edges, as ",
            first_row(sample, header).shown(),
            " shows; name the file of edges beside it, or if its rows are "
            "edges, use --format edgelist")),
      m_table(std::make_shared<vertex_table>(std::move(table)))
{
}

void apply_vertex_table(network& net, const vertex_table& table)
{
    label_index ends;
    for (std::size_t v = 0; v < net.labels.size(); ++v)
        if (ends.insert(net.labels[v]) != v)
            throw read_error(table.file, 0,
                concat("two vertices have the label ", excerpt(net.labels[v]),
                    ", so this table of vertices cannot be joined to them"));
    const std::size_t by_id = count_found(ends, table.ids);
    const std::size_t by_label = count_found(ends, table.labels);
    if (by_id + by_label == 0 && ends.size() != 0)
        throw read_error(table.file, 0,
            concat(
                "this table of vertices has none of the edges' ends, such as ",
                excerpt(net.labels[0])));

    const label_list& keys = by_label > by_id ? table.labels : table.ids;
    label_index all;
    label_list labels;
    for (std::size_t i = 0; i < keys.size(); ++i)
        if (all.insert(keys[i]) == labels.size())
            labels.push_back(table.labels[i]);
    const std::size_t listed = labels.size();
    std::vector<vertex_id> numbers(net.labels.size());
    for (std::size_t v = 0; v < numbers.size(); ++v)
        if ((numbers[v] = all.insert(net.labels[v])) == labels.size())
            labels.push_back(net.labels[v]);
    for (layer& each : net.layers)
        for (vertex_pair& edge : each.edges)
            edge = {numbers[edge.first], numbers[edge.second]};

    const auto say = [&](bool warning, const auto&... parts) {
        net.notes.push_back({concat(parts...), warning});
    };
    const std::size_t added = labels.size() - numbers.size();
    say(false, "read the vertices from ", table.file,
        added == 0 ? "" : concat(", which adds ", added, " without edges"));
    if (listed < keys.size())
        say(true, table.file, " repeats a vertex in ",
            counted(keys.size() - listed, "row"), "; took the first of each");
    if (listed < labels.size())
        say(true, table.file, " lacks ", labels.size() - listed,
            " of the edges' ends, such as ", excerpt(labels[listed]),
            "; they are kept under their ids");
    label_index distinct;
    for (std::size_t v = 0; v < labels.size(); ++v)
        if (distinct.insert(labels[v]) != v)
        {
            say(false, "different vertices share a label, such as ",
                excerpt(labels[v]), "; they stay separate");
            break;
        }
    net.labels = std::move(labels);
}

void join_vertex_file(network& net, const read_options& options)
{
    read_options own;
    own.encoding = options.encoding;
    read_text_file(options.vertex_table, own,
        [&](text_input& in) {
            apply_vertex_table(
                net, read_vertex_table(in, options.vertex_table));
        });
    net.companion_files.push_back(options.vertex_table);
}

} // namespace core_periphery::io::detail
