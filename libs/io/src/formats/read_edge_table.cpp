// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Edge lists, CSV and TSV.

#include "builder/label_doubts.hpp"
#include "formats/readers.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/edge_blocks.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

void check_claims(const table_claims& claims, std::uint64_t rows,
    label_index& labels, network_builder& out)
{
    if (claims.konect && rows < claims.edges)
        check_count(rows, claims.edges, "edges");
    if (rows < claims.edges)
        out.warn("a comment declares ", claims.edges,
            " edges, but there are only ", rows, "; is the file cut short?");
    if (claims.vertices <= labels.size())
        return;
    for (std::size_t v = 0; v < labels.size(); ++v)
        if (to_plain_integer(labels.labels()[v]).value_or(0) - 1
            >= claims.vertices)
            return;
    out.number_vertices(claims.vertices, 2);
    for (std::uint64_t label = 1; label <= claims.vertices; ++label)
        labels.insert(std::to_string(label));
}

// Warns of a first row, taken for an edge, that the whole file casts doubt on.
void question_first_row(const table_sample& sample, const sample_row& first,
    std::uint64_t rows, network_builder& out)
{
    if (out.layers().size() != 1 || rows < 3)
        return;
    const auto vertices = to_integer(first.cell(0));
    if (vertices && rows > 5 && to_integer(first.cell(1)) == rows - 1
        && *vertices + 2 >= out.labels().size()
        && *vertices <= out.labels().size())
        return out.warn("took ", first.shown(),
            " for an edge, but it matches the numbers "
            "of vertices and edges; if it gives those, use --header yes");
    if (first.is_numeric() && sample.rows.back().is_numeric())
        return;
    const auto& edges = out.layers()[0].edges;
    const auto touching = std::count_if(edges.begin(), edges.end(),
        [](vertex_pair e) { return e.first < 2 || e.second < 2; });
    if (touching == 1 && (first.cells.size() == 2 || !first.is_numeric(2)))
        out.warn("took ", first.shown(),
            " for an edge, because it has no known column names, "
            "but its labels occur nowhere else; if it is a header, use "
            "--header yes");
}

} // namespace

void read_edge_table(text_input& in, network_builder& out,
    const table_sample& sample, bool multiplex)
{
    if (sample.rival_delimiter != 0)
        out.warn("split the rows at ", delimiter_name(sample.delimiter),
            ", but every row also has ", delimiter_name(sample.rival_delimiter),
            "; --delimiter chooses");
    const table_header header = find_header(sample, out);
    const edge_columns columns = choose_columns(sample, header, multiplex, out);
    label_index labels;
    const row_tally tally = read_edge_blocks(in, out, columns, labels);
    if (tally.marked_edges != 0)
        out.warn("took ", counted(tally.marked_edges, "row"),
            " starting with # or % for edges; a comment needs a space after "
            "the mark");
    if (tally.marked_comments != 0)
        out.warn("took ", counted(tally.marked_comments, "row"),
            " starting with # for comments; a label that starts with # needs "
            "double quotes");
    for (layer& each : out.layers())
        each.directed = columns.claims.directed;
    check_claims(columns.claims, tally.rows, labels, out);
    if (auto doubt = doubt_about_labels(labels))
        out.warn(*doubt);
    out.labels() = labels.release();
    if (tally.rows == 0)
        fail_at(columns.first_line,
            "there is a header but no edge; if it is an edge, use --header no");
    if (header.names.empty() && !out.options().header)
        question_first_row(
            sample, sample.rows[header.first_edge], tally.rows, out);
}

} // namespace core_periphery::io::detail
