// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/attributed_graph.hpp"

#include "support/strings.hpp"

namespace core_periphery::io::detail
{

vertex_id attributed_graph::mention(std::string_view id, std::uint64_t line)
{
    const vertex_id node = m_ids.insert(id);
    if (node == m_undeclared_at.size())
        m_undeclared_at.push_back(line);
    return node;
}

vertex_id attributed_graph::declare(std::string_view id, std::uint64_t line)
{
    const vertex_id node = mention(id, line);
    if (m_undeclared_at[node] == 0)
        fail_at(line, "two nodes have the id ", excerpt(id));
    m_undeclared_at[node] = 0;
    m_declared.push_back(node);
    return node;
}

void attributed_graph::set_label(vertex_id node, std::string_view label)
{
    if (label.empty())
        return;
    if (node >= m_labels.size())
        m_labels.resize(node + 1);
    m_labels[node] = label;
}

void attributed_graph::set_attribute(
    edge_attributes& edge, std::string_view name, std::string_view text)
{
    const std::string_view weight = m_out.options().weight_column;
    const std::string_view layer = layer_attribute(m_out.options());
    if (equal_ignoring_case(name, weight.empty() ? "weight" : weight))
        edge.weight = trim(text);
    else if (weight.empty() && equal_ignoring_case(name, "value"))
        edge.value = trim(text);
    if (layer.empty())
        m_has_unused_layers
            = m_has_unused_layers || equal_ignoring_case(name, "layer");
    else if (equal_ignoring_case(name, layer))
        edge.layer = trim(text);
}

void attributed_graph::add_edge(
    vertex_id u, vertex_id v, const edge_attributes& edge, bool directed)
{
    const std::string_view layer_name = layer_attribute(m_out.options());
    if (!layer_name.empty() && !edge.layer)
        fail("this edge has no attribute ", excerpt(layer_name),
            " to give its layer");
    const std::size_t position = m_out.layer_named(edge.layer.value_or(""));
    layer& to = m_out.layers()[position];
    to.directed = to.directed || directed;
    to.weighted = to.weighted || !edge.value.empty();
    m_out.add_edge(position, u, v,
        edge.weight.empty() && m_out.options().weights ? edge.value
                                                       : edge.weight);
}

void attributed_graph::finish()
{
    if (m_has_unused_layers)
        m_out.note("the edges have an attribute \"layer\", which was ignored; "
                   "--layer-column layer reads a multiplex");
    if (m_declared.empty())
        for (vertex_id node = 0; node < m_ids.size(); ++node)
            m_declared.push_back(node);
    else
        renumber_as_declared();
    label_list labels;
    for (const vertex_id node : m_declared)
        if (node < m_labels.size() && !m_labels[node].empty())
            labels.push_back(m_labels[node]);
        else
            labels.push_back(m_ids.labels()[node]);
    m_out.name_vertices(std::move(labels));
}

void attributed_graph::renumber_as_declared()
{
    for (vertex_id node = 0; node < m_ids.size(); ++node)
        if (m_undeclared_at[node] != 0)
            fail_at(m_undeclared_at[node], "an edge names the node ",
                excerpt(m_ids.labels()[node]), ", which is not declared");
    std::vector<vertex_id> number(m_declared.size());
    for (vertex_id v = 0; v < number.size(); ++v)
        number[m_declared[v]] = v;
    for (layer& each : m_out.layers())
        for (vertex_pair& edge : each.edges)
            edge = {number[edge.first], number[edge.second]};
}

} // namespace core_periphery::io::detail
