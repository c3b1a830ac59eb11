// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "phrases.hpp"

#include <core_periphery/analysis/vertex_findings.hpp>
#include <core_periphery/report/escape.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <ostream>

namespace core_periphery::report
{

namespace
{

using analysis::column_type;

const char* type_name(column_type type)
{
    if (type == column_type::boolean)
        return "boolean";
    return type == column_type::integer ? "int" : "double";
}

void write_key(std::ostream& out, const char* domain, const std::string& name,
    const char* type)
{
    out << "<key id=\"" << name << "\" for=\"" << domain << "\" attr.name=\""
        << name << "\" attr.type=\"" << type << "\"/>\n";
}

std::string data_element(const std::string& key, const std::string& value)
{
    return "<data key=\"" + key + "\">" + value + "</data>";
}

using column_range = boost::iterator_range<
    std::vector<analysis::vertex_column>::const_iterator>;

void write_keys(std::ostream& out, column_range columns)
{
    for (const analysis::vertex_column& column : columns)
        write_key(out, "node", column.name, type_name(column.type));
}

void write_values(
    std::ostream& out, column_range columns, analysis::vertex_id v)
{
    for (const analysis::vertex_column& column : columns)
    {
        const double value = column.value(v);
        const char* const truth = value != 0 ? "true" : "false";
        out << data_element(column.name,
            column.type == column_type::boolean ? truth : exactly(value));
    }
}

void write_edges(std::ostream& out, const analysis::layer_graph& layer,
    const std::string& layer_data)
{
    for (const auto& e : boost::make_iterator_range(edges(layer.graph)))
    {
        const analysis::vertex_id u = source(e, layer.graph);
        const analysis::vertex_id v = target(e, layer.graph);
        out << "<edge source=\"n" << layer.in_network(u) << "\" target=\"n"
            << layer.in_network(v) << "\">" << layer_data;
        if (layer.weight)
            out << data_element("weight", exactly(layer.weight(u, v)));
        out << "</edge>\n";
    }
}

// For each vertex, the windows in which it is in the core, counted from 1.
std::vector<std::string> core_windows(const full_findings& found)
{
    const auto& windows = found.vertices.windows;
    std::vector<std::string> lists(windows.empty() ? 0 : found.whole.vertices);
    for (std::size_t w = 0; w < windows.size(); ++w)
        for (const analysis::vertex_id v : windows[w].core)
            lists[v] += (lists[v].empty() ? "" : " ") + std::to_string(w + 1);
    return lists;
}

void write_window_edges(std::ostream& out, const full_findings& found)
{
    analysis::settings kept;
    kept.weighted = found.graph.layers.front().weight != nullptr;
    for (std::size_t w = 0; w < found.vertices.windows.size(); ++w)
    {
        const analysis::layer_graph window = window_graph(found.graph, w, kept);
        write_edges(out, window, data_element("window", for_xml(window.name)));
    }
}

} // namespace

void write_graphml(std::ostream& out, const full_findings& found)
{
    const auto columns = vertex_columns(found);
    // The further core numbers come last, so that no other key changes place.
    const auto numbers = columns.end()
        - static_cast<std::ptrdiff_t>(found.vertices.core_numbers.size());
    const bool is_multiplex = !found.whole.layers.empty();
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
           "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    // Gephi shows the label, and igraph and Cytoscape the name.
    write_key(out, "node", "label", "string");
    write_key(out, "node", "name", "string");
    write_keys(out, {columns.begin(), numbers});
    const std::vector<std::string> when = core_windows(found);
    if (found.whole.over_time)
    {
        write_key(out, "node", "core_windows", "string");
        write_key(out, "edge", "window", "string");
    }
    if (is_multiplex)
        write_key(out, "edge", "layer", "string");
    if (found.graph.layers.front().weight)
        write_key(out, "edge", "weight", "double");
    write_keys(out, {numbers, columns.end()});

    out << "<graph edgedefault=\"undirected\">\n";
    for (analysis::vertex_id v = 0; v < found.whole.vertices; ++v)
    {
        const std::string label = for_xml(found.graph.label(v));
        out << "<node id=\"n" << v << "\">" << data_element("label", label)
            << data_element("name", label);
        write_values(out, {columns.begin(), numbers}, v);
        if (!when.empty())
            out << data_element("core_windows", when[v]);
        write_values(out, {numbers, columns.end()}, v);
        out << "</node>\n";
    }
    if (found.whole.over_time)
        write_window_edges(out, found);
    else
        for (std::size_t l = 0; l < found.graph.layers.size(); ++l)
            write_edges(out, found.graph.layers[l],
                is_multiplex
                    ? data_element("layer", for_xml(found.whole.layers[l].name))
                    : "");
    out << "</graph>\n</graphml>\n";
}

} // namespace core_periphery::report
