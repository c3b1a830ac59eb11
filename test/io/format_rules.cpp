// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The finer rules of the formats that are not tables.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(format_rules)

using namespace reading;

BOOST_AUTO_TEST_CASE(a_pajek_project_may_start_with_anything)
{
    const std::string network = "*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n";
    for (const char* start : {"*Partition p\n*Vertices 2\n1\n1\n*Network n\n",
             "% c\n*vector v\n*vertices 2\n0.5\n1\n",
             "*Cluster c\n1\n*Network n\n", "A title, of 2 lines\n1 2\n\n",
             "*Date 1999\n*Author me\n", "*Network n\n*Date \"x\"\n"})
        BOOST_TEST(outcome(start + network + "*Vector v\n*Vertices 2\n3\n4\n")
            == "a,b | a-b");
    BOOST_TEST(outcome("*Vertices 2\n*Arcs:1 \"x\"\n1 2\n*Links\n1: 2 1\n")
        == "1,2 | x: 1>2 2>1");
    BOOST_TEST(
        has(outcome("*Partition p\n*Vertices 2\n1\n1\n"), "only partitions"));
    BOOST_TEST(has(
        outcome(network + "*Date 1\n2 1\n"), "in:7: expected a Pajek section"));
    BOOST_TEST(has(outcome(network + "*Triangles\n1 2 1\n"),
        "in:6: expected a Pajek section"));
}

BOOST_AUTO_TEST_CASE(a_pajek_project_of_several_networks)
{
    const std::string text
        = "*Network \"old one\"\n*Vertices 2\n*Arcs :1 \"r\"\n1 2\n*Partition "
          "p\n*Vertices 2\n1\n2\n"
          "*Network new\n*Vertices 3\n*Edges\n2 3\n*Vertices 1\n*Edges\n";
    BOOST_TEST(has(outcome(text),
        "3 networks; choose with --network and a name or number: 1 \"old "
        "one\", 2 \"new\", 3 (unnamed)"));
    const auto chosen = [&](const char* name)
    { return outcome(text, with(&io::read_options::network_name, name)); };
    BOOST_TEST(chosen("old one") == "1,2 | r: 1>2");
    BOOST_TEST(chosen("2") == "1,2,3 | 2-3");
    BOOST_TEST(chosen("3") == "1 |");
    BOOST_TEST(has(chosen("4"), "does not pick"));
}

// The answers are those of Graphviz.
BOOST_AUTO_TEST_CASE(dot_subgraphs_and_strict_graphs)
{
    for (const auto& [text, graph] :
        {std::pair(
             "graph { subgraph s {a} subgraph t { c -- subgraph s {d} } }",
             "a,c,d | c-d=1"),
            {"graph { subgraph s { {a} } c -- subgraph s {d} }",
                "a,c,d | c-a=1 c-d=1"},
            {"graph { subgraph s { edge [weight=5] } edge [weight=2] subgraph "
             "s { a -- b } b -- c }",
                "a,b,c | a-b=5 b-c=2"},
            {"graph { subgraph s {} edge [weight=2] subgraph s { a -- b } }",
                "a,b | a-b=2"},
            {"strict graph { b -- c; a -- b [weight=5]; b -- a [weight=3]; a "
             "-- b }",
                "b,c,a | b-c=1 a-b=3"},
            {"strict graph { a -- b [weight=5]; edge [weight=2]; a -- b }",
                "a,b | a-b=5"},
            {"strict digraph { a -> b [weight=5]; b -> a }",
                "a,b | a>b=5 b>a=1"}})
        BOOST_TEST(outcome(text, weights()) == graph);
    BOOST_TEST(
        has(outcome("strict graph {\na -- b [weight=x]\n;\n\n}", weights()),
            "in:2: the weight \"x\""));
}

BOOST_AUTO_TEST_CASE(old_dot_names_a_subgraph_without_braces)
{
    BOOST_TEST(outcome("graph { { subgraph s {a b} } {x} c -- subgraph s; }")
        == "a,b,x,c | c-a c-b");
}

