// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// JSON that is a table, and the rules by which JSON is a graph.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(json_records)

using namespace reading;

namespace
{

// What the file says of direction.
std::string direction(const std::string& text, const std::string& name = "in")
{
    const io::layer only = read(text, {}, name).layers.at(0);
    return std::string(only.directed ? "arcs" : "")
        + (only.undirected ? "lines" : "");
}

} // namespace

BOOST_AUTO_TEST_CASE(records_are_rows)
{
    for (const char* text :
        {R"([{"u": "a,", "v": "b", "weight": 2}, {"weight": 3, "v": "c", "u": "b"}])",
            R"({"n": 2, "tags": ["x"], "data": [{"id": 1, "src": "a,", "dst": "b", "weight": 2},
                {"id": 2, "src": "b", "dst": "c", "weight": 3, "more": null}]})",
            R"({"u": "a,", "v": "b", "weight": 2}

               {"u": "b", "v": "c", "weight": 3})",
            R"([["a,", "b", 2], ["b", "c", 3]])",
            R"({"columns": ["weight", "to", "from"], "index": [0, 1], "data": [[2, "b", "a,"], [3, "c", "b"]]})"})
        BOOST_TEST(outcome(text, weights()) == "a,,b,c | a,-b=2 b-c=3", text);
    BOOST_TEST(
        outcome("[[0, 1, 1], [1, 0, 0], [1, 0, 0]]") == "1,2,3 | 1-2 1-3");
    BOOST_TEST(
        outcome(
            R"({"nodes": [{"id": 1, "name": "a"}, {"id": 2, "name": "b"}, {"id": 3, "name": "c"}],
        "links": [{"src": 1, "dst": 2}]})")
        == "a,b,c | a-b");
}

BOOST_AUTO_TEST_CASE(the_options_of_tables_apply)
{
    const std::string text
        = R"([{"source": 1, "target": 2, "by": {"id": 1}, "t": 9}])";
    BOOST_TEST(outcome(text,
                   with(&io::read_options::source_column, "t",
                       with(&io::read_options::target_column, "by.id")))
        == "9,1 | 9-1");
    BOOST_TEST(outcome(text, as(io::file_format::two_mode_edges))
        == "left:1,right:2 | left:1-right:2");
    BOOST_TEST(
        read(text, with(&io::read_options::time_column, "t")).layers[0].times
        == std::vector<double>{9});
    // Labels may start with brackets.
    BOOST_TEST(outcome("[[a]] [[b]]\n", as(io::file_format::edge_list))
        == "[[a]],[[b]] | [[a]]-[[b]]");

    const std::string two
        = R"({"x": [{"u": 1, "v": 2}], "y": [{"u": 3, "v": 4}]})";
    BOOST_TEST(has(outcome(two), "holds 2 lists; choose with --network"));
    BOOST_TEST(outcome(two, with(&io::read_options::network_name, "y"))
        == "3,4 | 3-4");
    // A tree is no table.
    BOOST_TEST(
        has(outcome(R"([{"a": 1, "b": 2, "children": [{"a": 3, "b": 4}]}])"),
            "no list of records"));
}

BOOST_AUTO_TEST_CASE(attributes_of_the_graph_may_have_any_name)
{
    const std::string lists
        = R"("nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b"}])";
    for (const std::string attributes :
        {R"("links": ["x"])", R"("edges": [["x", "y"]], "nodes": ["x", "y"])",
            R"("links": [{"source": "a book"}])",
            R"("elements": ["H"], "directed": true)", R"("items": [[1]])"})
    {
        const std::string graph = "\"graph\": {" + attributes + "}";
        for (const auto& [first, second] :
            {std::pair(graph, lists), {lists, graph}})
        {
            std::string text = "{\"directed\": false, ";
            text.append(first).append(", ").append(second).append("}");
            BOOST_TEST(outcome(text) == "a,b | a-b", text);
        }
    }
}

BOOST_AUTO_TEST_CASE(cytoscape)
{
    BOOST_TEST(
        outcome(
            R"([{"group": "nodes", "data": {"id": "a", "source": "db", "target": "yes"}},
        {"group": "nodes", "data": {"id": "b"}}, {"group": "edges", "data": {"source": "a", "target": "b"}}])")
        == "a,b | a-b");
    BOOST_TEST(
        outcome(
            R"x({"elements": {"nodes": [{"data": {"id": "('a', 1)", "value": ["a", 1]}}, {"data": {"id": "b", "value": "b"}}],
        "edges": [{"data": {"source": ["a", 1], "target": "b"}}]}})x")
        == "('a', 1),b | ('a', 1)-b");
}

BOOST_AUTO_TEST_CASE(direction_is_what_the_file_says)
{
    const auto graph = [](const std::string& whole, const std::string& own = "")
    {
        return R"({"edges": [{"source": 1, "target": 2}, {)" + own
            + R"("source": 2, "target": 3}])" + whole + "}";
    };
    BOOST_TEST(direction(graph("")) == "");
    BOOST_TEST(direction(graph(R"(, "directed": false)")) == "lines");
    BOOST_TEST(
        direction(graph(R"(, "directed": true)", R"("directed": false, )"))
        == "arcs");
    BOOST_TEST(
        direction(graph(R"(, "options": {"type": "directed"})")) == "arcs");
    BOOST_TEST(
        direction(graph(R"(, "options": {"type": "undirected"})")) == "lines");
    BOOST_TEST(direction(graph(R"(, "options": {"type": "mixed"})",
                   R"("undirected": true, )"))
        == "arcslines");
    BOOST_TEST(
        direction(R"({"graph": )"
            + graph(R"(, "directed": true)", R"("directed": false, )") + "}")
        == "arcslines");
    BOOST_TEST(direction("1\n2\n#\n1 2\n", "a.tgf") == "");
    BOOST_TEST(direction("edgedef>node1,node2\na,b\n") == "");
    BOOST_TEST(direction("edgedef>node1,node2,directed\na,b,\n") == "lines");
}

BOOST_AUTO_TEST_SUITE_END()
