// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The <graph>, <node> and <edge> elements, which GraphML and GEXF have alike.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_XML_GRAPH_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_XML_GRAPH_HPP

#include "builder/attributed_graph.hpp"
#include "text/xml_parser.hpp"

#include <deque>
#include <map>

namespace core_periphery::io::detail
{

class xml_graph : public xml_handler
{
public:
    xml_graph(text_input& in, network_builder& out)
        : m_in(in),
          m_graph(out),
          m_defaults_matter(out.options().weights
              || !out.options().weight_column.empty()
              || !layer_attribute(out.options()).empty())
    {
    }

    void read(std::string_view root)
    {
        parse_xml(m_in, root, *this);
        if (!m_has_graph)
            fail_at(0, "there is no <graph>");
        for (const pending_edge& edge : m_held)
            add_edge(edge);
        m_graph.finish();
    }

protected:
    void open_top_graph()
    {
        if (m_has_graph)
            fail("a second graph starts here; save each in a file of its own");
        m_has_graph = true;
    }

    vertex_id declare_node(const xml_element& node)
    {
        return m_graph.declare(node.get("id"), m_in.line());
    }

    void open_edge(const xml_element& edge, std::optional<bool> directed)
    {
        const vertex_id source
            = m_graph.mention(edge.get("source"), m_in.line());
        const vertex_id target
            = m_graph.mention(edge.get("target"), m_in.line());
        m_edges.push_back({source, target, directed, m_in.line(), {}, {}});
    }

    void set_edge_attribute(std::string_view name, std::string_view value)
    {
        m_graph.set_attribute(m_edges.back().attributes, name, value);
    }

    // Likewise by the id under which the attribute is declared.
    void set_edge_value(std::string_view id, std::string_view value)
    {
        if (const auto found = m_names.find(id); found != m_names.end())
            set_edge_attribute(found->second, value);
        else
            m_edges.back().undeclared.emplace_back(id, value);
    }

    void declare_edge_attribute(std::string_view name)
    {
        m_graph.declare_attribute(name);
    }

    void set_edge_default(std::string_view name, std::string_view value)
    {
        m_graph.set_attribute(m_defaults, name, value);
    }

    // Attributes may be declared below the edges, which then wait for the end.
    void close_edge()
    {
        pending_edge& edge = m_edges.back();
        if (!m_held.empty() || !edge.undeclared.empty()
            || (m_defaults_matter && m_names.empty()))
            m_held.push_back(std::move(edge));
        else
            add_edge(edge);
        m_edges.pop_back();
    }

    bool has_graph() const { return m_has_graph; }
    bool in_edge() const { return !m_edges.empty(); }

    void set_label(vertex_id node, std::string_view label)
    {
        m_graph.set_label(node, label);
    }

    // The names of attributes, by the ids under which they are declared.
    void name_attribute(std::string_view id, std::string_view name)
    {
        check_label(name);
        m_names[std::string(id)] = name;
    }

    std::string_view attribute_name(std::string_view id) const
    {
        const auto found = m_names.find(id);
        return found == m_names.end() ? id : found->second;
    }

private:
    struct pending_edge
    {
        vertex_id source;
        vertex_id target;
        std::optional<bool> directed;
        std::uint64_t line;
        edge_attributes attributes;
        std::vector<std::pair<std::string, std::string>> undeclared;
    };

    void add_edge(const pending_edge& edge)
    {
        edge_attributes all = m_defaults;
        all.update(edge.attributes);
        try
        {
            for (const auto& [id, value] : edge.undeclared)
                m_graph.set_attribute(all, attribute_name(id), value);
            m_graph.add_edge(edge.source, edge.target, all, edge.directed);
        }
        catch (const bad_input& fault)
        {
            fail_at(edge.line, fault.what());
        }
    }

    text_input& m_in;
    attributed_graph m_graph;
    std::map<std::string, std::string, std::less<>> m_names;
    edge_attributes m_defaults;
    std::vector<pending_edge> m_edges; // an edge may hold a graph
    std::deque<pending_edge> m_held;
    bool m_defaults_matter;
    bool m_has_graph = false;
};

} // namespace core_periphery::io::detail

#endif
