// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/attributed_graph.hpp"

#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <cmath>
#include <map>

namespace core_periphery::io::detail
{

namespace
{

weight_attribute to_weight(std::string_view text)
{
    text = trim(text);
    if (text.empty())
        return {};
    const double number = parse_weight(text, false);
    return {number,
        std::isnan(number) ? std::make_shared<std::string>(text) : nullptr};
}

} // namespace

void edge_attributes::update(const edge_attributes& newer)
{
    if (newer.weight)
        weight = newer.weight;
    if (newer.value)
        value = newer.value;
    if (newer.layer)
        layer = newer.layer;
}

void check_label(std::string_view label)
{
    if (label.size() > max_label_bytes)
        fail("the label ", excerpt(label), " is longer than the limit of ",
            max_label_bytes, " bytes");
}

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
    check_label(label);
    if (node >= m_labels.size())
        m_labels.resize(node + 1);
    m_labels[node] = label;
}

void attributed_graph::match_ids_by_value()
{
    if (m_declared.size() == m_ids.size())
        return;
    // Beyond this, a double stands for several integers.
    constexpr double exact_below = 1e15;
    std::multimap<double, vertex_id> by_value;
    for (const vertex_id node : m_declared)
        if (const auto value = to_real(m_ids.labels()[node]))
            by_value.emplace(*value, node);
    for (vertex_id node = 0; node < m_ids.size(); ++node)
    {
        const auto value = to_real(m_ids.labels()[node]);
        if (m_undeclared_at[node] == 0 || !value)
            continue;
        if (std::abs(*value) >= exact_below || by_value.count(*value) != 1)
            return;
        m_same.emplace_back(node, by_value.find(*value)->second);
        m_undeclared_at[node] = 0;
    }
}

std::string_view attributed_graph::weight_name() const
{
    const std::string_view asked = m_out.options().weight_column;
    return asked.empty() ? "weight" : asked;
}

void attributed_graph::declare_attribute(std::string_view name)
{
    m_has_exact_weight = m_has_exact_weight || name == weight_name();
    m_has_exact_layer
        = m_has_exact_layer || name == layer_attribute(m_out.options());
}

void attributed_graph::set_attribute(
    edge_attributes& edge, std::string_view name, std::string_view text)
{
    const auto is = [name](std::string_view wanted, bool exactly)
    { return exactly ? name == wanted : equal_ignoring_case(name, wanted); };
    const std::string_view layer = layer_attribute(m_out.options());
    if (is(weight_name(), m_has_exact_weight))
        edge.weight = to_weight(text);
    else if (m_out.options().weight_column.empty() && is("value", false))
        edge.value = to_weight(text);
    if (layer.empty())
        m_has_unused_layers = m_has_unused_layers || is("layer", false);
    else if (is(layer, m_has_exact_layer))
        edge.layer = m_layer_names.insert(trim(text));
}

std::size_t attributed_graph::layer_of(const edge_attributes& edge)
{
    if (!edge.layer)
    {
        if (const auto name = layer_attribute(m_out.options()); !name.empty())
            fail("this edge has no attribute ", excerpt(name),
                " to give its layer");
        return m_out.layer_named("");
    }
    m_layers.resize(m_layer_names.size());
    std::optional<std::size_t>& position = m_layers[*edge.layer];
    if (!position)
        position = m_out.layer_named(m_layer_names.labels()[*edge.layer]);
    return *position;
}

void attributed_graph::add_edge(vertex_id u, vertex_id v,
    const edge_attributes& edge, std::optional<bool> directed)
{
    const std::size_t position = layer_of(edge);
    const bool wanted = m_out.options().weights;
    const weight_attribute value = edge.value.value_or(weight_attribute());
    weight_attribute weight = edge.weight.value_or(weight_attribute());
    if (!weight.number && wanted)
        weight = value;
    layer& to = m_out.layers()[position];
    if (directed)
        (*directed ? to.directed : to.undirected) = true;
    to.weighted = to.weighted || value.number;
    if (weight.unreadable && wanted)
        m_out.add_edge(position, u, v, *weight.unreadable);
    else
        m_out.add_edge(position, u, v, weight.number);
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
    std::vector<vertex_id> number(m_ids.size());
    for (vertex_id v = 0; v < m_declared.size(); ++v)
        number[m_declared[v]] = v;
    for (const auto& [mentioned, declared] : m_same)
        number[mentioned] = number[declared];
    for (layer& each : m_out.layers())
        for (vertex_pair& edge : each.edges)
            edge = {number[edge.first], number[edge.second]};
}

} // namespace core_periphery::io::detail
