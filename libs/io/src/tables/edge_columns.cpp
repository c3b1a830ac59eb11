// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/edge_columns.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

table_claims read_claims(const std::vector<std::string>& comments)
{
    table_claims claims;
    for (std::size_t i = 0; i < comments.size(); ++i)
    {
        std::string_view rest = std::string_view(comments[i]).substr(1);
        const std::string_view first = take_word(rest);
        const std::string_view second = take_word(rest);
        const std::string_view third = take_word(rest);
        if (i == 0 && comments[i][0] == '%'
            && is_one_of(first, {"sym", "asym", "bip"}))
        {
            claims.konect = true;
            claims.directed = first == "asym";
            claims.bipartite = first == "bip";
            claims.weighted = is_one_of(second,
                {"posweighted", "multiposweighted", "positive", "signed"});
        }
        else if (i == 1 && claims.konect)
        {
            claims.edges = to_integer(first).value_or(0);
            if (second == third && !claims.bipartite)
                claims.vertices = to_integer(second).value_or(0);
        }
        else if (first == "Directed" && starts_with(second, "graph"))
            claims.directed = true;
        else if (first == "Nodes:" && third == "Edges:")
            claims.edges = to_integer(take_word(rest)).value_or(0);
    }
    return claims;
}

// Hands out each column once.
class column_chooser
{
public:
    column_chooser(const std::vector<std::string>& names, std::size_t count)
        : m_names(names), m_taken(count)
    {
    }

    std::optional<std::size_t> asked(const std::string& text, const char* flag)
    {
        if (text.empty())
            return std::nullopt;
        auto column = first(
            [&](std::size_t i) { return equal_ignoring_case(name(i), text); });
        if (!column)
            column = first(
                [&](std::size_t i) { return to_integer(text) == i + 1; });
        if (!column)
            fail_at(0, flag, " ", excerpt(text),
                " matches no column that is free; there are ", m_taken.size(),
                ": ", free_columns());
        return column;
    }

    // Source beats Sender, and Source beats Source Name.
    std::optional<std::size_t> named(column_role role, std::string_view usual)
    {
        if (auto column = first([&](std::size_t i)
                { return equal_ignoring_case(name(i), usual); }))
            return column;
        return first([&](std::size_t i) { return role_of(name(i)) == role; });
    }

    // Passes over a first column of row numbers.
    std::optional<std::size_t> next()
    {
        const bool row_numbers = !m_names.empty() && m_taken.size() > 2
            && is_one_of(lower(name(0)), {"", "id", "index"});
        return first([&](std::size_t i) { return i != 0 || !row_numbers; });
    }

    std::string shown(std::size_t column) const
    {
        return name(column).empty() ? std::to_string(column + 1)
                                    : excerpt(name(column));
    }

    std::string free_columns() const
    {
        std::string list;
        for (std::size_t i = 0; i < m_taken.size() && list.size() < 200; ++i)
            if (!m_taken[i])
                list += (list.empty() ? "" : ", ") + shown(i);
        return list;
    }

private:
    std::string_view name(std::size_t column) const
    {
        return column < m_names.size() ? m_names[column] : std::string_view();
    }

    template <class Predicate>
    std::optional<std::size_t> first(Predicate matches)
    {
        for (std::size_t i = 0; i < m_taken.size(); ++i)
            if (!m_taken[i] && matches(i))
            {
                m_taken[i] = true;
                return i;
            }
        return std::nullopt;
    }

    const std::vector<std::string>& m_names;
    std::vector<bool> m_taken;
};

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
        columns.most = first.width;
        for (std::size_t i = header.first_edge; i < sample.rows.size(); ++i)
            columns.least = std::max(columns.least,
                std::min(sample.rows[i].cells.size(), first.width));
    }
    const std::string_view last = first.cells.back();
    columns.attributes
        = header.names.empty() && (last == "{}" || starts_with(last, "{'"));
    const std::string_view label = first.cells.front();
    const bool split_tuple = starts_with(label, "(") && !contains(label, ")");
    if (split_tuple || (columns.attributes && first.cells.size() != 3))
        fail_at(first.line, "the label that starts with ", excerpt(label),
            " seems to hold spaces; "
            "save the file with tabs between the labels");
    if (header.names.empty() && sample.whole && sample.rows.size() == 1
        && first.cells.size() > 5)
        fail_at(first.line, "this is one row of ", first.cells.size(),
            " cells, and no table of edges");
    if (columns.least < 2)
        fail_at(first.line, "expected a source and a target, found only ",
            excerpt(last),
            "; name the delimiter with --delimiter, or the format with "
            "--format");
}

