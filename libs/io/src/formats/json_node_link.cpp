// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/json_node_link.hpp"

#include "support/limits.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <utility>

namespace core_periphery::io::detail
{

template <class Step>
void json_node_link::keeping_faults(Step step)
{
    try
    {
        step();
    }
    catch (bad_input& fault)
    {
        const auto list = std::find_if(m_open.begin(), m_open.end(), is_list);
        if (list == m_open.end())
            throw;
        fault.line = fault.line.value_or(m_in.line());
        if (!m_lists.back().fault)
            m_lists.back().fault = fault;
        std::fill(list, m_open.end(), role::other);
    }
}

void json_node_link::open(const std::string& key, bool is_array)
{
    const std::size_t depth = m_open.size() + 1;
    keeping_faults([&] { enter(key, is_array); });
    m_open.resize(depth, role::other);
}

void json_node_link::value(
    const std::string& key, const std::string& text, bool is_number)
{
    keeping_faults([&] { take(key, text, is_number); });
}

void json_node_link::close()
{
    keeping_faults([&] { leave(); });
}

bool json_node_link::lists_no_edges() const
{
    return m_has_edge_list
        && std::all_of(m_lists.begin(), m_lists.end(),
            [](const filled_list& list) { return list.kind == role::nodes; });
}

void json_node_link::finish()
{
    for (const filled_list& list : m_lists)
        if (list.fault)
            throw bad_input(*list.fault);
    m_graph.finish(m_directed, !m_directed_at_top);
}

bool json_node_link::is_list(role of)
{
    return of == role::nodes || of == role::edges || of == role::elements;
}

json_node_link::role json_node_link::role_in_holder(
    const std::string& key, bool is_array)
{
    if (is_one_of(key, {"nodes", "items", "vertices"}))
        return role::nodes;
    if (is_one_of(key, {"links", "edges"}))
        return role::edges;
    if (key == "elements" && is_array)
        return role::elements;
    if (key == "options")
        return role::options;
    return is_one_of(key, {"", "graph", "graphs", "network", "elements"})
        ? role::holder
        : role::other;
}

json_node_link::role json_node_link::role_of(
    const std::string& key, bool is_array) const
{
    if (m_open.empty())
        return is_array ? role::elements : role::holder;
    const role parent = m_open.back();
    if (parent == role::holder)
        return role_in_holder(lower(key), is_array);
    if (is_list(parent))
    {
        if (is_array && (parent != role::edges || !key.empty()))
            fail("expected an object for each node or edge, found a list");
        return is_array ? role::row : role::record;
    }
    if (parent == role::tuple)
        return role::tuple;
    if (parent != role::record && parent != role::details)
        return role::other;
    if (is_one_of(key, {"source", "target"}))
        return is_array ? role::tuple : role::whole_end;
    if (is_array)
        return key == "id"
                || (key == "value" && m_lists.back().kind == role::nodes
                    && parent == role::details)
            ? role::tuple
            : role::other;
    return parent == role::record
            && is_one_of(key, {"data", "attributes", "metadata", "properties"})
        ? role::details
        : role::other;
}

// Called at a list's first item. Of two lists for the same thing the outer one
// counts, as networkx keeps a graph's attributes, by any name, under "graph".
void json_node_link::admit_list()
{
    if (m_open.empty() || !is_list(m_open.back())
        || !std::exchange(m_list_is_new, false))
        return;
    const role kind = m_open.back();
    const std::size_t depth = m_open.size();
    for (auto other = m_lists.begin(); other != m_lists.end();)
    {
        const bool rival = other->kind == kind || other->kind == role::elements
            || kind == role::elements;
        if (rival && other->depth < depth)
        {
            m_open.back() = role::other;
            return;
        }
        if (other->kind == kind && other->depth == depth)
            fail("a second list of ", kind == role::nodes ? "nodes" : "edges",
                " starts here; save each graph in a file of its own");
        if (!rival || other->depth == depth)
        {
            ++other;
            continue;
        }
        if (other->kind != role::edges)
            m_graph.forget_nodes();
        if (other->kind != role::nodes)
            m_graph.forget_edges();
        other = m_lists.erase(other);
    }
    m_lists.push_back({kind, depth, {}});
}

void json_node_link::enter(const std::string& key, bool is_array)
{
    admit_list();
    const role opened = role_of(key, is_array);
    if (is_list(opened))
    {
        m_list_is_new = true;
        m_has_edge_list = m_has_edge_list || opened == role::edges;
    }
    else if (opened == role::record || opened == role::row)
        start_record(key);
    else if (opened == role::tuple && m_open.back() == role::tuple)
        extend_tuple("(");
    else if (opened == role::tuple)
        fields().push_back({key, "(", false, true});
    else if (opened == role::whole_end)
    {
        m_end_name = key;
        m_end = {};
    }
    m_open.push_back(opened);
}

void json_node_link::take(
    const std::string& key, const std::string& text, bool is_number)
{
    admit_list();
    const role parent = m_open.empty() ? role::other : m_open.back();
    if (parent == role::holder || parent == role::options)
        take_direction(key, text);
    else if (parent == role::tuple)
        extend_tuple(text);
    else if (parent == role::row)
    {
        constexpr const char* names[] = {"source", "target", "value"};
        if (m_record.own.size() == std::size(names))
            fail("an edge has more values than source, target and weight");
        m_record.own.push_back({names[m_record.own.size()], text, is_number});
    }
    else if (parent == role::nodes)
    {
        start_record(key);
        m_record.own.push_back({key.empty() ? "id" : "label", text, is_number});
        add_record();
    }
    else if (is_list(parent))
        fail("expected an object for each node or edge, found ", excerpt(text));
    else if (text.empty())
        return;
    else if (parent == role::record || parent == role::details)
        fields().push_back({key, text, is_number});
    else if (parent == role::whole_end)
        m_end.own.push_back({key, text, is_number});
}

void json_node_link::take_direction(
    const std::string& key, const std::string& text)
{
    if (m_directed_at_top || text.empty())
        return;
    if (key == "directed")
    {
        m_directed = text == "true" || text == "1";
        m_directed_at_top = m_open.size() == 1;
    }
    // In a mixed graph, an edge is an arc unless it says otherwise.
    else if (key == "type" && m_open.back() == role::options
        && is_one_of(text, {"directed", "mixed", "undirected"}))
        m_directed = text != "undirected";
}

void json_node_link::leave()
{
    const role closed = m_open.back();
    m_open.pop_back();
    if (closed == role::record || closed == role::row)
        add_record();
    else if (closed == role::tuple)
        fields().back().text += ')';
    else if (closed == role::whole_end)
        if (const auto* id = m_end.find({"id", "index", "name"}))
            fields().push_back({m_end_name, id->text, id->is_number});
}

std::vector<json_record::field>& json_node_link::fields()
{
    const bool nested
        = std::count(m_open.begin(), m_open.end(), role::details) != 0;
    auto& chosen = nested ? m_record.nested : m_record.own;
    if (chosen.size() > max_columns)
        fail("this object has more fields than the limit of ", max_columns);
    return chosen;
}

void json_node_link::extend_tuple(const std::string& text)
{
    std::string& tuple = fields().back().text;
    tuple += (tuple.back() == '(' ? "" : ", ") + text;
    check_label(tuple);
}

// In an object of nodes, each one's key is its id.
void json_node_link::start_record(const std::string& key)
{
    m_record = {{}, {}, m_in.line()};
    if (!key.empty())
        m_record.own.push_back({"id", key});
}

bool json_node_link::is_edge() const
{
    if (m_open.back() != role::elements)
        return m_open.back() == role::edges;
    // Cytoscape's elements may say what they are.
    for (const json_record::field& each : m_record.own)
        if (each.name == "group" && is_one_of(each.text, {"nodes", "edges"}))
            return each.text == "edges";
    return m_record.source() != nullptr && m_record.target() != nullptr;
}

void json_node_link::add_record()
{
    if (is_edge())
    {
        m_has_seen_an_edge = m_has_seen_an_edge || m_record.source() != nullptr
            || m_record.target() != nullptr;
        m_graph.add_edge(m_record);
    }
    else if (m_open.back() == role::elements
        && m_record.find({"id"}) == nullptr)
        fail_at(m_record.line,
            "this object has neither a node's id nor an edge's source and "
            "target");
    else
        m_graph.add_node(m_record);
}

} // namespace core_periphery::io::detail
