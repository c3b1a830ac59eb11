// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// JSON, XGMML, GDF, TGF and LGL.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(node_lists)

using namespace reading;

BOOST_AUTO_TEST_CASE(json_of_networkx)
{
    const std::string text = R"({"directed": true, "graph": {"nodes": 3},
        "links": [{"source": "b", "target": "a", "weight": 2.5, "kind": "x", "size": NaN},
                  {"source": "a", "target": 7, "kind": "y", "low": -Infinity}],
        "nodes": [{"id": "a", "say": "NaN \" I"}, {"id": "b", "label": "Zo\u00eb"}, {"id": 7}, {"id": "d"}]})";
    BOOST_TEST(outcome(text, weights()) == "a,Zoë,7,d | Zoë>a=2.5 a>7=1");
    BOOST_TEST(outcome(text, with(&io::read_options::layer_column, "kind"))
        == "a,Zoë,7,d | x: Zoë>a | y: a>7");
    BOOST_TEST(notes(read(text)) == "");
    BOOST_TEST(outcome(R"({"nodes": [{"id": [0, 1]}, {"id": [1, [2]]}],
        "edges": [{"source": [0, 1], "target": [1, [2]]}]})")
        == "(0, 1),(1, (2)) | (0, 1)-(1, (2))");
}

BOOST_AUTO_TEST_CASE(json_ends_are_ids_names_or_positions)
{
    const auto with_nodes
        = [](const std::string& nodes,
              const std::string& ends = R"("source": 0, "target": 1)")
    { return R"({"nodes": [)" + nodes + R"(], "links": [{)" + ends + "}]}"; };
    const std::string named = R"({"name": "a"}, {"name": "b"}, {"name": "c"})";
    BOOST_TEST(outcome(with_nodes(named)) == "a,b,c | a-b");
    BOOST_TEST(notes(read(with_nodes(named))) == "");
    BOOST_TEST(outcome(with_nodes(named, R"("source": "c", "target": "a")"))
        == "a,b,c | c-a");
    BOOST_TEST(outcome(with_nodes(
                   named, R"("source": {"index": 2}, "target": {"index": 1})"))
        == "a,b,c | c-b");
    BOOST_TEST(outcome(with_nodes(R"({"id": 2}, {"id": 1.0}, {"id": 0})"))
        == "2,1,0 | 0-1");
    BOOST_TEST(
        outcome(with_nodes(R"({"id": "a"}, {"id": "b"})")) == "a,b | a-b");
    const io::network twice = read(with_nodes(
        R"({"id": 0, "name": "a"}, {"id": 1}, {"id": 0, "name": "a"})"));
    BOOST_TEST(spelled(twice) == "a,1 | a-1");
    BOOST_TEST(has(notes(twice), "warning: took 1 node with the id and name"));
    for (const char* nodes :
        {R"({"id": 1}, {"id": 2})", R"({"id": "1"}, {"id": "2"}, {"id": "0"})"})
    {
        BOOST_TEST(has(outcome(with_nodes(nodes)), "| 1-2"));
        BOOST_TEST(has(notes(read(with_nodes(nodes))),
            "warning: took each edge's source and target for positions"));
    }
    BOOST_TEST(
        has(outcome(with_nodes(named, R"("source": "a", "target": "z")")),
            "\"z\", which is not declared"));
    BOOST_TEST(has(outcome(with_nodes(named, R"("source": 0, "target": 3)")),
        "\"3\", which is not declared"));
}

BOOST_AUTO_TEST_CASE(json_of_other_programs)
{
    for (const char* text :
        {R"({"data": {}, "elements": {"nodes": [{"data": {"id": "1", "name": "a"}, "position": {"x": 1}},
             {"data": {"id": "2", "name": "b"}}], "edges": [{"data": {"id": "3", "source": "1", "target": "2", "weight": 3}}]}})",
            R"([{"data": {"id": "a"}}, {"data": {"id": "e", "source": "a", "target": "b", "weight": 3}}, {"data": {"id": "b"}}])",
            R"({"network": {"items": [{"id": 5, "label": "a", "weights": {"Links": 1}}, {"id": 9, "label": "b"}],
                "links": [{"source_id": 5, "target_id": 9, "strength": 3}], "clusters": [{"cluster": 1}]}})",
            R"({"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b",
                "metadata": {"source": "a book", "weight": 3}}]}})",
            R"({"nodes": ["a", "b"], "edges": [["a", "b", 3]]})",
            R"([{"from": "a", "to": "b", "value": 3}])"})
        BOOST_TEST(outcome(text, weights()) == "a,b | a-b=3");
}

