// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Trivial Graph Format: rows of `id label`, a line of #, and rows of
// `source target label`.

#include "builder/attributed_graph.hpp"
#include "formats/readers.hpp"
#include "support/strings.hpp"

#include <set>

namespace core_periphery::io::detail
{

// An edge list may hold a bare # too. But then its first column repeats, or its
// second names other rows, or new vertices follow the #.
bool starts_like_tgf(std::string_view start)
{
    if (!contains(start, "#\n"))
        return false;
    start = start.substr(0, start.rfind('\n') + 1);
    std::set<std::string_view> ids;
    std::vector<std::string_view> labels;
    for (std::string_view line; (line = trim(take_line(start))) != "#";)
    {
        const std::string_view id = take_word(line);
        if (start.empty() || is_comment(id)
            || (!id.empty() && !ids.insert(id).second))
            return false;
        if (const auto label = take_word(line); label != id)
            labels.push_back(label);
    }
    for (const std::string_view label : labels)
        if (ids.count(label) != 0)
            return false;
    bool has_edges = false;
    while (!start.empty())
        if (std::string_view line = trim(take_line(start)); !line.empty())
        {
            if (ids.count(take_word(line)) == 0
                || ids.count(take_word(line)) == 0)
                return false;
            has_edges = true;
        }
    return has_edges;
}

void read_tgf(text_input& in, network_builder& out)
{
    attributed_graph graph(out);
    bool in_edges = false;
    for (std::string_view line; in.next_line(line);)
    {
        const std::string_view id = take_quoted_word(line);
        if (id.empty())
            continue;
        if (id == "#"
            || (starts_with(id, "#") && !graph.ids().find(id) && in_edges))
            in_edges = true;
        else if (!in_edges)
            graph.set_label(graph.declare(id, in.line()), trim(line));
        else
        {
            const vertex_id u = graph.mention(id, in.line());
            const std::string_view target = take_quoted_word(line);
            if (target.empty())
                fail("this edge has no target");
            // An edge's label is its weight where weights are asked for.
            edge_attributes edge;
            graph.set_attribute(edge, "label", line);
            if (out.options().weights)
                graph.set_attribute(edge, "value", line);
            graph.add_edge(u, graph.mention(target, in.line()), edge, {});
        }
    }
    if (!in_edges)
        fail_at(0,
            "no line of # parts the nodes from the edges; for rows of "
            "two vertices, use --format edgelist");
    graph.finish();
}

} // namespace core_periphery::io::detail
