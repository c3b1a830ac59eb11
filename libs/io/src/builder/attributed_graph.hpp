// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What GML, GraphML, GEXF and DOT share: nodes with an id and maybe a label,
// and edges with attributes, in any order.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_ATTRIBUTED_GRAPH_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_ATTRIBUTED_GRAPH_HPP

#include "builder/network_builder.hpp"

#include <string>
#include <vector>

namespace core_periphery::io::detail
{

// The attributes of one edge that matter.
struct edge_attributes
{
    std::string weight;
    std::string value; // may be a weight, so is one only if weights are wanted
    std::optional<std::string> layer;
};

class attributed_graph
{
public:
    explicit attributed_graph(network_builder& out) : m_out(out) { }

    // The node of this id, which must be declared in the end if any is.
    vertex_id mention(std::string_view id, std::uint64_t line);
    vertex_id declare(std::string_view id, std::uint64_t line);
    void set_label(vertex_id node, std::string_view label);

    void set_attribute(
        edge_attributes& edge, std::string_view name, std::string_view text);
    void add_edge(
        vertex_id u, vertex_id v, const edge_attributes& edge, bool directed);

    void finish();

private:
    void renumber_as_declared();

    network_builder& m_out;
    label_index m_ids;
    std::vector<vertex_id> m_declared;
    std::vector<std::uint64_t> m_undeclared_at; // 0 once a node is declared
    std::vector<std::string> m_labels;
    bool m_has_unused_layers = false;
};

} // namespace core_periphery::io::detail

#endif