void assign_roles(column_chooser& chooser, bool multiplex,
    const read_options& options, edge_columns& columns)
{
    auto source = chooser.asked(options.source_column, "--source-column");
    auto target = chooser.asked(options.target_column, "--target-column");
    const auto complete = [&](std::optional<std::size_t>& column,
                              column_role role, const char* usual)
    {
        if (!column)
            column = chooser.named(role, usual);
    };
    if (!columns.attributes)
    {
        columns.weight
            = chooser.asked(options.weight_column, "--weight-column");
        columns.layer = chooser.asked(options.layer_column, "--layer-column");
    }
    complete(source, column_role::source, "source");
    complete(target, column_role::target, "target");
    complete(columns.weight, column_role::weight, "weight");
    complete(columns.layer, column_role::layer, "layer");
    if (multiplex && !columns.layer && !columns.attributes)
        columns.layer = chooser.next();
    for (auto* end : {&source, &target})
        if (!*end && !(*end = chooser.next()))
            fail_at(columns.first_line, "there are too few columns for ",
                columns.layer ? "a layer, " : "", "a source and a target");
    columns.source = *source;
    columns.target = *target;
    if (!columns.weight && !columns.attributes
        && (options.weights || multiplex || columns.claims.weighted))
        columns.weight = chooser.next();
}

void explain_columns(const column_chooser& chooser, const table_header& header,
    const edge_columns& columns, network_builder& out)
{
    const read_options& options = out.options();
    if (columns.layer && options.layer_column.empty() && header.row != nullptr)
        out.note("took column ", chooser.shown(*columns.layer),
            " for the layer; --flatten joins the layers");
    if (columns.weight && options.weights && options.weight_column.empty()
        && columns.least > 3)
        out.note("took column ", chooser.shown(*columns.weight),
            " for the weight; --weight-column chooses another");
    const std::string ignored = chooser.free_columns();
    if (ignored.empty() || columns.attributes)
        return;
    const std::string taken = concat("took columns ",
        chooser.shown(columns.source), " and ", chooser.shown(columns.target),
        " for source and target, and ignored ", ignored);
    if (!header.names.empty() || columns.layer || columns.claims.konect
        || !options.source_column.empty())
        out.note(taken,
            "; --source-column, --target-column, --weight-column and "
            "--layer-column choose columns");
    else if (columns.least == 3)
        out.note(taken,
            ", because no header says what it holds; use --weighted if it is "
            "a weight, or --multiplex if the rows are `layer source target`");
    else
        out.warn(taken,
            " (a weight and a time?), because no header says what they hold; "
            "use --multiplex if the rows are `layer source target weight`");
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

void question_kinds(
    const sample_row& row, const edge_columns& columns, network_builder& out)
{
    if (to_real(row.cell(columns.source)).has_value()
        != to_real(row.cell(columns.target)).has_value())
        out.warn("of the columns taken for source and target, one holds "
                 "numbers and the other text; "
                 "--source-column and --target-column choose others");
}

} // namespace

edge_columns choose_columns(const table_sample& sample,
    const table_header& header, bool multiplex, network_builder& out)
{
    edge_columns columns;
    columns.delimiter = sample.delimiter;
    if (header.row != nullptr && !header.row->is_numeric()
        && !out.options().header)
        columns.header = header.row->cells;
    columns.claims = read_claims(sample.comments);
    measure_rows(sample, header, columns);
    column_chooser chooser(header.names, columns.least);
    assign_roles(chooser, multiplex, out.options(), columns);
    explain_columns(chooser, header, columns, out);

    bool hashtags = header.row != nullptr && sample.delimiter != ' ';
    for (const sample_row& row : sample.rows)
        hashtags = hashtags || starts_with(row.cell(columns.target), "#");
    columns.marked_edges = hashtags ? marked_rows::tight : marked_rows::none;
    columns.text_labels = !to_real(sample.rows.back().cell(columns.source));
    if (hashtags && header.first_edge == 0)
        columns.start_line = sample.start_line;
    if (columns.weight && has_decimal_commas(sample, *columns.weight))
        columns.thousands_mark = '.';
    if (header.row != nullptr && columns.least > 2 && !columns.layer
        && out.options().source_column.empty()
        && !names_source_and_target(header.names))
        question_kinds(sample.rows.back(), columns, out);
    // Gephi gives each edge's direction in a column.
    for (std::size_t i = 0; i < header.names.size(); ++i)
        if (equal_ignoring_case(header.names[i], "type")
            && equal_ignoring_case(sample.rows.back().cell(i), "directed"))
            columns.claims.directed = true;
    return columns;
}

} // namespace core_periphery::io::detail
