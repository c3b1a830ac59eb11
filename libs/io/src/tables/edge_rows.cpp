// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/edge_rows.hpp"

#include "support/integer_scan.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

// Takes a key or a value off the inside of a Python dictionary.
std::string_view take_python_item(std::string_view& text)
{
    std::size_t end = 0;
    int depth = 0;
    for (char quote = 0; end < text.size(); ++end)
    {
        const char c = text[end];
        if (quote != 0)
        {
            end += c == '\\' ? 1 : 0;
            quote = c == quote ? '\0' : quote;
        }
        else if (c == '\'' || c == '"')
            quote = c;
        else if (c == '(' || c == '[' || c == '{')
            ++depth;
        else if (c == ')' || c == ']' || c == '}')
            --depth;
        else if (depth == 0 && (c == ',' || c == ':'))
            break;
    }
    std::string_view item = trim(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
    // NumPy's numbers print as np.float64(1.5).
    if (starts_with(item, "np.") && ends_with(item, ")"))
    {
        item.remove_suffix(1);
        item.remove_prefix(item.find('(') + 1);
    }
    const bool quoted = item.size() >= 2 && (item[0] == '\'' || item[0] == '"');
    return quoted ? item.substr(1, item.size() - 2) : item;
}

std::optional<std::string_view> python_value(
    std::string_view dictionary, std::string_view key)
{
    std::string_view items = dictionary.substr(1, dictionary.size() - 2);
    while (!items.empty())
    {
        const bool found = equal_ignoring_case(take_python_item(items), key);
        const std::string_view value = take_python_item(items);
        if (found)
            return value;
    }
    return std::nullopt;
}

} // namespace

edge_rows::edge_rows(const edge_columns& columns, const read_options& options)
    : m_columns(columns),
      m_options(options),
      m_splitter(columns.delimiter, columns.quote)
{
}

void edge_rows::parse(std::string_view text) noexcept
{
    ends.clear();
    texts.clear();
    weights.clear();
    layers.clear();
    m_splitter.forget();
    lines = marked_edges = marked_comments = 0;
    const std::size_t size = text.size();
    const bool pairs = m_columns.least == 2 && m_columns.source == 0
        && !m_columns.claims.bipartite;
    try
    {
        do
        {
            if (pairs)
                take_integer_pairs(text);
        } while (!text.empty() && take_row(text));
    }
    catch (...)
    {
        fault = std::current_exception();
    }
    bytes = size - text.size();
}

// The fast path. It leaves any line that is not `integer delimiter integer`.
void edge_rows::take_integer_pairs(std::string_view& text)
{
    const char delimiter = m_columns.delimiter;
    const char other = delimiter == ' ' ? '\t' : delimiter;
    const char* at = text.data();
    const char* const end = at + text.size();
    const std::size_t before = ends.size();
    while (end - at > 2 * (integer_scan_bytes + 1))
    {
        std::uint64_t source = 0;
        std::uint64_t target = 0;
        const char* next = scan_integer(at, source);
        if (next == nullptr || (*next != delimiter && *next != other))
            break;
        next = scan_integer(next + 1, target);
        if (next == nullptr || *next != '\n')
            break;
        ends.push_back(source);
        ends.push_back(target);
        at = next + 1;
    }
    lines += (ends.size() - before) / 2;
    text.remove_prefix(at - text.data());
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
    const auto& cells = m_splitter.cells();
    const auto& header = m_columns.header;
    const std::size_t filled = m_splitter.filled();
    if (filled != 0
        && (filled != header.size()
            || !std::equal(header.begin(), header.end(), cells.begin())))
    {
        check_width();
        add_row();
    }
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
    ++(edge ? marked_edges : marked_comments);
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

void edge_rows::check_width() const
{
    const std::size_t count = m_splitter.cells().size();
    if (count >= m_columns.least && m_splitter.filled() <= m_columns.most)
        return;
    fail("ragged row: it has ", counted(count, "cell"), " between ",
        delimiter_name(m_columns.delimiter), ", but line ",
        m_columns.first_line, " has ", m_columns.least,
        count > m_columns.least
            ? "; a label that holds the delimiter needs double quotes"
            : "");
}

void edge_rows::add_row()
{
    const auto& cells = m_splitter.cells();
    add_end(m_columns.source, "source");
    add_end(m_columns.target, "target");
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
        weights.emplace_back(parse_weight(weight, m_options.weights));
    }
    if (m_columns.layer)
        add_layer();
}

// Edges between two layers form a layer of their own, but for those that only
// couple a vertex to itself.
void edge_rows::add_layer()
{
    const auto& cells = m_splitter.cells();
    const std::string_view own = cells[*m_columns.layer];
    const std::string_view other
        = m_columns.target_layer ? cells[*m_columns.target_layer] : own;
    if (own.empty() || other.empty())
        fail("the layer is missing");
    if (!m_columns.target_layer || own == other
        || cells[m_columns.source] == cells[m_columns.target])
        layers.push_back(own);
    else
        layers.push_back(m_splitter.keep(
            concat(std::min(own, other), "-", std::max(own, other))));
}

void edge_rows::add_end(std::size_t column, const char* role)
{
    std::string_view label = m_splitter.cells()[column];
    if (label.empty())
        fail("the ", role, " is missing");
    if (m_columns.claims.bipartite)
        label
            = m_splitter.keep(concat(column == 0 ? "left:" : "right:", label));
    if (is_text(ends.emplace_back(code_of(label))))
        texts.push_back(label);
}

void edge_rows::add_attributes(std::string_view attributes)
{
    if (!starts_with(attributes, "{") || !ends_with(attributes, "}"))
        fail("expected attributes in braces, found ", excerpt(attributes));
    const std::string_view weight_key = m_options.weight_column;
    weights.emplace_back();
    if (const auto weight
        = python_value(attributes, weight_key.empty() ? "weight" : weight_key))
        weights.back() = parse_weight(*weight, m_options.weights);

    const std::string_view layer_key = layer_attribute(m_options);
    if (layer_key.empty())
        return;
    const auto layer = python_value(attributes, layer_key);
    if (!layer)
        fail("this edge has no attribute ", excerpt(layer_key),
            " to give its layer");
    layers.push_back(*layer);
}

} // namespace core_periphery::io::detail
