// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/edges/edge_rows.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/rows/cell_values.hpp"
#include "tables/rows/plain_splitter.hpp"
#include "tables/rows/python_dictionary.hpp"
#include "tables/rows/table_sample.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

// A column of yes and no says which rows are edges, as TRUE and FALSE do.
double weight_of(std::string_view cell, const read_options& options)
{
    if (!cell.empty() && is_letter(cell[0]))
        if (const auto yes = to_bit(cell))
            return *yes ? 1 : 0;
    const double weight = parse_weight(cell, options.weights);
    if (weight < 0 && options.nonnegative_weights)
        fail("the edge has a negative weight, ", excerpt(cell),
            "; --min-weight 0 leaves such edges out");
    return weight;
}

} // namespace

edge_rows::edge_rows(const edge_columns& columns, const read_options& options,
    label_index& labels)
    : ends(labels),
      m_columns(columns),
      m_options(options),
      m_splitter(columns.delimiter, columns.quote, columns.terminator),
      m_cells(columns.least)
{
}

void edge_rows::parse(
    std::string_view text, const time_parser& earlier) noexcept
{
    ends.clear();
    weights.clear();
    layers.clear();
    m_splitter.forget();
    times.clear();
    lone_rows.clear();
    m_times_are_numbers = false;
    lines = 0;
    tally = {};
    fault = nullptr;
    given = text;
    const bool may_be_plain = plain_splitter::knows(m_columns.delimiter)
        && !m_columns.claims.bipartite && !m_columns.attributes
        && m_options.missing_label.empty() && !m_columns.zero_fractions
        && m_columns.terminator == 0;
    const bool may_be_pairs
        = may_be_plain && m_columns.least == 2 && m_columns.source == 0;
    try
    {
        parser_of_times = earlier;
        do
        {
            if (may_be_pairs)
                take_integer_pairs(text);
            if (may_be_plain)
                take_plain_rows(text);
        } while (!text.empty() && take_row(text));
        ends.look_up();
    }
    catch (...)
    {
        fault = std::current_exception();
    }
    bytes = given.size() - text.size();
    tally.rows += ends.size() / 2;
}

// These two fast paths do what take_row would, for as long as they can.
void edge_rows::take_integer_pairs(std::string_view& text)
{
    plain_splitter splitter(text, m_columns.delimiter);
    for (std::uint64_t u = 0, v = 0; splitter.split(u, v); ++lines)
    {
        ends.add(u);
        ends.add(v);
    }
    text = splitter.rest();
}

void edge_rows::take_plain_rows(std::string_view& text)
{
    static_assert(plain_splitter::padding >= label_padding);
    const std::size_t width = m_columns.least;
    const bool has_details
        = m_columns.weight || m_columns.layer || m_columns.watched;
    const bool has_more = has_details || m_columns.time;
    std::string_view* const cells = m_cells.data();
    const std::string_view& source = cells[m_columns.source];
    const std::string_view& target = cells[m_columns.target];
    plain_splitter splitter(text, m_columns.delimiter);
    for (; splitter.split(cells, width); ++lines)
    {
        if (is_header(cells, width))
            continue;
        ends.add(key_of_padded(source), source);
        ends.add(key_of_padded(target), target);
        if (!has_more)
            continue;
        if (has_details)
            add_details(cells);
        if (m_columns.time)
            add_padded_time(cells[*m_columns.time]);
    }
    text = splitter.rest();
}

bool edge_rows::take_row(std::string_view& text)
{
    if (is_comment(text))
    {
        const std::string_view line = text.substr(0, text.find('\n') + 1);
        if (!is_marked_edge(line))
        {
            text.remove_prefix(line.size());
            ++lines;
            return true;
        }
    }
    if (!m_splitter.split(text))
        return false;
    const std::size_t filled = m_splitter.filled();
    if (filled != 0 && !is_header(m_splitter.cells().data(), filled))
        add_row(full_row());
    lines += m_splitter.lines();
    return true;
}

// Decides on a line that starts with # or %, and counts it if it may be either.
bool edge_rows::is_marked_edge(std::string_view line)
{
    if (links_hashtags(line))
        return true;
    if (!is_shaped_like_row(line))
        return false;
    const bool edge = m_columns.marked_edges == marked_rows::all
        || (m_columns.marked_edges == marked_rows::tight && !is_blank(line[1]));
    ++(edge ? tally.marked_edges : tally.marked_comments);
    return edge;
}

bool edge_rows::is_shaped_like_row(std::string_view line)
{
    const char delimiter = m_columns.delimiter;
    const bool loose = is_blank(line[1]);
    if (is_blank(line[0]) || line[1] == line[0] || (loose && delimiter == ' '))
        return false;
    // Among numbers only #12 may be a label, and prose has a space after a
    // comma.
    if (m_columns.marked_edges != marked_rows::all
        && ((!m_columns.text_labels && (loose || line[0] == '%'))
            || (loose && contains(line, std::string{delimiter, ' '}))))
        return false;
    const auto& header = m_columns.header;
    const auto& cells = m_splitter.cells();
    return m_splitter.try_split(line) && cells.size() >= m_columns.least
        && m_splitter.filled() <= m_columns.most
        && !std::equal(
            header.begin(), header.end(), cells.begin(), cells.end());
}