BOOST_AUTO_TEST_CASE(json_that_is_refused)
{
    for (const auto& [text, error] :
        {std::pair("{\"links\": [\n{\"source\": 1}]}",
             "in:2: this edge has no target"),
            {"{\"nodes\": [{\"id\": 1},\n{\"id\": 1, \"name\": \"b\"}], "
             "\"links\": [[1, 1]]}",
                "in:2: two nodes have the id"},
            {"{\"links\": [\n", "the file is cut short"},
            {"{\"links\":\n[,]}", "in:2: the JSON is malformed"},
            {"{\"links\":\n[]} {\"links\": []}", "in:2: the JSON is malformed"},
            {R"({"nodes": [{"id": 1}], "adjacency": [[]]})",
                "no list of \"links\""},
            {R"([{"source": 1, "target": 2}, [1, 0]])", "found a list"},
            {R"([{"source": 1, "target": 2}, {"name": "a"}])",
                "neither a node's id"},
            {R"({"graphs": [{"edges": [[1, 2]]}, {"edges": [[3, 4]]}]})",
                "a second list of edges"}})
        BOOST_TEST(has(outcome(text), error));
}

BOOST_AUTO_TEST_CASE(xgmml)
{
    const std::string text = R"(<?xml version="1.0"?><!-- <graphml> -->
        <graph directed="1" xmlns="http://www.cs.rpi.edu/XGMML"><att name="weight" value="9"/>
        <node id="-1" label="a"/>
        <node id="-2"><att><graph><node xlink:href="#-1"/><node id="3" label="c"/><edge xlink:href="#5"/></graph></att></node>
        <edge id="5" source="-1" target="3"><att name="weight" value="2"/><att name="l"><att name="weight" value="0"/></att></edge>
        <edge source="-2" target="3" weight="4"/></graph>)";
    BOOST_TEST(outcome(text, weights()) == "a,-2,c | a>c=2 -2>c=4");
    BOOST_TEST(has(outcome("<graph><vertex id='a'/></graph>"), "not XGMML"));
    BOOST_TEST(has(
        outcome("<graph><node id='a'/>\n<edge source='a' target='b'/></graph>"),
        "in:2: an edge names"));
}

BOOST_AUTO_TEST_CASE(gdf)
{
    const std::string text
        = "nodedef>name VARCHAR,age INT,label VARCHAR(32)\n"
          "a,1,'Lee, O'Neil'\nb,2,\"say \"\"x\"\"\"\nc,3,'t Hooft\nd\n"
          "edgedef> node1,node2,weight DOUBLE default 5,directed "
          "BOOLEAN\na,b,2,true\n\n'c', a,,false\n";
    BOOST_TEST(outcome(text, weights())
        == "Lee, O'Neil,say \"x\",'t Hooft,d | Lee, O'Neil>say \"x\"=2 't "
           "Hooft>Lee, O'Neil=5");
    BOOST_TEST(
        outcome("nodedef>name\nedgedef>node1,node2\na,b\n") == "a,b | a-b");
    BOOST_TEST(has(outcome("nodedef>name\na\n"), "cut short"));
    BOOST_TEST(has(outcome("nodedef>name\na\nedgedef>node1,node2\na\n"),
        "in:4: this edge has no node2"));
    BOOST_TEST(has(outcome("nodedef>name\na\nedgedef>node1,node2\na,b\n"),
        "in:4: an edge names"));
}

BOOST_AUTO_TEST_CASE(a_quoted_cell_of_gdf_may_hold_line_breaks)
{
    const auto labelled = [](const std::string& rows)
    {
        return outcome(
            "nodedef>name,label,x\n" + rows + "edgedef>node1,node2\na,b\n");
    };
    BOOST_TEST(labelled("a,\"1,\n\n\"\"2\",'3\n4'\nb,B\n")
        == "1,\n\n\"2,B | 1,\n\n\"2-B");
    BOOST_TEST(labelled("a,'t Hooft\nb,'B'\n") == "'t Hooft,B | 't Hooft-B");
    BOOST_TEST(has(labelled("a,'1\n2'\n,\n"), "in:4: this node has no name"));
}

