// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows of a vertex and its neighbours, networkx's multi-line form of them, and
// rows of a group's members.

#include "builder/mode_labels.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/rows/python_dictionary.hpp"
#include "tables/rows/table_rows.hpp"
#include "tables/table_readers.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

// A group of so many members dominates if it gives most of the edges, or is so
// many times as large as the mean.
constexpr std::size_t fewest_dominant_members = 8;
constexpr std::size_t dominant_times_mean = 5;

constexpr auto keep_groups_whole
    = "; --two-mode with --method auto keeps groups whole, as members against "
      "groups";

// Numbers a label, apart from the other mode's if there are two.
vertex_id vertex_of(label_index& labels, std::string_view label,
    std::size_t mode, const network_builder& out)
{
    return out.options().two_mode
        ? labels.insert(concat(mode_prefix[mode], label))
        : labels.insert(label);
}

// A line that starts with # or % is a row if an earlier row links to it.
table_rows rows_of(text_input& in, const table_reading& reading,
    const label_index& labels, const read_options& options)
{
    return {in, reading.table->sample,
        [&](std::string_view line)
        {
            const std::string_view label = line.substr(0,
                line.find_first_of(
                    std::string{reading.table->sample.delimiter, '\t'}));
            return options.comments
                ? !*options.comments
                : labels
                      .find(
                          concat(options.two_mode ? mode_prefix[0] : "", label))
                      .has_value();
        }};
}

std::string_view head_of(const table_rows& rows)
{
    if (rows.cells()[0].empty())
        fail("the row has neighbours, but no vertex before them");
    return rows.cells()[0];
}

// The members of the present row, each once.
void list_members(const table_rows& rows, const adjacency_shape& shape,
    label_index& labels, const network_builder& out,
    std::vector<vertex_id>& members)
{
    members.clear();
    for (const std::string_view v : shape.neighbours(rows.cells()))
        members.push_back(vertex_of(labels, v, 0, out));
    std::sort(members.begin(), members.end());
    members.erase(std::unique(members.begin(), members.end()), members.end());
}

// Each row is a vertex of the second mode. The first cell names it, if that
// lists no members and tells all rows apart.
void link_members_to_groups(table_rows& rows, const adjacency_shape& shape,
    label_index& labels, network_builder& out)
{
    bool named = shape.first_listing != 0 && out.options().row_names != false;
    label_index names;
    std::vector<vertex_id> members;
    vertex_id groups = 0;
    while (rows.next())
    {
        list_members(rows, shape, labels, out, members);
        named = named && !rows.cells()[0].empty()
            && names.insert(rows.cells()[0]) == groups;
        for (const vertex_id v : members)
            out.add_edge(0, v, groups);
        ++groups;
    }
    for (vertex_pair& edge : out.layers()[0].edges)
        edge.second += static_cast<vertex_id>(labels.size());
    for (vertex_id g = 0; g < groups; ++g)
        vertex_of(labels, named ? names.labels()[g] : concat("group ", g + 1),
            1, out);
}

void link_members_to_each_other(table_rows& rows, const adjacency_shape& shape,
    label_index& labels, network_builder& out)
{
    const auto pairs_of = [](std::uint64_t n) { return n * (n - 1) / 2; };
    std::uint64_t pairs = 0;
    std::size_t groups = 0;
    std::size_t places = 0;
    std::size_t largest = 0;
    for (std::vector<vertex_id> members; rows.next(); ++groups)
    {
        list_members(rows, shape, labels, out, members);
        places += members.size();
        largest = std::max(largest, members.size());
        pairs += pairs_of(members.size());
        if (pairs > max_implied_edges)
            fail("the groups stand for more edges than the limit of ",
                max_implied_edges, keep_groups_whole);
        for (std::size_t i = 0; i < members.size(); ++i)
            for (std::size_t j = i + 1; j < members.size(); ++j)
                out.add_edge(0, members[i], members[j]);
    }
    if (groups > 1 && largest >= fewest_dominant_members
        && (2 * pairs_of(largest) > pairs
            || largest * groups >= dominant_times_mean * places))
        out.warn("one group of ", largest, " members gives ", pairs_of(largest),
            " of the ", pairs, " edges, and may become the core on its own",
            keep_groups_whole);
}

} // namespace

void read_adjacency_list(
    text_input& in, network_builder& out, const table_reading& reading)
{
    label_index labels;
    const std::size_t layer = out.layer_named("");
    in.skip_to_line(reading.lists.first_line);
    for (table_rows rows = rows_of(in, reading, labels, out.options());
         rows.next();)
    {
        const adjacency_shape& shape = reading.lists;
        const auto others = shape.neighbours(rows.cells());
        const std::string_view head
            = shape.head < rows.filled() ? rows.cells()[shape.head] : "";
        if (head.empty() || head == shape.missing_label)
        {
            const std::optional<bool> keep = out.options().blank_ends;
            if (!keep && head.empty() && !others.empty())
                fail("the row has neighbours, but no vertex before them; to "
                     "leave such rows out, use --blank-ends skip");
            for (std::size_t i = 0; keep == true && i < others.size(); ++i)
                vertex_of(labels, others[i], 1, out);
            continue;
        }
        const vertex_id u = vertex_of(labels, head, 0, out);
        for (const std::string_view v : others)
            out.add_edge(layer, u, vertex_of(labels, v, 1, out));
    }
    out.take_labels(labels, out.options().two_mode);
}

void read_groups(
    text_input& in, network_builder& out, const table_reading& reading)
{
    label_index labels;
    const std::size_t layer = out.layer_named("");
    out.layers()[layer].undirected = true;
    in.skip_to_line(reading.lists.first_line);
    table_rows rows = rows_of(in, reading, labels, out.options());
    if (out.options().two_mode)
        link_members_to_groups(rows, reading.lists, labels, out);
    else
        link_members_to_each_other(rows, reading.lists, labels, out);
    out.take_labels(labels, out.options().two_mode);
}

void read_multiline_adjacency_list(
    text_input& in, network_builder& out, const table_reading& reading)
{
    label_index labels;
    const std::size_t layer = out.layer_named("");
    for (table_rows rows = rows_of(in, reading, labels, out.options());
         rows.next();)
    {
        if (rows.filled() != 2)
            fail("expected a vertex and the number of its neighbours, found ",
                counted(rows.filled(), "cell"));
        const vertex_id u = vertex_of(labels, head_of(rows), 0, out);
        const std::uint64_t count
            = parse_count(rows.cells()[1], "neighbours", max_declared_edges);
        for (std::uint64_t i = 0; i < count; ++i)
        {
            if (!rows.next())
                check_count(i, count, "neighbours");
            // Blanks have cut the attributes apart.
            std::string attributes;
            for (std::size_t j = 1; j < rows.filled(); ++j)
                attributes += concat(std::string(j == 1 ? 0 : 1,
                                         reading.table->sample.delimiter),
                    rows.cells()[j]);
            if (!attributes.empty() && !is_python_dictionary(attributes))
                fail(
                    "expected a neighbour and its attributes in braces, found ",
                    excerpt(attributes));
            out.add_edge(layer, u, vertex_of(labels, head_of(rows), 1, out),
                attributes.empty()
                    ? ""
                    : python_value(attributes, "weight").value_or(""));
        }
    }
    out.take_labels(labels, out.options().two_mode);
}

} // namespace core_periphery::io::detail
