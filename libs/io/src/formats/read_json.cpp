// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the lists of nodes and edges in JSON: node-link data as networkx and D3
// have it, Cytoscape's elements, and VOSviewer's items and links.

#include "formats/json_graph.hpp"
#include "formats/readers.hpp"
#include "support/limits.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"
#include "text/json_parser.hpp"

#include <algorithm>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

// What an open object or array is.
enum class role
{
    holder, // of the lists, or of another holder
    nodes,
    edges,
    elements, // nodes and edges in one list
    record,
    row, // an edge as [source, target, weight]
    details, // more fields of the record
    whole_end, // a node in place of its id
    tuple, // an id of several values
    other
};

bool is_list(role of)
{
    return of == role::nodes || of == role::edges || of == role::elements;
}

class json_reader : public json_handler
{
public:
    json_reader(text_input& in, network_builder& out) : m_in(in), m_graph(out)
    {
    }

    void read()
    {
        parse_json(m_in, *this);
        if (!m_has_edges)
            fail_at(0,
                "this JSON has no list of \"links\" or \"edges\"; networkx's "
                "and D3's node-link "
                "data and the files of Cytoscape and VOSviewer are read");
        m_graph.finish(m_directed);
    }

private:
    role role_of(const std::string& key, bool is_array) const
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
            return key == "id" ? role::tuple : role::other;
        return parent == role::record
                && is_one_of(
                    key, {"data", "attributes", "metadata", "properties"})
            ? role::details
            : role::other;
    }

    static role role_in_holder(const std::string& key, bool is_array)
    {
        if (is_one_of(key, {"nodes", "items", "vertices"}))
            return role::nodes;
        if (is_one_of(key, {"links", "edges"}))
            return role::edges;
        if (key == "elements" && is_array)
            return role::elements;
        return is_one_of(key, {"", "graph", "graphs", "network", "elements"})
            ? role::holder
            : role::other;
    }

    void open(const std::string& key, bool is_array) override
    {
        const role opened = role_of(key, is_array);
        if (is_list(opened))
        {
            m_list_is_new = true;
            m_has_edges = m_has_edges || opened == role::edges;
        }
        else if (opened == role::record || opened == role::row)
            start_record(key);
        else if (opened == role::tuple && m_open.back() == role::tuple)
            extend_tuple("(");
        else if (opened == role::tuple)
            fields().push_back({key, "("});
        else if (opened == role::whole_end)
        {
            m_end_name = key;
            m_end = {};
        }
        m_open.push_back(opened);
    }

    void value(const std::string& key, const std::string& text,
        bool is_number) override
    {
        const role parent = m_open.empty() ? role::other : m_open.back();
        if (parent == role::holder && key == "directed")
            m_directed = text == "true" || text == "1";
        else if (parent == role::tuple)
            extend_tuple(text);
        else if (parent == role::row)
        {
            constexpr const char* names[] = {"source", "target", "value"};
            if (m_record.own.size() == std::size(names))
                fail("an edge has more values than source, target and weight");
            m_record.own.push_back(
                {names[m_record.own.size()], text, is_number});
        }
        else if (parent == role::nodes)
        {
            start_record(key);
            m_record.own.push_back(
                {key.empty() ? "id" : "label", text, is_number});
            add_record();
        }
        else if (is_list(parent))
            fail("expected an object for each node or edge, found ",
                excerpt(text));
        else if (text.empty())
            return;
        else if (parent == role::record || parent == role::details)
            fields().push_back({key, text, is_number});
        else if (parent == role::whole_end)
            m_end.own.push_back({key, text, is_number});
    }

    void close() override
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

    std::vector<json_record::field>& fields()
    {
        const bool nested
            = std::count(m_open.begin(), m_open.end(), role::details) != 0;
        auto& chosen = nested ? m_record.nested : m_record.own;
        if (chosen.size() > max_columns)
            fail("this object has more fields than the limit of ", max_columns);
        return chosen;
    }

    void extend_tuple(const std::string& text)
    {
        std::string& tuple = fields().back().text;
        tuple += (tuple.back() == '(' ? "" : ", ") + text;
        check_label(tuple);
    }

    // In an object of nodes, each one's key is its id.
    void start_record(const std::string& key)
    {
        m_record = {{}, {}, m_in.line()};
        if (!key.empty())
            m_record.own.push_back({"id", key});
    }

    void add_record()
    {
        const role list = m_open.back();
        if (std::exchange(m_list_is_new, false))
        {
            if (std::count(m_lists.begin(), m_lists.end(), list) != 0)
                fail_at(m_record.line, "a second list of ",
                    list == role::nodes ? "nodes" : "edges",
                    " starts here; save each graph in a file of its own");
            m_lists.push_back(list);
        }
        const bool is_edge = list == role::edges
            || (list == role::elements && m_record.source() != nullptr
                && m_record.target() != nullptr);
        m_has_edges = m_has_edges || is_edge;
        if (is_edge)
            m_graph.add_edge(m_record);
        else if (list == role::elements && m_record.find({"id"}) == nullptr)
            fail_at(m_record.line,
                "this object has neither a node's id nor an edge's source and "
                "target");
        else
            m_graph.add_node(m_record);
    }

    text_input& m_in;
    json_graph m_graph;
    std::vector<role> m_open;
    std::vector<role> m_lists; // those that had records
    json_record m_record;
    json_record m_end;
    std::string m_end_name;
    bool m_list_is_new = false;
    bool m_has_edges = false;
    bool m_directed = false;
};

} // namespace

bool starts_like_json(std::string_view start)
{
    start = skip_space(start);
    return start.find_first_of("{[") == 0
        && skip_space(start.substr(1)).find_first_of("\"{[") == 0;
}

void read_json(text_input& in, network_builder& out)
{
    json_reader(in, out).read();
}

} // namespace core_periphery::io::detail
