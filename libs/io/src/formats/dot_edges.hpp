// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Adds the edges of DOT's statements to a graph.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_DOT_EDGES_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_DOT_EDGES_HPP

#include "builder/attributed_graph.hpp"

namespace core_periphery::io::detail
{

class dot_edges
{
public:
    dot_edges(attributed_graph& graph, const read_options& options)
        : m_graph(graph), m_options(options)
    {
    }

    void start_statement(const edge_attributes& defaults,
        const edge_attributes& own, std::uint64_t line);
    void add(vertex_pair ends);
    void finish();

    bool directed = false;

    // An edge stands where it first does, and its repeats set its attributes.
    bool strict = false;

private:
    struct statement
    {
        edge_attributes all; // with the defaults
        edge_attributes own;
        std::uint64_t line;
    };

    struct held_edge
    {
        vertex_pair ends;
        std::size_t statement;
    };

    void add_now(vertex_pair ends, edge_attributes attributes);

    attributed_graph& m_graph;
    const read_options& m_options;
    std::vector<statement> m_statements; // only the last, unless strict
    std::vector<held_edge> m_held; // if strict
};

} // namespace core_periphery::io::detail

#endif
