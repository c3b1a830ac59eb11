// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Graphviz's DOT. Boost's read_graphviz does not serve here: it loses the order
// of the nodes, gives no line for an error, and recurses without a limit.

#include "builder/attributed_graph.hpp"
#include "formats/dot_tokens.hpp"
#include "formats/readers.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

class dot_reader
{
public:
    dot_reader(text_input& in, network_builder& out)
        : m_tokens(in), m_out(out), m_graph(out)
    {
    }

    void read()
    {
        m_strict = m_tokens.accept("strict");
        m_directed = m_tokens.accept("digraph");
        if (!m_directed && !m_tokens.accept("graph"))
            m_tokens.fail_expecting("`graph` or `digraph`");
        if (m_tokens.at_id())
            m_tokens.take_id();
        read_block({}, 0);
        m_tokens.accept(";");
        if (!m_tokens.at_end())
            fail(
                "more follows the graph; save each graph in a file of its own");
        m_graph.finish();
    }

private:
    using node_set = std::vector<vertex_id>;

    // Returns the nodes between the braces. `defaults` are from `edge [...]`.
    node_set read_block(edge_attributes defaults, std::size_t depth)
    {
        check_nesting(depth);
        node_set nodes;
        for (m_tokens.expect("{"); !m_tokens.accept("}"); m_tokens.accept(";"))
        {
            if (m_tokens.accept("edge"))
                read_edge_attributes(defaults);
            else if (m_tokens.accept("node") || m_tokens.accept("graph"))
                read_attributes([](const std::string&, const std::string&) {});
            else
                for (const node_set& operand : read_statement(defaults, depth))
                    if (depth != 0)
                        nodes.insert(
                            nodes.end(), operand.begin(), operand.end());
        }
        return nodes;
    }

    std::vector<node_set> read_statement(
        const edge_attributes& defaults, std::size_t depth)
    {
        const bool names_nodes = m_tokens.at_id() && !m_tokens.at("subgraph");
        std::vector<node_set> chain{read_operand(defaults, depth)};
        while (m_tokens.accept(m_directed ? "->" : "--"))
            chain.push_back(read_operand(defaults, depth));
        if (m_tokens.at("->") || m_tokens.at("--"))
            fail("a graph joins nodes with --, and a digraph with ->");
        if (chain.size() == 1)
        {
            read_attributes(
                [&](const std::string& name, const std::string& value)
                {
                    if (name == "label" && names_nodes
                        && !contains(value, "\\N"))
                        for (const vertex_id node : chain[0])
                            m_graph.set_label(node, value);
                });
            return chain;
        }
        edge_attributes attributes = defaults;
        read_edge_attributes(attributes);
        // A weight only guides the layout, and 0 is common on real edges.
        if (m_out.options().weight_column.empty() && !attributes.weight.empty())
            attributes.value = std::exchange(attributes.weight, {});
        for (std::size_t i = 1; i < chain.size(); ++i)
            link(chain[i - 1], chain[i], attributes);
        return chain;
    }

    // A subgraph, a list of nodes, or no node for `name = value`.
    node_set read_operand(const edge_attributes& defaults, std::size_t depth)
    {
        if (m_tokens.accept("subgraph") || m_tokens.at("{"))
            return read_subgraph(defaults, depth);
        node_set nodes;
        do
        {
            const std::string id = m_tokens.take_id();
            if (m_tokens.accept("="))
            {
                m_tokens.take_id();
                continue;
            }
            nodes.push_back(m_graph.mention(id, m_tokens.line()));
            while (m_tokens.accept(":"))
                m_tokens.take_id();
        } while (m_tokens.accept(","));
        return nodes;
    }

    node_set read_subgraph(const edge_attributes& defaults, std::size_t depth)
    {
        node_set unnamed;
        node_set& nodes
            = m_tokens.at_id() ? m_subgraphs[m_tokens.take_id()] : unnamed;
        if (m_tokens.at("{"))
        {
            const node_set more = read_block(defaults, depth + 1);
            nodes.insert(nodes.end(), more.begin(), more.end());
        }
        imply(nodes.size());
        std::sort(nodes.begin(), nodes.end());
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        return nodes;
    }

    template <class OnAttribute>
    void read_attributes(OnAttribute on_attribute)
    {
        while (m_tokens.accept("["))
            while (!m_tokens.accept("]"))
            {
                const std::string name = m_tokens.take_id();
                on_attribute(
                    name, m_tokens.accept("=") ? m_tokens.take_id() : "true");
                if (!m_tokens.accept(","))
                    m_tokens.accept(";");
            }
    }

    void read_edge_attributes(edge_attributes& attributes)
    {
        read_attributes([&](const std::string& name, const std::string& value)
            { m_graph.set_attribute(attributes, name, value); });
    }

    void imply(std::uint64_t count)
    {
        m_implied += count;
        if (m_implied > max_implied_edges)
            fail("subgraphs stand for more nodes and edges than the limit of ",
                max_implied_edges);
    }

    void link(const node_set& tails, const node_set& heads,
        const edge_attributes& attributes)
    {
        if (tails.size() > 1 && heads.size() > 1)
            imply(std::uint64_t(tails.size()) * heads.size());
        for (const vertex_id u : tails)
            for (const vertex_id v : heads)
                if (!m_strict
                    || m_linked
                           .insert(m_directed || u < v ? vertex_pair(u, v)
                                                       : vertex_pair(v, u))
                           .second)
                    m_graph.add_edge(u, v, attributes, m_directed);
    }

    dot_tokens m_tokens;
    network_builder& m_out;
    attributed_graph m_graph;
    bool m_directed = false;
    bool m_strict = false; // repeats of an edge are the same edge
    std::set<vertex_pair> m_linked;
    std::map<std::string, node_set> m_subgraphs;
    std::uint64_t m_implied = 0;
};

} // namespace

void read_dot(text_input& in, network_builder& out)
{
    dot_reader(in, out).read();
}

} // namespace core_periphery::io::detail
