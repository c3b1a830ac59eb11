// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/vertices/vertex_table.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/dialect/dialect.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/evidence/column_profile.hpp"
#include "tables/header/table_summary.hpp"
#include "tables/rows/table_rows.hpp"
#include "text/open_file.hpp"

namespace core_periphery::io::detail
{

namespace
{

// Of a column's cells, those that differ if it is to name vertices.
constexpr share distinct_names{4, 5};

const sample_row& first_row(const sampled_table& table)
{
    return table.header.row != nullptr
        ? *table.header.row
        : table.sample.rows[table.header.first_edge];
}

// That of the ids, if no other holds labels.
std::size_t label_column(const sampled_table& table, std::size_t id)
{
    const table_header& header = table.header;
    for (const char* wanted :
        {"label", "nodelabel", "name", "nodename", "title"})
        for (std::size_t i = 0; i < header.names.size(); ++i)
            if (i != id && joined_words(header.names[i]) == wanted)
                return i;
    // As in `1 ash`, unless the second column is a class.
    if (!header.names.empty() || table.sample.width != 2)
        return id;
    const table_profile& profile = table.profile;
    return profile[0].numeric && !profile[1].numeric
            && at_least(profile[1].distinct, distinct_names, profile.rows())
        ? 1
        : id;
}

// The one that is asked for, else the ids and all others that never repeat.
std::vector<vertex_keys> key_columns(
    const sampled_table& table, const std::string& asked)
{
    const bool by_column = !is_one_of(asked, {"", "row0", "row1"});
    const std::size_t id = by_column ? table.column_for(asked, "--vertex-key")
                                     : key_column(table.header);
    std::vector<vertex_keys> keys{{id, table.shown(id), {}}};
    for (std::size_t i = 0; i < table.profile.columns() && asked.empty(); ++i)
        if (i != id && !table.profile[i].fractions
            && at_least(
                table.profile[i].distinct, nearly_all, table.profile.rows()))
            keys.push_back({i, table.shown(i), {}});
    return keys;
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
    const sampled_table& table, const read_options& asked)
{
    const table_sample& sample = table.sample;
    const table_header& header = table.header;
    vertex_table found;
    found.summary
        = summarise(file, sample, header.first_edge, header.names, {});
    if (asked.on_table)
        asked.on_table(found.summary);
    found.asked_key = asked.vertex_key;
    found.keys = key_columns(table, asked.vertex_key);
    const std::size_t id = found.keys[0].column;
    const std::size_t label = found.label_column = label_column(table, id);

    // A label in the last column may hold spaces.
    const bool label_runs_on = sample.delimiter == ' ' && label != id
        && label + 1 == std::max<std::size_t>(header.names.size(), 2);
    const bool joins_words
        = label_runs_on && (sample.width == label + 1 || !header.names.empty());
    const std::size_t width = std::max(
        header.names.size(), header.row != nullptr ? header.row->width : 0);
    in.skip_to_line(
        header.row != nullptr ? header.row->next_line : first_row(table).line);
    // Under a header, a line such as `#tag,3` is a row.
    const auto is_row = [&](std::string_view line)
    { return header.row != nullptr && line.size() > 1 && !is_blank(line[1]); };
    for (table_rows rows(in, sample, is_row); rows.next();)
    {
        const auto cell = [&](std::size_t i)
        { return i < rows.filled() ? rows.cells()[i] : std::string_view(); };
        if (width != 0 && rows.filled() > width && !label_runs_on
            && asked.ragged != true)
            fail("ragged row: it has ", counted(rows.filled(), "cell"),
                ", but the header has ", width,
                "; if the further cells do not matter, use --ragged yes");
        std::string text(cell(label));
        for (std::size_t i = label + 1; joins_words && i < rows.filled(); ++i)
            text += concat(" ", cell(i));
        for (vertex_keys& keys : found.keys)
            keys.values.push_back(
                cell(keys.column)
                    .substr(0,
                        keys.column == id ? std::string_view::npos
                                          : max_label_bytes));
        found.labels.push_back(text.empty() ? cell(id) : text);
    }
    return found;
}

vertex_table read_vertex_table(
    text_input& in, const std::string& file, const read_options& asked)
{
    read_options own;
    own.delimiter = in.options().delimiter;
    own.quote = in.options().quote;
    own.header = in.options().header;
    remarks unsaid;
    table_sample sample = sample_table(in, own, unsaid);
    const auto& first = sample.rows[0].cells;
    if (!own.header
        && (names_vertex_key(first[0])
            || (!to_integer(asked.vertex_key) && !asked.vertex_key.empty()
                && std::count(first.begin(), first.end(), asked.vertex_key)
                    != 0)))
        own.header = true;
    return read_vertex_rows(
        in, file, sampled_table(std::move(sample), own, unsaid), asked);
}

vertex_table_error::vertex_table_error(
    vertex_table table, const sampled_table& sampled, const std::string& offers)
    : read_error(table.file(), first_row(sampled).line,
        concat("this is a table of vertices, not of edges, as ",
            first_row(sampled).shown(),
            " shows; name the file of edges beside it, or if its rows are "
            "edges, use --format edgelist",
            offers)),
      m_table(std::make_shared<vertex_table>(std::move(table)))
{
}

} // namespace core_periphery::io::detail
