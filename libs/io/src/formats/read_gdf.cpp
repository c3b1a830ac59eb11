// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// GDF, of GUESS and Gephi: a table under `nodedef>`, and one under `edgedef>`.

#include "builder/attributed_graph.hpp"
#include "formats/readers.hpp"
#include "support/limits.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

// The end of the quoted cell that `text` starts with, or 0. An apostrophe in
// a name opens and closes nothing.
std::size_t quoted_length(std::string_view text)
{
    if (text.substr(0, 1).find_first_of("'\"") != 0)
        return 0;
    for (std::size_t at = 1; at < text.size(); ++at)
    {
        if (text[at] != text[0])
            continue;
        const std::size_t next = text.find_first_not_of(" \t", at + 1);
        if (next == std::string_view::npos || text[next] == ',')
            return at + 1;
        at += text[at + 1] == text[0] ? 1 : 0;
    }
    return 0;
}

std::string unquoted(std::string_view cell)
{
    const char quote = cell.front();
    std::string text;
    for (std::size_t at = 1; at + 1 < cell.size(); ++at)
    {
        if ((cell[at] == quote || cell[at] == '\\') && cell[at + 1] == quote
            && at + 2 < cell.size())
            ++at;
        text += cell[at];
    }
    return text;
}

// Either kind of quote may stand round a cell, even within one row. `unclosed`
// gets those that start a cell, and that the rest of the row does not close.
std::vector<std::string> split_cells(
    std::string_view line, std::string& unclosed)
{
    std::vector<std::string> cells;
    unclosed.clear();
    for (bool more = true; more;)
    {
        if (cells.size() == max_columns)
            fail("this row has more cells than the limit of ", max_columns);
        line = trim(line);
        const bool hopeless
            = line.empty() || contains(unclosed, line.substr(0, 1));
        const std::size_t quoted = hopeless ? 0 : quoted_length(line);
        if (!hopeless && quoted == 0 && (line[0] == '"' || line[0] == '\''))
            unclosed += line.front();
        const std::size_t comma = line.find(',', quoted);
        cells.push_back(quoted != 0 ? unquoted(line.substr(0, quoted))
                                    : std::string(trim(line.substr(0, comma))));
        more = comma != std::string_view::npos;
        line.remove_prefix(more ? comma + 1 : 0);
    }
    return cells;
}

// The lines at the start of `text` that finish a cell which this quote opened.
// Empty if the quote was only a letter, as in 't Hooft.
std::string_view rest_of_cell(std::string_view text, char quote)
{
    text = text.substr(0, max_label_bytes);
    std::size_t at = text.find(quote);
    while (at != std::string_view::npos && at + 1 < text.size()
        && text[at + 1] == quote)
        at = text.find(quote, at + 2);
    if (at == std::string_view::npos)
        return {};
    const std::size_t next = text.find_first_not_of(" \t", at + 1);
    const std::size_t end = text.find('\n', at);
    if (end == std::string_view::npos || (next != end && text[next] != ',')
        || contains(lower(text.substr(0, at)), "edgedef>"))
        return {};
    return text.substr(0, end + 1);
}

class gdf_reader
{
public:
    gdf_reader(text_input& in, network_builder& out)
        : m_in(in), m_out(out), m_graph(out)
    {
    }

    void read()
    {
        for (std::string_view line; m_in.next_line(line);)
        {
            line = trim(line);
            const std::string mark = lower(line.substr(0, 8));
            if (mark == "nodedef>" || mark == "edgedef>")
                read_columns(line.substr(8), mark == "edgedef>");
            else if (line.empty() || (m_names.empty() && is_comment(line)))
                continue;
            else if (m_names.empty())
                fail("expected nodedef>, found ", excerpt(line));
            else if (m_in_edges)
                read_edge(take_row(line));
            else
                read_node(take_row(line));
        }
        if (!m_in_edges)
            fail("there is no edgedef> line; is the file cut short?");
        if (m_long_rows != 0)
            m_out.note("a quoted cell goes on into the next line in ",
                counted(m_long_rows, "row"));
        m_graph.finish();
    }

private:
    // With the further lines of its quoted cells.
    std::vector<std::string> take_row(std::string_view line)
    {
        std::string unclosed;
        std::vector<std::string> cells = split_cells(line, unclosed);
        if (unclosed.empty())
            return cells;
        std::string row(line);
        while (!unclosed.empty() && row.size() < max_label_bytes)
        {
            const std::string_view more
                = rest_of_cell(m_in.peek(), unclosed.back());
            if (more.empty())
                break;
            row += concat("\n", more.substr(0, more.size() - 1));
            std::vector<std::string> joined = split_cells(row, unclosed);
            if (joined.size() > m_names.size())
                break;
            cells = std::move(joined);
            m_in.skip(more.size(), std::count(more.begin(), more.end(), '\n'));
        }
        const auto has_break
            = [](const std::string& cell) { return contains(cell, "\n"); };
        m_long_rows
            += std::any_of(cells.begin(), cells.end(), has_break) ? 1 : 0;
        return cells;
    }

