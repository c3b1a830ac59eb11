// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Makes a graph of the nodes and edges found in JSON.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_JSON_GRAPH_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_JSON_GRAPH_HPP

#include "builder/attributed_graph.hpp"

#include <array>
#include <set>

namespace core_periphery::io::detail
{

// The plain values of a node or an edge.
struct json_record
{
    struct field
    {
        std::string name;
        std::string text;
        bool is_number = false;
        bool is_tuple = false;
    };

    std::vector<field> own;
    std::vector<field> nested; // from its "data" or "attributes"
    std::uint64_t line = 0;

    // The first of the names that it has, in any case; null if none.
    const field* find(std::initializer_list<std::string_view> names) const;

    const field* source() const;
    const field* target() const;
};

// Edges may name their ends by id, by name or by position. Which, shows only
// once all is read.
class json_graph
{
public:
    explicit json_graph(network_builder& out) : m_out(out), m_graph(out) { }

    void add_node(const json_record& record);
    void add_edge(const json_record& record);

    void forget_nodes();
    void forget_edges();

    // `directed` is what the file says of all edges, and `by_edge` whether an
    // edge may say otherwise.
    void finish(std::optional<bool> directed, bool by_edge);

private:
    enum key_kind
    {
        by_id,
        by_name,
        by_label,
        by_value, // where networkx keeps a node that is a tuple
        by_position
    };

    struct node
    {
        std::array<std::string, by_position> keys;
        std::uint64_t line;
    };

    std::string key_of(std::size_t position, key_kind kind) const;
    std::size_t ends_found(key_kind kind) const;
    key_kind choose_key();

    network_builder& m_out;
    std::optional<attributed_graph> m_graph;
    std::vector<node> m_nodes;
    std::set<std::optional<bool>> m_directions; // that the edges state
    bool m_ends_are_numbers = true;
    bool m_ids_are_numbers = true;
};

} // namespace core_periphery::io::detail

#endif
