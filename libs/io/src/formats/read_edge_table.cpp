// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Edge lists, CSV and TSV.

#include "builder/label_doubts.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/edges/edge_blocks.hpp"
#include "tables/table_readers.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

// A first row that was taken for an edge may prove to be none.
void question_first_row(const sample_row& first, const edge_columns& columns,
    std::uint64_t rows, network_builder& out, remarks& said)
{
    if (out.layers().size() != 1 || rows < 3)
        return;
    candidate header("a header", out.options());
    header.options.header = true;
    const auto offer = [&](const char* why)
    { said.offer(first.shown() + " for an edge", why, header, out.options()); };

    const auto vertices = to_integer(first.cell(0));
    if (vertices && rows > 5 && to_integer(first.cell(1)) == rows - 1
        && first.cells.size() == 2 && *vertices + 2 >= out.labels().size()
        && *vertices <= out.labels().size())
        return offer("it matches the numbers of vertices and edges");
    if (first.is_numeric() && !columns.text_labels)
        return;
    const auto& edges = out.layers()[0].edges;
    const auto touching = std::count_if(edges.begin(), edges.end(),
        [](vertex_pair e) { return e.first < 2 || e.second < 2; });
    bool has_values = false;
    for (std::size_t i = 0; i < first.cells.size(); ++i)
        has_values = has_values || to_value(first.cells[i]).has_value();
    if (touching == 1 && !has_values && !columns.attributes)
        offer("its labels occur nowhere else");
}

void question_marked_rows(const edge_layout& layout, const row_tally& tally,
    network_builder& out, remarks& said)
{
    const auto offer = [&](std::uint64_t count, bool comments)
    {
        candidate other(comments ? "comments" : "edges", out.options());
        other.options.comments = comments;
        said.offer(concat(counted(count, "row"), " starting with # or % for ",
                       comments ? "edges" : "comments"),
            comments ? "such lines are often comments"
                     : "such a line is shaped like the other rows",
            other, out.options());
    };
    if (out.options().comments)
        return;
    if (tally.marked_edges != 0 && layout.marked_edges_fit)
        out.note("took ", counted(tally.marked_edges, "row"),
            " starting with # or % for edges, because they link known labels; "
            "for comments, use --comments yes");
    else if (tally.marked_edges != 0)
        offer(tally.marked_edges, true);
    if (tally.marked_comments != 0)
        offer(tally.marked_comments, false);
}

// The first rows of a long table cannot show that it lists all pairs.
void question_ties(const edge_layout& layout, std::uint64_t rows,
    network_builder& out, remarks& said)
{
    if (layout.if_all_pairs.empty())
        return;
    std::vector<bool> is_source(out.labels().size());
    std::vector<bool> is_target(out.labels().size());
    for (const layer& each : out.layers())
        for (const vertex_pair& edge : each.edges)
        {
            is_source[edge.first] = true;
            is_target[edge.second] = true;
        }
    const auto count = [](const std::vector<bool>& marks) {
        return static_cast<double>(
            std::count(marks.begin(), marks.end(), true));
    };
    const auto vertices = static_cast<double>(out.labels().size());
    const double pairs = std::min(
        vertices * (vertices - 1) / 2, count(is_source) * count(is_target));
    if (static_cast<double>(rows) < 0.95 * pairs
        || static_cast<double>(rows) > vertices * vertices)
        return;
    for (const candidate& ties : layout.if_all_pairs)
        if (ties.points > 0)
            said.offer("every row as an edge",
                concat(signs::lists_all_pairs.text, " and ", ties.best.text),
                ties, out.options());
}

row_tally read_history(text_input& in, network_builder& out,
    const edge_columns& columns, label_index& labels)
{
    read_options options = out.options();
    options.weights = true;
    network_builder changes(options);
    const row_tally tally = read_edge_blocks(in, changes, columns, labels);
    const std::size_t only = changes.layer_named("");
    apply_changes(columns.claims, changes.layers()[only], out);
    return tally;
}

} // namespace

void read_edge_table(
    text_input& in, network_builder& out, table_reading& reading)
{
    const edge_layout& layout = reading.edges;
    const edge_columns& columns = layout.columns;
    label_index labels;
    const row_tally tally = columns.claims.dynamic
        ? read_history(in, out, columns, labels)
        : read_edge_blocks(in, out, columns, labels);
    question_marked_rows(layout, tally, out, reading.said);
    for (layer& each : out.layers())
    {
        each.directed = columns.claims.directed;
        each.undirected = columns.claims.konect && !each.directed;
    }
    apply_claims(columns.claims, tally.rows, labels, out);
    if (auto doubt = doubt_about_labels(labels))
        out.warn(*doubt);
    out.labels() = labels.release();
    if (tally.rows == 0)
        fail_at(columns.first_line,
            "there is a header but no edge; if it is an edge, use --header no");
    if (layout.first_edge)
        question_first_row(
            *layout.first_edge, columns, tally.rows, out, reading.said);
    question_ties(layout, tally.rows, out, reading.said);
}

} // namespace core_periphery::io::detail
