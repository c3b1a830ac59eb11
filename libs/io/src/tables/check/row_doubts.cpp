// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/check/row_doubts.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <algorithm>

#include <unordered_map>

namespace core_periphery::io::detail
{

namespace
{

void offer_header(const sample_row& first, const char* why,
    const read_options& options, remarks& said)
{
    candidate header("a header", options);
    header.options.header = true;
    said.offer(first.shown() + " for an edge", why, header, options);
}

// As in `34 78`. Taken for an edge, the row may add two vertices.
bool gives_counts(
    const sample_row& first, std::uint64_t rows, std::uint64_t vertices)
{
    const auto declared = to_integer(first.cell(0));
    const auto edges = to_integer(first.cell(1));
    if (!declared || !edges || rows <= telling_rows || *declared + 2 < vertices)
        return false;
    // Each edge may be listed once and counted twice, or the other way round.
    return *edges == rows - 1
        || (*declared <= vertices && *edges > vertices && *edges < 2 * rows);
}

bool numbers_columns(const sample_row& first, char delimiter)
{
    for (std::size_t i = 0; i < first.width; ++i)
        if (first.cell(i) != std::to_string(i))
            return false;
    return delimiter == ',';
}

// pandas calls a column without a name 0. Any other number is more likely a
// weight, unless text fills further columns too.
bool may_be_names(const sample_row& row)
{
    const auto values = std::count_if(row.cells.begin(), row.cells.end(),
        [](const std::string& cell) { return to_value(cell) && cell != "0"; });
    return values == 0
        || row.cells.size() > static_cast<std::size_t>(values) + 2;
}

bool is_type_or_rule(const std::string& label)
{
    return label.find_first_not_of("-=:") == std::string::npos
        || is_one_of(lower(label),
            {"string", "str", "text", "int", "integer", "id", "name", "chr",
                "varchar"});
}

void question_marked_rows(const edge_layout& layout, const row_tally& tally,
    const read_options& options, remarks& said)
{
    const auto offer = [&](std::uint64_t count, bool comments)
    {
        candidate other(comments ? "comments" : "edges", options);
        other.options.comments = comments;
        said.offer(concat(counted(count, "row"), " starting with # or % for ",
                       comments ? "edges" : "comments"),
            comments ? "such lines are often comments"
                     : "such a line is shaped like the other rows",
            other, options);
    };
    if (tally.marked_edges != 0 && layout.marked_edges_fit)
        said.note("took ", counted(tally.marked_edges, "row"),
            " starting with # or % for edges, because they link known labels; "
            "for comments, use --comments yes");
    else if (tally.marked_edges != 0)
        offer(tally.marked_edges, true);
    if (tally.marked_comments != 0)
        offer(tally.marked_comments, false);
}

void question_blank_ends(
    const row_tally& tally, const read_options& options, remarks& said)
{
    const std::string rows = concat(counted(tally.blank_ends, "row"),
        " with a blank end", tally.blank_ends == 1 ? " (line " : " (from line ",
        tally.first_blank_line, ")");
    if (options.blank_ends == false)
        return said.note("left out ", rows);
    if (options.blank_ends || !options.missing_label.empty())
        return said.note("took ", rows, " for a vertex without an edge");
    candidate without("the table without such rows", options);
    without.options.blank_ends = false;
    said.offer(rows + " for a vertex without an edge",
        "the end may have been lost", without, options);
}

void question_claimed_rows(
    const table_claims& claims, std::uint64_t rows, remarks& said)
{
    if (rows >= claims.edges)
        return;
    if (claims.konect)
        check_count(rows, claims.edges, "edges");
    said.warn("a comment declares ", claims.edges,
        " edges, but there are only ", rows, "; is the file cut short?");
}

// The first rows of a long table cannot show that it lists all pairs.
void question_ties(const edge_layout& layout, std::uint64_t rows,
    std::uint64_t vertices, const read_options& options, remarks& said)
{
    const std::uint64_t pairs = vertices * (vertices - 1) / 2;
    if (less_than(rows, nearly_all, pairs) || rows > vertices * vertices)
        return;
    for (const candidate& ties : layout.if_all_pairs)
        if (ties.points > 0)
            said.offer("every row as an edge",
                concat(signs::lists_all_pairs.text, " and ", ties.best.text),
                ties, options);
}

} // namespace

void question_rows(const edge_layout& layout, const row_tally& tally,
    std::uint64_t vertices, const read_options& options, remarks& said)
{
    if (!options.comments)
        question_marked_rows(layout, tally, options, said);
    question_claimed_rows(layout.columns.claims, tally.rows, said);
    if (tally.rows == 0)
        fail_at(layout.columns.first_line,
            "there is a header but no edge; if it is an edge, use --header no");
    if (tally.blank_ends == tally.rows)
        fail_at(
            tally.first_blank_line, "every row lacks its source or its target");
    if (tally.blank_ends != 0)
        question_blank_ends(tally, options, said);
    if (layout.first_edge
        && gives_counts(*layout.first_edge, tally.rows, vertices))
        offer_header(*layout.first_edge,
            "it matches the numbers of vertices and edges", options, said);
    question_ties(layout, tally.rows, vertices, options, said);
}

void question_first_labels(const edge_layout& layout, const label_list& labels,
    const std::vector<layer>& layers, const read_options& options,
    remarks& said)
{
    std::size_t count = 0;
    for (const layer& each : layers)
        count += each.edges.size();
    if (layout.columns.attributes || count < 3 || layers[0].edges.empty())
        return;
    const vertex_pair& first_edge = layers[0].edges[0];
    const auto is_alone = [&](vertex_id v)
    {
        for (const layer& each : layers)
            for (const vertex_pair& edge : each.edges)
                if ((edge.first == v || edge.second == v)
                    && &edge != &first_edge)
                    return false;
        return true;
    };
    if (!layout.first_edge)
    {
        // A second header may give the columns' types, or be a rule.
        candidate without("the table without it", options);
        without.options.missing_label = labels[0];
        if (first_edge == vertex_pair(0, 0) && is_type_or_rule(labels[0])
            && is_alone(0))
            said.offer("the first row for a loop at " + excerpt(labels[0]),
                "that label occurs nowhere else", without, options);
        return;
    }
    const sample_row& first = *layout.first_edge;
    if (numbers_columns(first, layout.columns.delimiter))
    {
        if (first.width > 2 || (is_alone(0) && is_alone(1)))
            offer_header(
                first, "it numbers the columns, as pandas does", options, said);
    }
    else if ((layout.columns.text_labels || !first.is_numeric())
        && may_be_names(first) && is_alone(0) && is_alone(1))
        offer_header(first, "its labels occur nowhere else", options, said);
}

void question_list_margins(const sampled_table& table,
    const adjacency_shape& shape, bool groups, const read_options& options,
    remarks& said)
{
    const auto labels_in = [&](const sample_row& row)
    {
        std::vector<std::string_view> labels = shape.neighbours(row.cells);
        if (!groups)
            labels.push_back(row.cell(shape.head));
        return labels;
    };
    std::vector<const sample_row*> rows;
    std::unordered_map<std::string_view, std::size_t> uses;
    std::size_t mentions = 0;
    for (const sample_row& row : table.sample.rows)
        if (row.line >= shape.first_line)
        {
            rows.push_back(&row);
            for (const std::string_view label : labels_in(row))
            {
                ++uses[label];
                ++mentions;
            }
        }
    if (rows.size() < telling_rows)
        return;
    const auto is_alone = [&](std::string_view label)
    { return uses.count(label) != 0 && uses.at(label) == 1; };

    const std::vector<std::string_view> first = labels_in(*rows[0]);
    const bool has_header = !shape.padded && !options.header
        && !rows[0]->is_numeric() && first.size() > 1
        && std::all_of(first.begin(), first.end(), is_alone);
    const bool has_ids = groups && !options.row_names
        && options.list_column.empty()
        && std::all_of(rows.begin(), rows.end(),
            [&](const sample_row* row) { return is_alone(row->cell(0)); });
    const std::size_t ids = has_ids ? rows.size() : 0;
    const bool others_recur = mentions - ids >= 2 * (uses.size() - ids);
    if (!others_recur || (!has_header && !has_ids))
        return;

    const std::string margin = has_header && has_ids
        ? "the first row and column"
        : has_header ? "the first row"
                     : "the first column";
    candidate other("names in " + margin, options);
    if (has_header)
        other.options.header = true;
    if (has_ids)
        other.options.row_names = true;
    said.offer("the cells of " + margin + " for vertices",
        "they occur nowhere else", other, options);
}

} // namespace core_periphery::io::detail
