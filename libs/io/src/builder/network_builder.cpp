// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/network_builder.hpp"

#include "builder/label_doubts.hpp"
#include "builder/mode_labels.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <cmath>

namespace core_periphery::io::detail
{

std::size_t network_builder::layer_named(std::string_view name)
{
    const std::size_t position = m_layer_names.insert(name);
    if (position == max_layers)
        fail("there are more layers than the limit of ", max_layers);
    if (position == layers().size())
        layers().emplace_back().name = name;
    return position;
}

bool network_builder::add_edge(
    std::size_t layer, vertex_id u, vertex_id v, std::optional<double> weight)
{
    auto& to = layers()[layer];
    if (weight)
    {
        to.weighted = true;
        m_odd_weights.negative += *weight < 0 ? 1 : 0;
        m_odd_weights.unreadable += std::isnan(*weight) ? 1 : 0;
        if (*weight == 0)
        {
            ++m_odd_weights.zero;
            return false;
        }
    }
    to.edges.emplace_back(u, v);
    if (m_options.weights)
        to.weights.push_back(weight.value_or(1));
    return true;
}

void network_builder::add_edge(
    std::size_t layer, vertex_id u, vertex_id v, std::string_view weight)
{
    if (weight.empty())
        add_edge(layer, u, v);
    else
        add_edge(layer, u, v, parse_weight(weight, m_options.weights));
}

void network_builder::number_vertices(
    std::uint64_t count, std::uint64_t declared_at)
{
    std::uint64_t edges = 0;
    for (const layer& each : layers())
        edges += each.edges.size();
    check_declared_vertices(count, edges, declared_at);
    labels() = label_list(1, count);
}

void network_builder::name_vertices(label_list labels)
{
    label_index distinct;
    std::string example;
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::size_t before = distinct.size();
        if (distinct.insert(labels[v]) < before && example.empty())
            example = excerpt(labels[v]);
    }
    if (!example.empty())
        note("different vertices share a label, such as ", example,
            "; they stay separate");
    m_network.labels = std::move(labels);
}

void network_builder::take_labels(label_index& labels, bool prefixed)
{
    const bool strips = prefixed && m_options.two_mode;
    label_index distinct;
    label_list own;
    for (std::size_t v = 0; prefixed && v < labels.size(); ++v)
    {
        std::string label = labels.labels()[v];
        const bool is_second = starts_with(label, mode_prefix[1]);
        m_network.mode.push_back(is_second ? 1 : 0);
        if (!strips)
            continue;
        label.erase(0, mode_prefix[is_second ? 1 : 0].size());
        distinct.insert(label);
        own.push_back(label);
    }
    if (auto doubt = doubt_about_labels(strips ? distinct : labels))
        warn(*doubt);
    m_network.labels = strips ? std::move(own) : labels.release();
    if (strips && distinct.size() < m_network.mode.size())
        prefix_shared_labels({&m_network});
}

void network_builder::part_modes(std::size_t count, char leading)
{
    m_network.mode.assign(count, leading);
    m_network.mode.resize(labels().size(), leading == 0 ? 1 : 0);
    if (m_options.two_mode)
        prefix_shared_labels({&m_network});
}

network network_builder::finish(file_format format)
{
    if (m_odd_weights.zero != 0)
        note("left out ", counted(m_odd_weights.zero, "pair"),
            " of weight 0, which is no edge");
    if (m_odd_weights.negative != 0)
        warn("found ", counted(m_odd_weights.negative, "negative weight"),
            "; each counts as an edge, unless --min-weight 0 leaves it out");
    if (m_odd_weights.unreadable != 0)
        warn("kept ", counted(m_odd_weights.unreadable, "edge"),
            " whose weight is missing or not a number");
    if (layers().empty())
        layers().emplace_back();
    m_network.format = format;
    if (!m_network.mode.empty())
        m_network.mode.resize(labels().size(), unknown_mode);
    return std::move(m_network);
}

void check_declared_vertices(
    std::uint64_t count, std::uint64_t edges, std::uint64_t declared_at)
{
    if (count > max_unlisted_vertices + 2 * edges)
        fail_at(declared_at, count, " vertices are declared for only ",
            counted(edges, "edge"), "; the limit is ", max_unlisted_vertices,
            " vertices and two for each edge");
}

void check_count(
    std::uint64_t found, std::uint64_t declared, std::string_view what)
{
    if (found < declared)
        fail("the file is cut short: it declares ", declared, " ", what,
            " and ends after ", found);
    if (found > declared)
        fail("the file has more ", what, " than the ", declared,
            " that it declares");
}

} // namespace core_periphery::io::detail
