// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Edge lists, CSV and TSV.

#include "tables/check/row_doubts.hpp"
#include "tables/edges/edge_blocks.hpp"
#include "tables/table_readers.hpp"

namespace core_periphery::io::detail
{

namespace
{

row_tally read_history(text_input& in, network_builder& out,
    const edge_columns& columns, label_index& labels)
{
    read_options options = out.options();
    options.weights = true;
    network_builder changes(options);
    const row_tally tally = read_edge_blocks(in, changes, columns, labels);
    const std::size_t only = changes.layer_named("");
    apply_changes(columns.claims, changes.layers()[only], out);
    out.dated() = changes.dated();
    return tally;
}

} // namespace

row_tally read_edge_table(
    text_input& in, network_builder& out, table_reading& reading)
{
    const edge_layout& layout = reading.edges;
    const edge_columns& columns = layout.columns;
    label_index labels;
    const row_tally tally = columns.claims.dynamic
        ? read_history(in, out, columns, labels)
        : read_edge_blocks(in, out, columns, labels);
    question_rows(layout, tally, labels.size(), out.options(), reading.said);
    question_first_labels(
        layout, labels.labels(), out.layers(), out.options(), reading.said);
    for (layer& each : out.layers())
    {
        each.directed = columns.claims.directed;
        each.undirected = columns.claims.konect && !each.directed;
    }
    apply_claims(columns.claims, labels, out);
    out.take_labels(labels, columns.claims.bipartite);
    return tally;
}

} // namespace core_periphery::io::detail
