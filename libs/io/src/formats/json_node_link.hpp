// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the lists of nodes and edges in JSON: node-link data as networkx and D3
// have it, Cytoscape's elements, and VOSviewer's items and links.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_JSON_NODE_LINK_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_JSON_NODE_LINK_HPP

#include "formats/json_graph.hpp"
#include "text/json_parser.hpp"

namespace core_periphery::io::detail
{

class json_node_link : public json_handler
{
public:
    json_node_link(text_input& in, network_builder& out)
        : m_in(in), m_graph(out)
    {
    }

    void open(const std::string& key, bool is_array) override;
    void value(const std::string& key, const std::string& text,
        bool is_number) override;
    void close() override;

    // One that names its ends as these formats do.
    bool has_seen_an_edge() const { return m_has_seen_an_edge; }

    // Whether there is a list for edges, and nothing in it.
    bool lists_no_edges() const;

    // A fault within a list is thrown only here, as that list may prove to be
    // an attribute of the graph, or a table.
    void finish();

private:
    // What an open object or array is.
    enum class role
    {
        holder, // of the lists, or of another holder
        options, // graphology's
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

    struct filled_list
    {
        role kind;
        std::size_t depth;
        std::optional<bad_input> fault;
    };

    static bool is_list(role of);
    static role role_in_holder(const std::string& key, bool is_array);
    role role_of(const std::string& key, bool is_array) const;

    template <class Step>
    void keeping_faults(Step step);

    void admit_list();
    void enter(const std::string& key, bool is_array);
    void take(const std::string& key, const std::string& text, bool is_number);
    void take_direction(const std::string& key, const std::string& text);
    void leave();

    std::vector<json_record::field>& fields();
    void extend_tuple(const std::string& text);
    void start_record(const std::string& key);
    bool is_edge() const;
    void add_record();

    text_input& m_in;
    json_graph m_graph;
    std::vector<role> m_open;
    std::vector<filled_list> m_lists;
    json_record m_record;
    json_record m_end;
    std::string m_end_name;
    std::optional<bool> m_directed;
    bool m_directed_at_top = false; // as networkx has it
    bool m_list_is_new = false;
    bool m_has_edge_list = false;
    bool m_has_seen_an_edge = false;
};

} // namespace core_periphery::io::detail

#endif