    // Each is `name [TYPE] [DEFAULT value]`.
    void read_columns(std::string_view line, bool of_edges)
    {
        if (m_in_edges)
            fail("a second graph starts here; save each in a file of its own");
        m_in_edges = of_edges;
        m_names.clear();
        std::string unclosed;
        for (const std::string& cell : split_cells(line, unclosed))
        {
            const std::string text = lower(cell);
            const std::size_t mark
                = std::min(text.find(" default "), text.size());
            std::size_t end = mark;
            for (const char* type :
                {" varchar", " char", " text", " bool", " int", " tinyint",
                    " bigint", " long", " float", " double"})
                end = std::min(end, text.find(type));
            const std::string& name
                = m_names.emplace_back(trim(cell.substr(0, end)));
            if (!of_edges)
                continue;
            m_graph.declare_attribute(name);
            if (equal_ignoring_case(name, "directed"))
                m_defaults.directed = false;
            if (mark != text.size())
                set_attribute(m_defaults, name,
                    split_cells(cell.substr(mark + 9), unclosed)[0]);
        }
        m_label = position_of("label");
        m_source = position_of("node1").value_or(0);
        m_target = position_of("node2").value_or(1);
    }

    std::optional<std::size_t> position_of(std::string_view name) const
    {
        for (std::size_t i = 0; i < m_names.size(); ++i)
            if (equal_ignoring_case(m_names[i], name))
                return i;
        return std::nullopt;
    }

    void read_node(const std::vector<std::string>& cells)
    {
        if (cells[0].empty())
            fail("this node has no name");
        const vertex_id node = m_graph.declare(cells[0], m_in.line());
        if (m_label && *m_label < cells.size())
            m_graph.set_label(node, cells[*m_label]);
    }

    struct gdf_attributes
    {
        edge_attributes common;
        std::optional<bool> directed;
    };

    void set_attribute(
        gdf_attributes& edge, std::string_view name, std::string_view text)
    {
        if (equal_ignoring_case(name, "directed"))
            edge.directed = is_one_of(lower(text), {"true", "1"});
        m_graph.set_attribute(edge.common, name, text);
    }

    void read_edge(const std::vector<std::string>& cells)
    {
        const auto end = [&](std::size_t column)
        {
            if (column >= cells.size() || cells[column].empty())
                fail("this edge has no ",
                    column == m_source ? "node1" : "node2");
            return m_graph.mention(cells[column], m_in.line());
        };
        const vertex_id u = end(m_source);
        const vertex_id v = end(m_target);
        gdf_attributes edge = m_defaults;
        for (std::size_t i = 0; i < std::min(cells.size(), m_names.size()); ++i)
            if (!cells[i].empty())
                set_attribute(edge, m_names[i], cells[i]);
        m_graph.add_edge(u, v, edge.common, edge.directed);
    }

    text_input& m_in;
    network_builder& m_out;
    attributed_graph m_graph;
    std::vector<std::string> m_names; // of the present table's columns
    std::optional<std::size_t> m_label;
    std::size_t m_source = 0;
    std::size_t m_target = 1;
    gdf_attributes m_defaults;
    std::uint64_t m_long_rows = 0;
    bool m_in_edges = false;
};

} // namespace

bool starts_like_gdf(std::string_view start)
{
    return is_one_of(
        lower(skip_comments(start).substr(0, 8)), {"nodedef>", "edgedef>"});
}

void read_gdf(text_input& in, network_builder& out)
{
    gdf_reader(in, out).read();
}

} // namespace core_periphery::io::detail
