// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/columns/edge_layout.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/columns/column_roles.hpp"
#include "tables/columns/end_columns.hpp"
#include "tables/columns/tie_column.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/rows/cell_values.hpp"

#include <unordered_set>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t most_cells_of_lone_edge = 5;

// Where chance would give so many loops, their lack shows one mode.
constexpr double telling_loops = 3;

// The first row sets the width, so that the odd row is the one reported.
void measure_rows(const table_sample& sample, const table_header& header,
    edge_columns& columns)
{
    const bool has_edges = header.first_edge < sample.rows.size();
    const sample_row& first
        = sample.rows[header.first_edge - (has_edges ? 0 : 1)];
    columns.first_line = header.row != nullptr ? header.row->line : first.line;
    columns.start_line
        = header.row != nullptr ? header.row->next_line : first.line;
    columns.least = header.names.size();
    columns.most = columns.least;
    if (header.names.empty())
    {
        columns.most = std::max(first.width, columns.ragged ? sample.width : 0);
        for (std::size_t i = header.first_edge; i < sample.rows.size(); ++i)
            columns.least = std::max(columns.least,
                std::min(sample.rows[i].cells.size(), columns.most));
    }
    const std::string_view last = first.cells.back();
    columns.attributes = header.row == nullptr && first.cells.size() > 2
        && (last == "{}" || starts_with(last, "{'"));
    const std::string_view label = first.cells.front();
    const bool split_tuple = starts_with(label, "(") && !contains(label, ")");
    if (split_tuple || (columns.attributes && first.cells.size() != 3))
        fail_at(first.line, "the label that starts with ", excerpt(label),
            " seems to hold spaces; "
            "save the file with tabs between the labels");
    if (header.names.empty() && sample.whole && sample.rows.size() == 1
        && first.cells.size() > most_cells_of_lone_edge)
        fail_at(first.line, "this is one row of ", first.cells.size(),
            " cells, and no table of edges");
    if (columns.least < 2)
        fail_at(first.line, "expected a source and a target, found only ",
            excerpt(last),
            "; name the delimiter with --delimiter, or the format with "
            "--format");
}

// For a note: how to use a column of times that is passed over, if any is.
std::string advice_on_times(
    const sampled_table& table, const edge_columns& columns)
{
    for (std::size_t i = 0; i < table.profile.columns() && !columns.time; ++i)
        if (is_unused(columns, i)
            && (holds_times(table, i) || is_sized_like_times(table.profile[i])
                || table.profile[i].ticks || (columns.claims.konect && i == 3)))
            return concat("; for cores over the times in column ",
                table.shown(i), ", ",
                advice({"--time-column", table.option_for(i)}),
                " with --windows or --window");
    return "";
}

void explain_columns(const sampled_table& table, const edge_columns& columns,
    const std::string& ignored, const read_options& options, remarks& said)
{
    if (columns.layer && options.layer_column.empty()
        && table.header.row != nullptr)
        said.note("took column ", table.shown(*columns.layer),
            " for the layer; --flatten joins the layers");
    if (columns.weight && options.weights && options.weight_column.empty()
        && columns.least > 3)
        said.note("took column ", table.shown(*columns.weight),
            " for the weight; --weight-column chooses another");
    if (columns.time && is_unused(columns, *columns.time + 1))
        if (const std::string_view next
            = table.sample.rows.back().cell(*columns.time + 1);
            next.size() > 3 && is_digit(next[0])
            && (next[1] == ':' || next[2] == ':'))
            said.warn("the times of day in column ",
                table.shown(*columns.time + 1),
                " are left out; for windows shorter than a day, put date and "
                "time in one cell, as in 2001-03-14T09:30");
    if (ignored.empty() || columns.attributes)
        return;
    const std::string taken = concat("took columns ",
        table.shown(columns.source), " and ", table.shown(columns.target),
        " for source and target, and ignored ", ignored);
    const std::string times = advice_on_times(table, columns);
    if (!table.header.names.empty() || columns.layer || columns.claims.konect
        || !options.source_column.empty() || columns.time)
        said.note(taken,
            "; --source-column, --target-column, --weight-column and "
            "--layer-column choose columns",
            times);
    else
        said.note(taken,
            ", for which there is no header; use --weighted if the third is a "
            "weight, ",
            times.empty()
                ? "--time-column 3 with --windows or --window if it is a time, "
                : "",
            "or --multiplex if the rows are `layer source target`", times);
}

