// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cytoscape's SIF: `source interaction target...`, or a lone vertex.

#include "formats/readers.hpp"
#include "support/strings.hpp"

#include <set>

namespace core_periphery::io::detail
{

namespace
{

std::string_view take_sif_cell(std::string_view& line, bool by_tabs)
{
    if (!by_tabs)
        return take_word(line);
    line = trim(line);
    const std::string_view cell = line.substr(0, line.find('\t'));
    line.remove_prefix(cell.size());
    return trim(cell);
}

// SIF has no comments, but people write them. So a line that starts with # or %
// is a row only if it is like the file's first rows.
class marked_lines
{
public:
    marked_lines(std::string_view start, std::optional<bool> comments)
        : m_comments(comments)
    {
        for (start = start.substr(0, 1 << 16); !start.empty();)
            if (std::string_view line = take_line(start); !is_comment(line))
            {
                m_vertices.emplace(take_cell(line));
                m_interactions.emplace(take_cell(line));
                while (!trim(line).empty())
                    m_vertices.emplace(take_cell(line));
            }
        m_interactions.erase("");
    }

    bool is_row(std::string_view line)
    {
        if (m_comments)
            return !*m_comments;
        const std::string_view label = take_cell(line);
        // `# text` and `##text` are how comments are written.
        if (label.size() < 2 || label.find_first_of("#% ", 1) == 1)
            return false;
        // `#a pp b` beside a vertex a is an edge that was commented out.
        const bool row = m_vertices.count(label) != 0
            || (m_vertices.count(label.substr(1)) == 0
                && m_interactions.count(take_cell(line)) != 0);
        ++(row ? m_rows : m_skipped);
        return row;
    }

    void warn(network_builder& out) const
    {
        if (m_rows != 0)
            out.warn("took ", counted(m_rows, "line"),
                " starting with # or % for rows, as SIF has no comments; for "
                "comments, use --comments yes");
        if (m_skipped != 0)
            out.warn("took ", counted(m_skipped, "line"),
                " starting with # or % for comments, though SIF has none; for "
                "rows, use --comments no");
    }

private:
    static std::string_view take_cell(std::string_view& line)
    {
        return take_sif_cell(line, contains(line, "\t"));
    }

    std::optional<bool> m_comments;
    std::set<std::string, std::less<>> m_vertices;
    std::set<std::string, std::less<>> m_interactions;
    std::uint64_t m_rows = 0;
    std::uint64_t m_skipped = 0;
};

class sif_reader
{
public:
    sif_reader(network_builder& out, bool layered)
        : m_out(out), m_layered(layered)
    {
    }

    // Labels may hold spaces if the file has a tab anywhere, so the lines above
    // the first tab are held back.
    void read(text_input& in)
    {
        marked_lines marked(in.peek(), m_out.options().comments);
        const auto row_in = [&](std::string_view line)
        {
            line = trim(line);
            return is_comment(line) && !marked.is_row(line) ? "" : line;
        };
        std::string held;
        for (std::string_view line; !m_tabs && in.next_line(line);)
        {
            line = row_in(line);
            m_tabs = contains(line, "\t");
            held.append(line).push_back('\n');
        }
        std::uint64_t number = 1;
        try
        {
            for (std::string_view rest = held; !rest.empty(); ++number)
                if (const std::string_view line = take_line(rest);
                    !line.empty())
                    read_row(line);
        }
        catch (const bad_input& fault)
        {
            fail_at(number, fault.what());
        }
        for (std::string_view line; in.next_line(line);)
            if (line = row_in(line); !line.empty())
                read_row(line);
        marked.warn(m_out);
        if (!m_spaced_row.empty())
            m_out.warn("the file has tabs, so a row without any, such as ",
                m_spaced_row, ", is one vertex and no edge");
        m_out.labels() = m_labels.release();
    }

private:
    std::string_view take_cell(std::string_view& line) const
    {
        return take_sif_cell(line, m_tabs);
    }

    void read_row(std::string_view line)
    {
        const std::string_view source = take_cell(line);
        const vertex_id u = m_labels.insert(source);
        if (line.empty())
        {
            if (m_spaced_row.empty() && source.find(' ') != source.rfind(' '))
                m_spaced_row = excerpt(source);
            return;
        }
        const std::string_view interaction = take_cell(line);
        if (line.empty())
            fail("the interaction ", excerpt(interaction),
                " has no target; for rows of two vertices, use --format "
                "edgelist");
        const std::size_t layer
            = m_out.layer_named(m_layered ? interaction : "");
        while (!line.empty())
            m_out.add_edge(layer, u, m_labels.insert(take_cell(line)));
    }

    network_builder& m_out;
    bool m_layered;
    bool m_tabs = false;
    label_index m_labels;
    std::string m_spaced_row; // the first that would be an edge but for tabs
};

} // namespace

void read_sif(text_input& in, network_builder& out)
{
    const std::string& layer_column = out.options().layer_column;
    if (!is_one_of(lower(layer_column), {"", "interaction", "2"}))
        fail_at(
            0, "SIF has one edge attribute: use --layer-column interaction");
    sif_reader(out, !layer_column.empty() || out.options().multiplex).read(in);
}

} // namespace core_periphery::io::detail