BOOST_AUTO_TEST_CASE(dl_labels)
{
    const std::string lists = " format=edgelist1 labels embedded data:\nAsh "
                              "elm\nash Elm\nash fir\n";
    BOOST_TEST(
        outcome("dl n=3" + lists) == "Ash,elm,fir | Ash>elm Ash>elm Ash>fir");
    BOOST_TEST(outcome("dl n=5" + lists)
        == "Ash,elm,ash,Elm,fir | Ash>elm ash>Elm ash>fir");
    BOOST_TEST(
        has(outcome("dl n=2" + lists), "in:4: \"fir\" is one vertex more"));
    BOOST_TEST(
        outcome(
            "dl n=3 labels embedded data:\na A b\nB 0 1 0\na 0 0 0\nA 0 0 1\n")
        == "a,A,b | A-b");
    BOOST_TEST(
        outcome("dl n=2\nlabels:\na=b\ndata:\n0 1 1 0\n") == "a,b | a-b");
    BOOST_TEST(outcome("dl n=2\nlabels:\nx=1 x=2\ndata:\n0 1 1 0\n")
        == "x=1,x=2 | x=1-x=2");
    BOOST_TEST(
        outcome("dl n=2\nlabels:\nx x\ndata:\n0 1 1 0\n") == "x,x | x-x");
    BOOST_TEST(
        outcome(
            "dl n=2\nrow labels:\na b\ncolumn labels:\nb a\ndata:\n1 0\n0 1\n")
        == "a,b | a-b");
}

BOOST_AUTO_TEST_CASE(dl_of_two_modes)
{
    for (const char* text : {"dl nr=2 nc=2\nrow labels:\na,b\ncolumn "
                             "labels:\nx,y\ndata:\n1 1\n1 0\n",
             "dl nr=2, nc=2 labels embedded\ndata:\nx y\na 1 1\nb 1 0\n",
             "dl nr=2 nc=2 format=edgelist2 labels embedded\ndata:\na x\na "
             "y\nb x\n",
             "dl nr=2 nc=2 format=nodelist2 row labels embedded\ncolumn "
             "labels:\nx y\ndata:\na 1 2\nb 1\n"})
        BOOST_TEST(outcome(text) == "a,b,x,y | a-x a-y b-x");
    BOOST_TEST(outcome("dl nr=1 nc=2\ndata:\n0 3\n", weights())
        == "left:1,right:1,right:2 | left:1-right:2=3");
    BOOST_TEST(has(notes(read("dl nr=2 nc=2\ndata:\n0 1\n2 0\n")),
        "warning: NR equals NC"));
    BOOST_TEST(has(outcome("dl nr=1 nc=2 format=el2\ndata:\n2 1\n"),
        "in:3: vertex \"2\" is out of range"));
    BOOST_TEST(
        has(outcome("dl nr=2 nc=3\ndata:\n1 1 1\n"), "2 rows and 3 columns"));
    BOOST_TEST(has(outcome("dl nr=2 nc=3 format=uh\ndata:\n"), "no halves"));
}

BOOST_AUTO_TEST_CASE(gml_ids_are_numbers)
{
    BOOST_TEST(outcome("graph [ edge [ source +1 target 02 ] node [ id 2 ] "
                       "node [ id 1 ] edge [ source 2.0 target 1 ] ]")
        == "2,1 | 1-2 2-1");
    BOOST_TEST(outcome("graph [ node [ id 7 ] node [ id 007 ] edge [ source "
                       "007 target 7 ] ]")
        == "7,007 | 007-7");
    BOOST_TEST(has(outcome("graph [ node [ id 7 ] node [ id 007 ] edge [ "
                           "source 07 target 7 ] ]"),
        "not declared"));
}

BOOST_AUTO_TEST_CASE(xml_namespaces_and_entities)
{
    BOOST_TEST(
        outcome("<g:graphml xmlns:g='u' xmlns:h='u' "
                "xmlns:x='v'><g:graph><h:node id='a'/><node id='b'/>"
                "<x:node id='y'><g:node id='z'/></x:node><node xmlns='v' "
                "id='w'/><x:edge/><edge source='a' target='b'/>"
                "</g:graph></g:graphml>")
        == "a,b | a-b");
    const std::string start
        = "<!DOCTYPE graphml SYSTEM 'g.dtd'>\n<graphml><graph>\n";
    BOOST_TEST(
        outcome(start + "<node id='&amp;&#65;'/></graph></graphml>") == "&A |");
    BOOST_TEST(has(outcome(start + "<node id='M&uuml;'/></graph></graphml>"),
        "in:3: the entity \"uuml\""));
}