// The cells of the row last split, with blanks for those that it may lack.
const std::string_view* edge_rows::full_row()
{
    const auto& cells = m_splitter.cells();
    const std::size_t count = cells.size();
    if (!m_columns.ragged
        && (count < m_columns.least || m_splitter.filled() > m_columns.most))
        fail("ragged row: it has ", counted(count, "cell"), " between ",
            delimiter_name(m_columns.delimiter), ", but line ",
            m_columns.first_line, " has ", m_columns.least,
            count > m_columns.least
                ? "; a label that holds the delimiter needs double quotes; if "
                  "the further cells do not matter"
                : "; to take the cells that it lacks for blank",
            ", use --ragged yes");
    if (count >= m_columns.least)
        return cells.data();
    std::fill(std::copy(cells.begin(), cells.end(), m_cells.begin()),
        m_cells.end(), "");
    return m_cells.data();
}

// Joined files repeat their header.
inline bool edge_rows::is_header(
    const std::string_view* cells, std::size_t filled) const
{
    const auto& header = m_columns.header;
    return filled == header.size()
        && std::equal(header.begin(), header.end(), cells);
}

// The weight and the layer of the row whose ends were last added.
void edge_rows::add_details(const std::string_view* cells)
{
    if (m_columns.attributes)
        return add_attributes(cells[2]);
    if (m_columns.weight)
    {
        const std::string_view weight = cells[*m_columns.weight];
        if (m_options.weights
            && may_group_thousands(weight, m_columns.thousands_mark))
            fail("the weight ", excerpt(weight),
                " may have decimals or grouped thousands; "
                "save the file with decimal points and no grouping");
        weights.emplace_back(weight_of(weight, m_options));
    }
    if (m_columns.layer)
        add_layer(layer_of(cells));
    if (m_columns.watched
        && cells[*m_columns.watched] != m_columns.watched_text)
        ++(tally.watched_others == 0 && to_bit(cells[*m_columns.watched])
                ? tally.watched_bits
                : tally.watched_others);
}

// Edges between two layers form a layer of their own, but for those that only
// couple a vertex to itself.
std::string_view edge_rows::layer_of(const std::string_view* cells)
{
    const std::string_view own = cells[*m_columns.layer];
    const std::string_view other
        = m_columns.target_layer ? cells[*m_columns.target_layer] : own;
    if (own.empty() || other.empty())
        fail("the layer is missing; to read the table without layers, use "
             "--layer-column none");
    if (!m_columns.target_layer || own == other
        || cells[m_columns.source] == cells[m_columns.target])
        return own;
    return m_splitter.keep(
        concat(std::min(own, other), "-", std::max(own, other)));
}

void edge_rows::add_layer(std::string_view name)
{
    if (layers.empty() || layers.back().name != name)
        layers.push_back({name, ends.size() / 2 - 1, lines});
}

inline void edge_rows::add_padded_time(std::string_view cell)
{
    std::uint64_t whole = 0;
    if (m_times_are_numbers && scan_integer(cell, whole))
        return times.push_back(static_cast<double>(whole));
    times.push_back(parser_of_times.parse(cell));
    m_times_are_numbers = !parser_of_times.dated();
}

void edge_rows::add_row(const std::string_view* cells)
{
    const auto is_given = [&](std::size_t column) {
        return !cells[column].empty()
            && cells[column] != m_options.missing_label;
    };
    const bool source = is_given(m_columns.source);
    const bool target = is_given(m_columns.target);
    if (source && target)
    {
        add_end(cells, m_columns.source);
        add_end(cells, m_columns.target);
        add_details(cells);
        if (m_columns.time)
            times.push_back(parser_of_times.parse(cells[*m_columns.time]));
        return;
    }
    if (tally.blank_ends++ == 0)
        tally.first_blank_line = lines + 1;
    if ((source || target) && m_options.blank_ends != false)
        add_lone_end(cells, source ? m_columns.source : m_columns.target);
    else
        ++tally.rows;
}

// The row holds its place among the others, so that vertices keep their order.
void edge_rows::add_lone_end(const std::string_view* cells, std::size_t column)
{
    lone_rows.push_back(ends.size() / 2);
    add_end(cells, column);
    add_end(cells, column);
    if (m_columns.weight || m_columns.attributes)
        weights.emplace_back();
    if (!m_options.time_column.empty())
        times.emplace_back();
}

void edge_rows::add_end(const std::string_view* cells, std::size_t column)
{
    std::string_view label = cells[column];
    if (m_columns.zero_fractions)
        label = without_zero_fraction(label);
    if (m_columns.claims.bipartite)
        label = m_splitter.keep(
            concat(column == m_columns.source ? "left:" : "right:", label));
    ends.add(key_of(label), label);
}

void edge_rows::add_attributes(std::string_view attributes)
{
    if (!is_python_dictionary(attributes))
        fail("expected attributes in braces, found ", excerpt(attributes));
    const std::string_view weight_key = m_options.weight_column;
    weights.emplace_back();
    if (const auto weight
        = python_value(attributes, weight_key.empty() ? "weight" : weight_key))
        weights.back() = parse_weight(*weight, m_options.weights);

    const auto required = [&](std::string_view key, const char* what)
    {
        const auto value = python_value(attributes, key);
        if (!value)
            fail("this edge has no attribute ", excerpt(key), " to give its ",
                what);
        return *value;
    };
    if (const std::string_view key = layer_attribute(m_options); !key.empty())
        add_layer(required(key, "layer"));
    if (const std::string_view key = m_options.time_column; !key.empty())
        times.push_back(parser_of_times.parse(required(key, "time")));
}

} // namespace core_periphery::io::detail
