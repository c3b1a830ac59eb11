// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows of a vertex and its neighbours, networkx's multi-line form of them, and
// rows of a group's members.

#include "builder/label_doubts.hpp"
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
            return options.comments ? !*options.comments
                                    : labels.find(label).has_value();
        }};
}

vertex_id head_of(const table_rows& rows, label_index& labels)
{
    if (rows.cells()[0].empty())
        fail("the row has neighbours, but no vertex before them");
    return labels.insert(rows.cells()[0]);
}

void finish(label_index& labels, network_builder& out)
{
    if (auto doubt = doubt_about_labels(labels))
        out.warn(*doubt);
    out.labels() = labels.release();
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
                labels.insert(others[i]);
            continue;
        }
        const vertex_id u = labels.insert(head);
        for (const std::string_view v : others)
            out.add_edge(layer, u, labels.insert(v));
    }
    finish(labels, out);
}

void read_groups(
    text_input& in, network_builder& out, const table_reading& reading)
{
    label_index labels;
    const std::size_t layer = out.layer_named("");
    out.layers()[layer].undirected = true;
    std::uint64_t pairs = 0;
    std::vector<vertex_id> members;
    in.skip_to_line(reading.lists.first_line);
    for (table_rows rows = rows_of(in, reading, labels, out.options());
         rows.next();)
    {
        members.clear();
        for (const std::string_view v : reading.lists.neighbours(rows.cells()))
            members.push_back(labels.insert(v));
        std::sort(members.begin(), members.end());
        members.erase(
            std::unique(members.begin(), members.end()), members.end());
        pairs += members.size() * (members.size() - 1) / 2;
        if (pairs > max_implied_edges)
            fail("the groups stand for more edges than the limit of ",
                max_implied_edges);
        for (std::size_t i = 0; i < members.size(); ++i)
            for (std::size_t j = i + 1; j < members.size(); ++j)
                out.add_edge(layer, members[i], members[j]);
    }
    finish(labels, out);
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
        const vertex_id u = head_of(rows, labels);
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
            out.add_edge(layer, u, head_of(rows, labels),
                attributes.empty()
                    ? ""
                    : python_value(attributes, "weight").value_or(""));
        }
    }
    finish(labels, out);
}

} // namespace core_periphery::io::detail