BOOST_AUTO_TEST_CASE(attributes_may_be_declared_below_the_edges)
{
    const std::string gexf
        = R"(<gexf><graph><edges><edge source="a" target="b"/>
        <edge source="b" target="c"><attvalues><attvalue for="0" value="2"/></attvalues></edge></edges>
        <attributes class="edge"><attribute id="0" title="w"><default>7</default></attribute></attributes></graph></gexf>)";
    const auto options = with(&io::read_options::weight_column, "w", weights());
    BOOST_TEST(outcome(gexf, options) == "a,b,c | a-b=7 b-c=2");
    BOOST_TEST(has(outcome(gexf, with(&io::read_options::layer_column, "k")),
        "in:1: this edge has no attribute"));
    BOOST_TEST(
        outcome(
            R"(<graphml><graph><edge source="a" target="b"><data key="d">2</data></edge></graph>
        <key id="d" for="edge" attr.name="w"/></graphml>)",
            options)
        == "a,b | a-b=2");
}

BOOST_AUTO_TEST_CASE(labels_of_sif_may_start_like_comments)
{
    const std::string text = "# a title\n#1 pp b\nb pp c\n%x pp c\n";
    const io::network net = read(text, {}, "a.sif");
    BOOST_TEST(spelled(net) == "#1,b,c,%x | #1-b b-c %x-c");
    BOOST_TEST(
        has(notes(net), "warning: took 2 lines starting with # or % for rows"));
    BOOST_TEST(outcome(text, with(&io::read_options::comments, true), "a.sif")
        == "b,c | b-c");
    const std::string unsure = "#b pp d\nb pp c\n#tag\n";
    BOOST_TEST(has(notes(read(unsure, {}, "a.sif")),
        "took 2 lines starting with # or % for comments"));
    BOOST_TEST(
        outcome(unsure, with(&io::read_options::comments, false), "a.sif")
        == "#b,d,b,c,#tag | #b-d b-c");
}

BOOST_AUTO_TEST_CASE(tgf)
{
    const std::string text = "1 first one\n2\n3 c\n#\n1 2 4\n2 1 0\n";
    BOOST_TEST(outcome(text) == "first one,2,c | first one-2 2-first one");
    BOOST_TEST(outcome(text, weights()) == "first one,2,c | first one-2=4");
    BOOST_TEST(
        has(outcome("1 a\n#\n1 2\n", {}, "g.tgf"), "g.tgf:3: an edge names"));
    BOOST_TEST(has(outcome("1 a\n2 b\n", {}, "g.tgf"), "no line of #"));
    // These are edges round an empty comment.
    BOOST_TEST(outcome("1 2\n2 3\n#\n2 1\n") == "1,2,3 | 1-2 2-3 2-1");
    BOOST_TEST(outcome("1 2\n3 4\n#\n1 4\n") == "1,2,3,4 | 1-2 3-4 1-4");
}

BOOST_AUTO_TEST_CASE(lgl)
{
    BOOST_TEST(outcome("# a\nb 0.5\nc\n# b\nc\n# d\n", weights())
        == "a,b,c,d | a-b=0.5 a-c=1 b-c=1");
    const std::string either = "# 1\n2 5\n3 5\n# 2\n3 7\n";
    BOOST_TEST(outcome(either, {}, "g.lgl") == "1,2,3 | 1-2 1-3 2-3");
    const io::network unnamed = read(either);
    BOOST_TEST(spelled(unnamed) == "2,5,3,7 | 2-5 3-5 3-7");
    BOOST_TEST_REQUIRE(unnamed.alternatives.size() == 1U);
    BOOST_TEST(unnamed.alternatives[0].options.at(1) == "lgl");
    // These are edges under comments.
    BOOST_TEST(outcome("# one\na,b\n# two\nb,c\n") == "a,b,c | a-b b-c");
    BOOST_TEST(notes(read("# one\n1 2\n# two\n2 3\n")) == "");
    BOOST_TEST(has(outcome("a b\n", {}, "g.lgl"), "g.lgl:1: expected #"));
    BOOST_TEST(has(outcome("# a\nb c\n", {}, "g.lgl"), "g.lgl:2: the weight"));
}

BOOST_AUTO_TEST_SUITE_END()
