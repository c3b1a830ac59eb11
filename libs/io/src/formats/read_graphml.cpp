// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// GraphML. The nodes and edges of nested graphs join the outer one.

#include "formats/readers.hpp"
#include "formats/xml_graph.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

namespace core_periphery::io::detail
{

namespace
{

class graphml_reader : public xml_graph
{
public:
    using xml_graph::xml_graph;

private:
    struct open_node
    {
        vertex_id id;
        bool has_label;
    };

    void open(const xml_element& element) override
    {
        const std::string_view name = element.name;
        // What stands inside <data> is another program's own.
        if (m_data_depth != 0)
            ++m_data_depth;
        else if (name == "data")
        {
            m_data_depth = 1;
            m_data_owner = element.parent;
            m_key = element.get("key");
            m_attribute = attribute_name(m_key);
        }
        else if (name == "key")
        {
            m_attribute = element.find("attr.name").value_or(element.get("id"));
            name_attribute(element.get("id"), m_attribute);
            m_key_for_edges = is_one_of(
                element.find("for").value_or("all"), {"edge", "all"});
            if (m_key_for_edges)
                declare_edge_attribute(m_attribute);
        }
        else if (name == "graph" && element.parent == "graphml")
        {
            open_top_graph();
            for (const auto& [attribute, text] : m_edge_defaults)
                set_edge_default(attribute, text);
            m_directed = element.find("edgedefault") == "directed";
        }
        else if (name == "node")
            m_nodes.push_back({declare_node(element), false});
        else if (name == "edge")
        {
            const auto directed = element.find("directed");
            open_edge(element,
                directed ? is_one_of(*directed, {"true", "1"}) : m_directed);
        }
        else if (name == "hyperedge")
            fail("a hyperedge joins any number of nodes, and cannot be read as "
                 "an edge");
    }

    void close(std::string_view name, std::string_view text) override
    {
        if (m_data_depth != 0)
        {
            --m_data_depth;
            if (m_data_owner == "edge" && m_data_depth == 0)
                set_edge_value(m_key, text);
            else if (m_data_owner == "node")
                close_node_data(name, text);
        }
        else if (name == "default" && m_key_for_edges)
            add_default(text);
        else if (name == "node")
            m_nodes.pop_back();
        else if (name == "edge")
            close_edge();
    }

    // Defaults wait for all keys, which decide whether a name's case matters.
    void add_default(std::string_view text)
    {
        m_key_for_edges = false;
        if (has_graph())
            set_edge_default(m_attribute, text);
        else
            m_edge_defaults.emplace_back(m_attribute, text);
    }

    // A label beats a name. yEd keeps its labels inside the drawing.
    void close_node_data(std::string_view name, std::string_view text)
    {
        open_node& node = m_nodes.back();
        const bool direct = m_data_depth == 0;
        const bool is_label
            = direct && equal_ignoring_case(m_attribute, "label");
        const bool is_name = direct
            ? equal_ignoring_case(m_attribute, "name")
            : is_one_of(name, {"NodeLabel", "other:NodeLabel"});
        if (text.find_first_not_of(" \t\n") == std::string_view::npos)
            return;
        if (is_label || (is_name && !node.has_label))
        {
            set_label(node.id, text);
            node.has_label = true;
        }
    }

    std::vector<open_node> m_nodes;
    std::string m_key; // of the open <data>
    std::string m_attribute; // of the open <key> or <data>
    std::vector<std::pair<std::string, std::string>> m_edge_defaults;
    std::string m_data_owner;
    std::size_t m_data_depth = 0;
    bool m_key_for_edges = false;
    bool m_directed = false;
};

} // namespace

bool starts_like_graphml(std::string_view start)
{
    return xml_root(start) == "graphml";
}

void read_graphml(text_input& in, network_builder& out)
{
    graphml_reader(in, out).read("graphml");
}

} // namespace core_periphery::io::detail
