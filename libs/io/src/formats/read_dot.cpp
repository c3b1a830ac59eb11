// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Graphviz's DOT. Boost's read_graphviz does not serve here: it loses the order
// of the nodes, gives no line for an error, and recurses without a limit.

#include "formats/dot_edges.hpp"
#include "formats/dot_tokens.hpp"
#include "formats/readers.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

#include <algorithm>
#include <list>
#include <map>

namespace core_periphery::io::detail
{

namespace
{

class dot_reader
{
public:
    dot_reader(text_input& in, network_builder& out)
        : m_tokens(in), m_graph(out), m_edges(m_graph, out.options())
    {
    }

    void read()
    {
        m_edges.strict = m_tokens.accept("strict");
        m_edges.directed = m_tokens.accept("digraph");
        if (!m_edges.directed && !m_tokens.accept("graph"))
            m_tokens.fail_expecting("`graph` or `digraph`");
        if (m_tokens.at_id())
            m_tokens.take_id();
        subgraph whole;
        read_block(whole, {}, 0);
        m_tokens.accept(";");
        if (!m_tokens.at_end())
            fail(
                "more follows the graph; save each graph in a file of its own");
        m_edges.finish();
        m_graph.finish();
    }

private:
    using node_set = std::vector<vertex_id>;

    // A name reopens a subgraph of the same parent, nodes and defaults and all.
    struct subgraph
    {
        node_set nodes; // without those of its parts
        std::list<subgraph> parts;
        std::map<std::string, subgraph*> named_parts;
        edge_attributes defaults; // its own, from `edge [...]`
    };

    // A subgraph, a list of nodes, or neither for `name = value`.
    struct operand
    {
        node_set nodes;
        subgraph* block = nullptr;
    };

    void read_block(
        subgraph& block, edge_attributes defaults, std::size_t depth)
    {
        check_nesting(depth + 1);
        defaults.update(block.defaults);
        for (m_tokens.expect("{"); !m_tokens.accept("}"); m_tokens.accept(";"))
        {
            const std::size_t parts = block.parts.size();
            const std::size_t names = m_named_parts;
            if (m_tokens.accept("edge"))
            {
                read_edge_attributes(block.defaults);
                defaults.update(block.defaults);
            }
            else if (m_tokens.accept("node") || m_tokens.accept("graph"))
                read_attributes([](const std::string&, const std::string&) {});
            else
                read_statement(block, defaults, depth);
            // Nothing can refer to these again.
            if (depth == 0 && names == m_named_parts)
                block.parts.resize(parts);
            if (depth == 0)
                block.nodes.clear();
        }
    }

    void read_statement(
        subgraph& block, const edge_attributes& defaults, std::size_t depth)
    {
        std::vector<operand> chain;
        do
            chain.push_back(read_operand(block, defaults, depth));
        while (m_tokens.accept(m_edges.directed ? "->" : "--"));
        if (m_tokens.at("->") || m_tokens.at("--"))
            fail("a graph joins nodes with --, and a digraph with ->");
        if (chain.size() == 1)
            return read_label(chain[0].nodes);
        const std::uint64_t line = m_tokens.line();
        edge_attributes own;
        read_edge_attributes(own);
        for (operand& each : chain)
            if (each.block != nullptr)
            {
                gather(*each.block, each.nodes);
                keep_distinct(each.nodes);
            }
        m_edges.start_statement(defaults, own, line);
        for (std::size_t i = 1; i < chain.size(); ++i)
            link(chain[i - 1].nodes, chain[i].nodes);
    }

    void read_label(const node_set& nodes)
    {
        read_attributes(
            [&](const std::string& name, const std::string& value)
            {
                if (name != "label" || contains(value, "\\N"))
                    return;
                if (nodes.size() > 1)
                    imply(nodes.size() * value.size());
                for (const vertex_id node : nodes)
                    m_graph.set_label(node, value);
            });
    }

    operand read_operand(
        subgraph& block, const edge_attributes& defaults, std::size_t depth)
    {
        if (m_tokens.accept("subgraph") || m_tokens.at("{"))
        {
            subgraph& part = open_part(block);
            if (m_tokens.at("{"))
                read_block(part, defaults, depth + 1);
            return {{}, &part};
        }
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
            block.nodes.push_back(nodes.back());
            while (m_tokens.accept(":"))
                m_tokens.take_id();
        } while (m_tokens.accept(","));
        return {nodes};
    }

    subgraph& open_part(subgraph& block)
    {
        if (!m_tokens.at_id())
            return block.parts.emplace_back();
        const std::string name = m_tokens.take_id();
        subgraph*& latest = m_latest_parts[name];
        // Old files name a subgraph of any parent by leaving out the braces.
        if (latest != nullptr && !m_tokens.at("{"))
        {
            node_set nodes;
            gather(*latest, nodes);
            block.nodes.insert(block.nodes.end(), nodes.begin(), nodes.end());
            return *latest;
        }
        subgraph*& part = block.named_parts[name];
        if (part == nullptr)
        {
            part = &block.parts.emplace_back();
            ++m_named_parts;
        }
        latest = part;
        return *part;
    }

    static void keep_distinct(node_set& nodes)
    {
        std::sort(nodes.begin(), nodes.end());
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    }

    void gather(subgraph& block, node_set& nodes)
    {
        keep_distinct(block.nodes);
        imply(block.nodes.size() + block.parts.size());
        nodes.insert(nodes.end(), block.nodes.begin(), block.nodes.end());
        for (subgraph& part : block.parts)
            gather(part, nodes);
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

    void link(const node_set& tails, const node_set& heads)
    {
        if (tails.size() > 1 && heads.size() > 1)
            imply(std::uint64_t(tails.size()) * heads.size());
        for (const vertex_id u : tails)
            for (const vertex_id v : heads)
                m_edges.add({u, v});
    }

    dot_tokens m_tokens;
    attributed_graph m_graph;
    dot_edges m_edges;
    std::map<std::string, subgraph*> m_latest_parts; // of each name
    std::size_t m_named_parts = 0;
    std::uint64_t m_implied = 0;
};

} // namespace

bool starts_like_dot(std::string_view start)
{
    start = skip_comments(start);
    std::string word = take_letters(start);
    if (word == "strict")
        word = take_letters(start);
    if (word != "graph" && word != "digraph")
        return false;
    // networkx ends the rows of an edge list with braces.
    const std::string_view line = take_line(start);
    return (contains(line, "{") && !contains(line, "{'")
               && !ends_with(line, " {}"))
        || starts_with(skip_space(start), "{");
}

void read_dot(text_input& in, network_builder& out)
{
    dot_reader(in, out).read();
}

} // namespace core_periphery::io::detail
