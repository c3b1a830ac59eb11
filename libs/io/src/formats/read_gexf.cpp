// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Gephi's GEXF. Every node and edge counts, whatever its time or its parent.

#include "formats/readers.hpp"
#include "formats/xml_graph.hpp"
#include "support/numbers.hpp"
#include "text/first_words.hpp"

namespace core_periphery::io::detail
{

namespace
{

class gexf_reader : public xml_graph
{
public:
    using xml_graph::xml_graph;

    // Whether a number of some edge differs from one time to another.
    bool varies() const { return m_varies; }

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
            m_greatest.clear();
            for (const std::string_view own : {"weight", "label", "kind"})
                if (const auto value = element.find(own))
                    set_edge_attribute(own, *value);
        }
        else if (name == "attvalue" && in_edge())
        {
            // GEXF 1.0 has `id` for `for`.
            const auto id = element.find("for");
            read_value(id ? *id : element.get("id"), element.get("value"));
        }
    }

    // A dynamic attribute has a value for each period. The edge is there if it
    // ever is, so the greatest other than 0 stands.
    void read_value(std::string_view id, std::string_view text)
    {
        if (const auto number = to_real(text))
        {
            const auto [known, is_new] = m_greatest.emplace(id, *number);
            double& greatest = known->second;
            m_varies = m_varies || greatest != *number;
            if (!is_new
                && (*number == 0 || (greatest != 0 && *number < greatest)))
                return;
            greatest = *number;
        }
        set_edge_value(id, text);
    }

    void close(std::string_view name, std::string_view text) override
    {
        if (name == "edge")
            close_edge();
        else if (name == "default" && m_declares_for_edges)
            set_edge_default(m_attribute, text);
    }

    std::string m_edge_type;
    std::string m_attribute; // the one last declared
    std::map<std::string, double> m_greatest; // of the open edge, by id
    bool m_declares_for_edges = false;
    bool m_varies = false;
};

} // namespace

bool starts_like_gexf(std::string_view start)
{
    return xml_root(start) == "gexf";
}

void read_gexf(text_input& in, network_builder& out)
{
    gexf_reader reader(in, out);
    reader.read("gexf");
    if (reader.varies())
        out.note("values of edges change over time; took the greatest of each "
                 "other than 0");
}

} // namespace core_periphery::io::detail
