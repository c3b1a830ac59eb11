// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cytoscape's SIF: `source interaction target...`, or a lone vertex.

#include "formats/readers.hpp"
#include "support/strings.hpp"

namespace core_periphery::io::detail
{

namespace
{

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
        std::string held;
        for (std::string_view line; !m_tabs && in.next_line(line);)
        {
            line = is_comment(line) ? "" : trim(line);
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
        for (std::string_view line; in.next_data_line(line);)
            read_row(line);
        if (!m_spaced_row.empty())
            m_out.warn("the file has tabs, so a row without any, such as ",
                m_spaced_row, ", is one vertex and no edge");
        m_out.labels() = m_labels.release();
    }

private:
    std::string_view take_cell(std::string_view& line) const
    {
        if (!m_tabs)
            return take_word(line);
        line = trim(line);
        const std::string_view cell = line.substr(0, line.find('\t'));
        line.remove_prefix(cell.size());
        return trim(cell);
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