// Users and films may both be numbered from 1.
void question_modes(const sampled_table& table, const edge_columns& columns,
    const read_options& options, remarks& said)
{
    if (options.format || options.two_mode
        || std::max(columns.source, columns.target) >= table.profile.columns()
        || !table.profile[columns.source].numeric
        || !names_two_kinds(table.header.name(columns.source),
            table.header.name(columns.target)))
        return;
    // One mode shows in the lack of loops.
    const column_overlap both
        = table.profile.overlap(columns.source, columns.target);
    std::vector<candidate> readings{
        {"the ends for vertices of one kind", options}, {"two modes", options}};
    readings[0].add(signs::customary);
    readings[1].options.format = file_format::two_mode_edges;
    readings[1].add(signs::ids_of_two_kinds,
        both.shared != 0
            && (both.equal != 0 || both.equal_by_chance < telling_loops));
    weigh(readings, options, said);
}

bool has_decimal_commas(const table_sample& sample, std::size_t column)
{
    bool points = false;
    for (const sample_row& row : sample.rows)
    {
        const std::string_view cell = row.cell(column);
        if (!to_real(cell))
            continue;
        if (contains(cell, ",") && !may_group_thousands(cell, ','))
            return true;
        points = points || contains(cell, ".");
    }
    return sample.delimiter == ';' && !points;
}

// pandas writes a column of ids as reals once a cell of it is missing.
bool has_zero_fractions(const sampled_table& table, const edge_columns& columns)
{
    const auto& rows = table.sample.rows;
    const auto all_are = [&](std::size_t column, bool reals)
    {
        return std::all_of(rows.data() + table.header.first_edge,
            rows.data() + rows.size(),
            [&](const sample_row& row)
            {
                const std::string_view cell = row.cell(column);
                const std::string_view whole = without_zero_fraction(cell);
                return is_missing(cell)
                    || (to_integer(whole) && (whole != cell) == reals);
            });
    };
    return table.profile.rows() > 1
        && std::max(columns.source, columns.target) < table.profile.columns()
        && ((all_are(columns.source, true) && all_are(columns.target, false))
            || (all_are(columns.target, true)
                && all_are(columns.source, false)))
        && !table.profile[columns.source].mostly_empty
        && !table.profile[columns.target].mostly_empty;
}

// A long table may list all its edges first, and then pairs that are none.
void watch_constant_bit(const sampled_table& table, edge_columns& columns)
{
    if (table.sample.whole || columns.weight || columns.attributes)
        return;
    for (std::size_t i = 0;
         i < std::min(table.profile.columns(), columns.least); ++i)
        if (const std::string_view cell = table.sample.rows.back().cell(i);
            is_unused(columns, i) && table.profile[i].distinct == 1
            && to_bit(cell))
        {
            columns.watched = i;
            columns.watched_text = cell;
        }
}

// Gephi gives each edge's direction in a column, and an arrow shows it.
bool has_arcs(const sampled_table& table, const edge_columns& columns)
{
    const sample_row& last = table.sample.rows.back();
    for (std::size_t i = 0; i < table.header.names.size(); ++i)
        if (equal_ignoring_case(table.header.names[i], "type")
            && equal_ignoring_case(last.cell(i), "directed"))
            return true;
    return columns.delimiter == '>'
        || (columns.target == columns.source + 2
            && is_one_of(last.cell(columns.source + 1),
                {"->", "-->", "=>", ">", "\xE2\x86\x92"}));
}

