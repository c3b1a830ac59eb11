// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What GML, GraphML, GEXF and DOT share: nodes with an id and maybe a label,
// and edges with attributes, in any order.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_ATTRIBUTED_GRAPH_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_ATTRIBUTED_GRAPH_HPP

#include "builder/network_builder.hpp"

#include <memory>
#include <string>
#include <vector>

namespace core_periphery::io::detail
{

// Parsed once, as a default may be long and stand for many edges.
struct weight_attribute
{
    std::optional<double> number; // none if it is blank
    std::shared_ptr<const std::string> unreadable;
};

// The attributes of one edge that matter.
struct edge_attributes
{
    std::optional<weight_attribute> weight;

    // May be a weight, so is one only if weights are wanted.
    std::optional<weight_attribute> value;

    std::optional<vertex_id> layer; // the number of its name

    // Takes over those that `newer` has.
    void update(const edge_attributes& newer);
};

// Fails on a label above the limit, while the line is still the label's own.
void check_label(std::string_view label);

class attributed_graph
{
public:
    explicit attributed_graph(network_builder& out) : m_out(out) { }

    // The node of this id, which must be declared in the end if any is.
    vertex_id mention(std::string_view id, std::uint64_t line);
    vertex_id declare(std::string_view id, std::uint64_t line);
    void set_label(vertex_id node, std::string_view label);

    // Of all nodes mentioned or declared.
    const label_index& ids() const { return m_ids; }

    // Lets an edge's +1, 01 or 1.0 mean the node 1, if no node is spelled so.
    void match_ids_by_value();

    // Names match in any case, unless the file declares the exact one.
    void declare_attribute(std::string_view name);
    void set_attribute(
        edge_attributes& edge, std::string_view name, std::string_view text);

    // `directed` is none if the file does not say.
    void add_edge(vertex_id u, vertex_id v, const edge_attributes& edge,
        std::optional<bool> directed);

    void finish();

private:
    std::string_view weight_name() const;
    std::size_t layer_of(const edge_attributes& edge);
    void renumber_as_declared();

    network_builder& m_out;
    label_index m_ids;
    std::vector<vertex_id> m_declared;
    std::vector<std::uint64_t> m_undeclared_at; // 0 once a node is declared
    std::vector<vertex_pair> m_same; // a mentioned node, and the declared one
    std::vector<std::string> m_labels;
    label_index m_layer_names;
    std::vector<std::optional<std::size_t>> m_layers; // by m_layer_names
    bool m_has_exact_weight = false;
    bool m_has_exact_layer = false;
    bool m_has_unused_layers = false;
};

} // namespace core_periphery::io::detail

#endif
