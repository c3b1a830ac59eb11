// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Gephi's GEXF. Every node and edge counts, whatever its time or its parent.

#include "formats/readers.hpp"
#include "formats/xml_graph.hpp"
#include "text/first_words.hpp"

namespace core_periphery::io::detail
{

namespace
{

class gexf_reader : public xml_graph
{
public:
    using xml_graph::xml_graph;

private:
    void open(const xml_element& element) override
    {
        const std::string_view name = element.name;
        if (name == "graph")
        {
            open_top_graph();
            m_edge_type = element.find("defaultedgetype").value_or("");
        }
        else if (name == "attributes")
            m_declares_for_edges = element.find("class") == "edge";
        else if (name == "attribute" && m_declares_for_edges)
        {
            m_attribute = element.find("title").value_or(element.get("id"));
            name_attribute(element.get("id"), m_attribute);
        }
        else if (name == "node")
            set_label(
                declare_node(element), element.find("label").value_or(""));
        else if (name == "edge")
        {
            open_edge(element,
                element.find("type").value_or(m_edge_type) == "directed");
            for (const std::string_view own : {"weight", "label", "kind"})
                if (const auto value = element.find(own))
                    set_edge_attribute(own, *value);
        }
        else if (name == "attvalue" && in_edge())
        {
            // GEXF 1.0 has `id` for `for`.
            const auto id = element.find("for");
            set_edge_attribute(attribute_name(id ? *id : element.get("id")),
                element.get("value"));
        }
    }

    void close(std::string_view name, std::string_view text) override
    {
        if (name == "edge")
            close_edge();
        else if (name == "default" && m_declares_for_edges)
            set_edge_attribute(m_attribute, text);
    }

    std::string m_edge_type;
    std::string m_attribute; // the one last declared
    bool m_declares_for_edges = false;
};

} // namespace

bool starts_like_gexf(std::string_view start)
{
    return xml_root(start) == "gexf";
}

void read_gexf(text_input& in, network_builder& out)
{
    gexf_reader(in, out).read("gexf");
}

} // namespace core_periphery::io::detail
