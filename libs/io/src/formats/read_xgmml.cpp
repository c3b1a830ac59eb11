// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// XGMML, as Cytoscape writes it.

#include "formats/readers.hpp"
#include "formats/xml_graph.hpp"
#include "text/first_words.hpp"

namespace core_periphery::io::detail
{

namespace
{

class xgmml_reader : public xml_graph
{
public:
    using xml_graph::xml_graph;

private:
    void open(const xml_element& element) override
    {
        const std::string_view name = element.name;
        // A group repeats its members as references.
        const bool is_reference = element.find("xlink:href")
            && !element.find("id") && !element.find("source");
        if (element.parent.empty())
        {
            open_top_graph();
            if (const auto directed = element.find("directed"))
                m_directed = is_set(*directed);
        }
        else if (name == "node" && !is_reference)
            set_label(declare_node(element),
                element.find("label").value_or(
                    element.find("name").value_or("")));
        else if (name == "edge" && !is_reference)
        {
            const auto directed = element.find("cy:directed");
            open_edge(element, directed ? is_set(*directed) : m_directed);
            for (const std::string_view own : {"weight", "label"})
                if (const auto value = element.find(own))
                    set_edge_attribute(own, *value);
        }
        else if (name == "att" && element.parent == "edge" && in_edge())
            if (const auto value = element.find("value"))
                set_edge_attribute(element.find("name").value_or(""), *value);
        if (name == "edge")
            m_references.push_back(is_reference);
    }

    void close(std::string_view name, std::string_view) override
    {
        if (name != "edge")
            return;
        if (!m_references.back())
            close_edge();
        m_references.pop_back();
    }

    static bool is_set(std::string_view flag)
    {
        return flag == "1" || flag == "true";
    }

    std::vector<bool> m_references; // for each open <edge>
    std::optional<bool> m_directed;
};

} // namespace

bool starts_like_xgmml(std::string_view start)
{
    return xml_root(start) == "graph";
}

void read_xgmml(text_input& in, network_builder& out)
{
    xgmml_reader(in, out).read("graph");
    if (out.labels().empty())
        fail_at(0, "this <graph> has no <node>, so it is not XGMML");
}

} // namespace core_periphery::io::detail