// A row that starts with # or % is an edge to a known label, or an edge that is
// commented out, whose first label is then known without the mark.
void settle_marked_rows(const sampled_table& table, const read_options& options,
    edge_layout& layout)
{
    edge_columns& columns = layout.columns;
    const table_sample& sample = table.sample;
    bool tags = false;
    for (const sample_row& row : sample.rows)
        tags = tags || row.cell(columns.target).find_first_of("#%") == 0;
    std::unordered_set<std::string_view> known;
    if (!sample.marked.empty())
        for (const sample_row& row : sample.rows)
            known.insert({row.cell(columns.source), row.cell(columns.target)});

    std::size_t shaped = 0;
    std::size_t linking = 0;
    std::size_t disabled = 0;
    const bool may_lead
        = table.header.names.empty() && table.header.first_edge == 0;
    const std::uint64_t first_line = columns.start_line;
    for (const sample_row& row : sample.marked)
    {
        const std::string_view first = row.cell(0);
        const bool links = known.count(row.cell(columns.target)) != 0;
        if (row.width < columns.least || row.cells.size() > columns.most
            || first.size() < 2 || (row.line < first_line && !may_lead))
            continue;
        if (row.line < first_line
            && (tags || (links && columns.text_labels)
                || options.comments == false))
            columns.start_line = std::min(columns.start_line, row.line);
        if (is_blank(first[1]) || row.line < columns.start_line)
            continue;
        ++shaped;
        const bool unmarked = known.count(first.substr(1)) != 0;
        disabled += unmarked ? 1 : 0;
        linking += links && !unmarked ? 1 : 0;
    }
    layout.marked_edges_fit
        = columns.text_labels && linking != 0 && disabled == 0;
    const bool in_csv = table.header.row != nullptr && sample.delimiter != ' ';
    if (options.comments)
        columns.marked_edges
            = *options.comments ? marked_rows::none : marked_rows::all;
    else if (tags || (in_csv && (shaped == 0 || disabled != shaped)))
        columns.marked_edges = marked_rows::tight;
}

} // namespace

edge_layout lay_out_edges(
    const sampled_table& table, const read_options& options, remarks& said)
{
    const table_sample& sample = table.sample;
    const table_header& header = table.header;
    edge_layout layout;
    edge_columns& columns = layout.columns;
    columns.delimiter = sample.delimiter;
    columns.quote = sample.quote;
    columns.terminator = sample.terminator;
    columns.ragged = options.ragged == true;
    if (header.row != nullptr && !header.row->is_numeric())
        columns.header = header.row->cells;
    columns.claims = read_claims(sample.comments);
    measure_rows(sample, header, columns);

    read_options settled = options;
    assign_roles(table, settled, columns);
    if (options.source_column.empty() && options.target_column.empty()
        && !columns.attributes && !columns.claims.konect)
        settled = weigh_ends(table, columns, options, said);
    assign_roles(table, settled, columns);
    const std::size_t offers = said.alternatives.size();
    settled = weigh_ties(table, columns, settled, options, said);
    explain_columns(
        table, columns, assign_roles(table, settled, columns), settled, said);
    if (said.alternatives.size() == offers && !sample.whole)
        layout.if_all_pairs = tie_readings(table, columns, options);

    question_modes(table, columns, options, said);
    columns.claims.bipartite = columns.claims.bipartite || options.two_mode
        || options.format == file_format::two_mode_edges;

    layout.multiplex = settled.multiplex;
    if (columns.weight && has_decimal_commas(sample, *columns.weight))
        columns.thousands_mark = '.';
    columns.claims.directed
        = columns.claims.directed || has_arcs(table, columns);
    columns.claims.dynamic = columns.claims.dynamic && columns.weight == 2U
        && !columns.layer && options.weight_column.empty();
    columns.text_labels = !to_real(sample.rows.back().cell(columns.source));
    columns.zero_fractions = has_zero_fractions(table, columns);
    if (columns.zero_fractions)
        said.note("took ids such as 7.0 for 7, as the other end writes them");
    watch_constant_bit(table, columns);
    settle_marked_rows(table, options, layout);
    if (header.names.empty() && !options.header && !columns.claims.konect)
        layout.first_edge = sample.rows[header.first_edge];
    return layout;
}

} // namespace core_periphery::io::detail