BOOST_AUTO_TEST_CASE(the_weight_of_the_exact_name_wins)
{
    const std::string other
        = "<graphml><key id='W' attr.name='Weight'><default>9</default></key>";
    const std::string graph = "<graph><node id='a'/><edge source='a' "
                              "target='a'><data key='w'>2</data>"
                              "<data key='W'>3</data></edge><edge source='a' "
                              "target='a'/></graph></graphml>";
    BOOST_TEST(
        outcome(other + "<key id='w' attr.name='weight'/>" + graph, weights())
        == "a | a-a=2 a-a=1");
    BOOST_TEST(outcome(other + graph, weights()) == "a | a-a=3 a-a=9");
}

BOOST_AUTO_TEST_CASE(a_dynamic_gexf_edge_is_there_if_it_ever_is)
{
    const auto over_time = [](std::initializer_list<const char*> values)
    {
        std::string text
            = "<gexf><graph><node id='a'/><edge source='a' target='a'>";
        for (const char* value : values)
            text.append("<attvalue for='weight' start='1' value='")
                .append(value)
                .append("'/>");
        return outcome(text + "</edge></graph></gexf>", weights());
    };
    BOOST_TEST(over_time({"2", "5", "3", "0"}) == "a | a-a=5");
    BOOST_TEST(over_time({"0", "-1", "0"}) == "a | a-a=-1");
    BOOST_TEST(over_time({"0", "0"}) == "a |");
}

BOOST_AUTO_TEST_CASE(matrix_market)
{
    const std::string banner
        = "%%MatrixMarket matrix coordinate real general\n";
    BOOST_TEST(outcome(banner
                       + "% MatrixMarket, from a pattern array\n2 2 2\n1 2 "
                         "2.5D+01\n2 1 0d0\n",
                   weights())
        == "1,2 | 1>2=25");
    BOOST_TEST(
        outcome(banner + "% 3 3 2\n1 2 4\n2 3 5\n") == "1,2,3 | 1>2 2>3");
    BOOST_TEST(
        outcome("%%MatrixMarket\xC2\xA0matrix coordinate\n3 3 1\n2 1 1\n")
        == "1,2,3 | 2-1");
    BOOST_TEST(outcome(banner + "% 9 9 9\n2 2 1\n1 2 4\n") == "1,2 | 1>2");
    BOOST_TEST(has(outcome(banner + "% 3 3 3\n1 2 4\n"), "cut short"));
    for (const std::string& text : {banner + "1 2 1\n1 2 1\n",
             std::string(
                 "%%MatrixMarket matrix array real general\n1 2\n0\n1D0\n")})
    {
        BOOST_TEST(outcome(text) == "left:1,right:1,right:2 | left:1-right:2");
        BOOST_TEST(has(notes(read(text)), "warning: the matrix is not square"));
    }
}

BOOST_AUTO_TEST_CASE(multinet)
{
    BOOST_TEST(
        outcome("#ACTORS\n#solo\n# a remark\n#EDGES\n#tag,b,l\n# a, b, c\n")
        == "#solo,#tag,b | l: #tag-b");
    BOOST_TEST(outcome("#TYPE "
                       "multilayer\n#LAYERS\np,p,DIRECTED\np,q,DIRECTED\nq,q,"
                       "UNDIRECTED\n#EDGE ATTRIBUTES\n"
                       "p,q,size,NUMERIC\np,p,weight,NUMERIC\n#EDGES\na,p,b,p,"
                       "2\na,q,b,q\na,p,a,q,7\n",
                   weights())
        == "a,b | p: a>b=2 | q: a-b=1");
}

BOOST_AUTO_TEST_CASE(iconv_gives_up_the_last_letter)
{
    BOOST_TEST(outcome("a b\nb ca", with(&io::read_options::encoding, "cp1258"))
        == "a,b,ca | a-b b-ca");
}

BOOST_AUTO_TEST_SUITE_END()
