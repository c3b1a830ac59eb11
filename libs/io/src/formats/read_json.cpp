// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/read_json.hpp"

#include "cells/json_lists.hpp"
#include "formats/json_node_link.hpp"
#include "formats/readers.hpp"
#include "text/first_words.hpp"

namespace core_periphery::io::detail
{

namespace
{

// The text passes only once, so its lists are kept until an edge shows that it
// is a graph.
struct graph_or_lists : json_handler
{
    graph_or_lists(text_input& in, network_builder& out) : graph(in, out) { }

    void open(const std::string& key, bool is_array) override
    {
        graph.open(key, is_array);
        if (lists)
            lists->open(key, is_array);
    }

    void value(const std::string& key, const std::string& text,
        bool is_number) override
    {
        graph.value(key, text, is_number);
        if (lists)
            lists->value(key, text, is_number);
    }

    void close() override
    {
        graph.close();
        if (graph.has_seen_an_edge())
            lists.reset();
        else
            lists->close();
    }

    json_node_link graph;
    std::optional<json_lists> lists = json_lists();
};

} // namespace

bool starts_like_json(std::string_view start)
{
    start = skip_space(start);
    return start.substr(0, 1).find_first_of("{[") == 0
        && skip_space(start.substr(1)).substr(0, 1).find_first_of("\"{[") == 0;
}

std::optional<std::vector<named_table>> read_json_graph_or_lists(
    text_input& in, network_builder& out)
{
    graph_or_lists both(in, out);
    parse_json(in, both);
    if (both.lists && !both.graph.lists_no_edges())
        return both.lists->tables();
    both.graph.finish();
    return std::nullopt;
}

std::vector<named_table> read_json_lists(text_input& in)
{
    json_lists lists;
    parse_json(in, lists);
    return lists.tables();
}

void read_json(text_input& in, network_builder& out)
{
    if (read_json_graph_or_lists(in, out))
        fail_at(0, no_json_edges);
}

} // namespace core_periphery::io::detail
