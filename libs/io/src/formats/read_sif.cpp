// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cytoscape's SIF: `source interaction target...`, or a lone vertex.

#include "formats/readers.hpp"
#include "support/strings.hpp"

namespace core_periphery::io::detail
{

void read_sif(text_input& in, network_builder& out)
{
    const std::string& layer_column = out.options().layer_column;
    if (!is_one_of(lower(layer_column), {"", "interaction", "2"}))
        fail_at(
            0, "SIF has one edge attribute: use --layer-column interaction");
    const bool layered = !layer_column.empty() || out.options().multiplex;

    // Labels may hold spaces in a file that has tabs between them.
    bool tabs = false;
    for (std::string_view head = in.peek_lines(); !head.empty() && !tabs;)
        tabs = contains(trim(take_line(head)), "\t");
    const auto take_cell = [tabs](std::string_view& line)
    {
        if (!tabs)
            return take_word(line);
        line = trim(line);
        const std::string_view cell = line.substr(0, line.find('\t'));
        line.remove_prefix(cell.size());
        return trim(cell);
    };

    label_index labels;
    for (std::string_view line; in.next_data_line(line);)
    {
        const vertex_id u = labels.insert(take_cell(line));
        if (line.empty())
            continue;
        const std::string_view interaction = take_cell(line);
        if (line.empty())
            fail("the interaction ", excerpt(interaction),
                " has no target; "
                "for rows of two vertices, use --format edgelist");
        const std::size_t layer = out.layer_named(layered ? interaction : "");
        while (!line.empty())
            out.add_edge(layer, u, labels.insert(take_cell(line)));
    }
    out.labels() = labels.release();
}

} // namespace core_periphery::io::detail
