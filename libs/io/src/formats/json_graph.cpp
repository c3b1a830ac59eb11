// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/json_graph.hpp"

#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

const json_record::field* json_record::find(
    std::initializer_list<std::string_view> names) const
{
    for (const auto* fields : {&own, &nested})
        for (const std::string_view name : names)
            for (const bool exactly : {true, false})
                for (const field& each : *fields)
                    if (exactly ? each.name == name
                                : equal_ignoring_case(each.name, name))
                        return &each;
    return nullptr;
}

const json_record::field* json_record::source() const
{
    return find({"source", "source_id", "from"});
}

const json_record::field* json_record::target() const
{
    return find({"target", "target_id", "to"});
}

void json_graph::add_node(const json_record& record)
{
    const auto* id = record.find({"id", "key"});
    m_ids_are_numbers = m_ids_are_numbers && id != nullptr && id->is_number;
    const auto text = [](const json_record::field* found)
    {
        if (found == nullptr)
            return std::string();
        check_label(found->text);
        return found->text;
    };
    const auto* value = record.find({"value"});
    m_nodes.push_back(
        {{text(id), text(record.find({"name"})), text(record.find({"label"})),
             value != nullptr && value->is_tuple ? text(value) : ""},
            record.line});
}

void json_graph::add_edge(const json_record& record)
{
    const auto end = [&](const json_record::field* found, const char* role)
    {
        if (found == nullptr)
            fail_at(record.line, "this edge has no ", role);
        m_ends_are_numbers = m_ends_are_numbers && found->is_number;
        return m_graph->mention(found->text, record.line);
    };
    const vertex_id u = end(record.source(), "source");
    const vertex_id v = end(record.target(), "target");
    edge_attributes edge;
    // VOSviewer's name for a weight.
    if (const auto* strength = record.find({"strength"}))
        m_graph->set_attribute(edge, "value", strength->text);
    for (const auto* fields : {&record.nested, &record.own})
        for (const json_record::field& each : *fields)
        {
            m_graph->declare_attribute(each.name);
            m_graph->set_attribute(edge, each.name, each.text);
        }
    m_graph->add_edge(u, v, edge, {});
    // JSON Graph Format has the one, and graphology the other.
    const auto* said = record.find({"directed", "undirected"});
    if (said != nullptr && is_one_of(said->text, {"true", "false"}))
        m_directions.emplace((said->text == "true")
            == equal_ignoring_case(said->name, "directed"));
    else
        m_directions.emplace();
}

void json_graph::forget_nodes()
{
    m_nodes.clear();
    m_ids_are_numbers = true;
}

void json_graph::forget_edges()
{
    m_graph.emplace(m_out);
    for (layer& each : m_out.layers())
    {
        each.edges.clear();
        each.weights.clear();
        each.weighted = false;
    }
    m_directions.clear();
    m_ends_are_numbers = true;
}

std::string json_graph::key_of(std::size_t position, key_kind kind) const
{
    if (kind == by_position)
        return std::to_string(position);
    const auto& keys = m_nodes[position].keys;
    return keys[kind == by_value && keys[by_value].empty() ? by_id : kind];
}

// How many of the edges' distinct ends are keys of this kind.
std::size_t json_graph::ends_found(key_kind kind) const
{
    std::vector<bool> found(m_graph->ids().size());
    for (std::size_t i = 0; i < m_nodes.size(); ++i)
    {
        const std::string key = key_of(i, kind);
        if (key.empty())
            return 0;
        if (const auto end = m_graph->ids().find(key))
            found[*end] = true;
    }
    return std::count(found.begin(), found.end(), true);
}

// The kind that fits most ends, so that an error names an end that is wrong.
json_graph::key_kind json_graph::choose_key()
{
    const std::size_t ends = m_graph->ids().size();
    key_kind best = by_position;
    std::size_t most = 0;
    for (const key_kind kind : {by_id, by_name, by_label, by_value})
        if (const std::size_t found = ends_found(kind); found > most)
        {
            best = kind;
            most = found;
        }
    const std::size_t positions = ends_found(by_position);
    if (most == 0 || positions < ends)
        return positions > most ? by_position : best;
    bool differs = false;
    for (std::size_t i = 0; i < m_nodes.size(); ++i)
        differs = differs || key_of(i, best) != key_of(i, by_position);
    if (most == ends
        && (!differs || !m_ends_are_numbers
            || (best == by_id && m_ids_are_numbers)))
        return best;
    // In D3, a number is a position, and a name such as "1" is a string.
    if (best == by_id)
        m_out.warn(
            "took each edge's source and target for positions in the list of "
            "nodes, counted from 0, because ",
            most == ends ? "they are numbers and the ids are strings"
                         : "not all of them are ids");
    return by_position;
}

void json_graph::finish(std::optional<bool> directed, bool by_edge)
{
    const key_kind kind = choose_key();
    std::vector<const node*> declared(m_graph->ids().size() + m_nodes.size());
    std::size_t repeats = 0;
    for (std::size_t i = 0; i < m_nodes.size(); ++i)
    {
        // A node may be listed again, unless that names it differently.
        const std::string key = key_of(i, kind);
        const node*& first = declared[m_graph->mention(key, m_nodes[i].line)];
        if (first != nullptr && first->keys == m_nodes[i].keys)
        {
            ++repeats;
            continue;
        }
        first = &m_nodes[i];
        const vertex_id v = m_graph->declare(key, m_nodes[i].line);
        for (const key_kind shown : {by_id, by_name, by_label})
            m_graph->set_label(v, m_nodes[i].keys[shown]);
    }
    if (repeats != 0)
        m_out.warn("took ", counted(repeats, "node"),
            " with the id and name of an earlier one for that same vertex");
    m_graph->finish();
    if (!by_edge)
        m_directions = {directed};
    else if (m_directions.erase(std::nullopt) != 0)
        m_directions.insert(directed);
    for (layer& each : m_out.layers())
    {
        each.directed = m_directions.count(true) != 0;
        each.undirected = m_directions.count(false) != 0;
    }
}

} // namespace core_periphery::io::detail
