// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// GML, GraphML, GEXF, DOT, SIF and multinet.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(graph_languages)

using namespace reading;

namespace
{

io::read_options layered_by(const char* attribute)
{
    return with(&io::read_options::layer_column, attribute);
}

std::string in_graphml(const std::string& graph, const std::string& keys = "")
{
    return "<?xml version='1.0'?>\n<graphml>" + keys
        + "<graph edgedefault='undirected'>\n" + graph + "</graph></graphml>\n";
}

} // namespace

BOOST_AUTO_TEST_CASE(gml)
{
    const std::string text = "Creator \"x\" # y\ngraph [ edge [ source 9 "
                             "target 4 value 2 kind \"k\" ]\n"
                             "node [ id 4 graphics [ id 1 label \"no\" ] ] "
                             "node [ id 9 label \"Zo&#233; &amp; &Ouml;\" ]\n"
                             "node [ id 5 label \"4\" ] edge [ source 4 target "
                             "9 weight 3 kind \"l\" ] ]";
    BOOST_TEST(
        outcome(text, weights()) == "4,Zoé & Ö,4 | Zoé & Ö-4=2 4-Zoé & Ö=3");
    BOOST_TEST(outcome(text, layered_by("kind"))
        == "4,Zoé & Ö,4 | k: Zoé & Ö-4 | l: 4-Zoé & Ö");
    BOOST_TEST(has(notes(read(text)), "share a label"));
    BOOST_TEST(has(outcome(text, layered_by("sort")),
        "in:2: this edge has no attribute \"sort\""));
    BOOST_TEST(has(outcome(text, with(&io::read_options::weight_column, "w")),
        "no edge has the attribute \"w\""));
    BOOST_TEST(
        outcome("graph [ node [ id 1 ] edge [ source 1 target 1 ] directed 1 ]")
        == "1 | 1>1");

    BOOST_TEST(outcome("graph [ node [ id 1 ]\nedge [ source 1 target 2 ]\n]")
        == "in:2: an edge names the node \"2\", which is not declared");
    BOOST_TEST(outcome("graph [ node [ id 1 ]\nnode [ id 1 ] ]")
        == "in:2: two nodes have the id \"1\"");
    BOOST_TEST(has(
        outcome("graph [\nnode [ id 1 ]\n"), "in:2: the file is cut short"));
    BOOST_TEST(has(outcome("graph [\nnode [ label \"a ]\n]\n"),
        "in:2: a string starts here"));
    BOOST_TEST(has(outcome("graph [ ] graph [ ]"), "a second graph"));
}

BOOST_AUTO_TEST_CASE(graphml)
{
    const std::string keys = "<key id='n' for='node' attr.name='name'/><key "
                             "id='k' for='edge' attr.name='kind'/>"
                             "<key id='w' for='edge' "
                             "attr.name='weight'><default>7</default></key>";
    const std::string text
        = in_graphml("<edge source='b' target='a'><data key='k'>x</data></edge>"
                     "<node id='a'><data key='n'>A &lt; B</data></node>"
                     "<node id='b'><graph><node id='c'><data "
                     "key='g'><y:Shape><y:NodeLabel>C<y:Model/></y:NodeLabel></"
                     "y:Shape></data></node></graph></node>"
                     "<edge source='b' target='c'><data key='w'> 2 "
                     "</data><data key='k'>y</data></edge>",
            keys);
    BOOST_TEST(outcome(text, weights()) == "A < B,b,C | b-A < B=7 b-C=2");
    BOOST_TEST(outcome("\n" + text, layered_by("kind"))
        == "A < B,b,C | x: b-A < B | y: b-C");
    BOOST_TEST(
        outcome(in_graphml(
            "<node id='a'/><edge source='a' target='a' directed='true'/>"))
        == "a | a>a");
    BOOST_TEST(
        outcome(
            "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node "
            "id='\xB3'/></graph></graphml>")
        == "ł |");

    BOOST_TEST(outcome(in_graphml("<node/>")) == "in:3: this <node> has no id");
    BOOST_TEST(has(
        outcome(in_graphml("<node id='a'>")), "in:3: the XML is malformed"));
    BOOST_TEST(has(outcome("<graphml><graph>\n<node id='a'/>"),
        "the file is cut short: <graph> is not closed"));
    BOOST_TEST(has(outcome(in_graphml("<hyperedge/>")), "in:3: a hyperedge"));
}

BOOST_AUTO_TEST_CASE(xml_entities_are_neither_expanded_nor_fetched)
{
    const std::string rest = "<graphml><graph><node id='a'><data "
                             "key='label'>&e;</data></node></graph></graphml>";
    BOOST_TEST(has(outcome("<!DOCTYPE graphml [<!ENTITY e 'x'>]>" + rest),
        "not expanded"));
    const scratch_folder folder;
    const std::string definitions = folder.write("own.dtd", "<!ENTITY e 'x'>");
    BOOST_TEST(
        has(outcome("<!DOCTYPE graphml SYSTEM '" + definitions + "'>" + rest),
            "not fetched"));
}

BOOST_AUTO_TEST_CASE(gexf)
{
    const std::string text
        = "<gexf><graph defaultedgetype='directed'>"
          "<attributes class='node'><attribute id='0' "
          "title='weight'/></attributes>"
          "<attributes class='edge'><attribute id='0' "
          "title='tie'><default>x</default></attribute></attributes>"
          "<nodes><node id='1' label='a'><attvalues><attvalue for='0' "
          "value='9'/></attvalues></node><node id='0'/><node id='2'/></nodes>"
          "<edges><edge source='0' target='1' weight='2.5'/>"
          "<edge source='1' target='0'><attvalues><attvalue for='0' "
          "value='y'/></attvalues></edge></edges></graph></gexf>";
    BOOST_TEST(outcome(text, weights()) == "a,0,2 | 0>a=2.5 a>0=1");
    BOOST_TEST(outcome(text, layered_by("tie")) == "a,0,2 | x: 0>a | y: a>0");
}

BOOST_AUTO_TEST_CASE(dot)
{
    BOOST_TEST(
        outcome("/* x */ graph { z -- b:p:n -- -1.5; lone; rankdir=LR // y\n}")
        == "z,b,-1.5,lone | z-b b--1.5");
    BOOST_TEST(outcome("digraph g\n{ a -> {b c} subgraph s { d } -> a }")
        == "a,b,c,d | a>b a>c d>a");
    BOOST_TEST(outcome("graph { 0 [label=\"x\\\"\" + \"y\"]; 1 "
                       "[label=<<b>z</b>>]; 0 -- 1 -- \"node\" }")
        == "x\"y,<b>z</b>,node | x\"y-<b>z</b> <b>z</b>-node");
    BOOST_TEST(outcome("strict graph { edge [weight=2] a -- b; b -- a; b -- c "
                       "[weight=3] }",
                   weights())
        == "a,b,c | a-b=2 b-c=3");
    BOOST_TEST(outcome("graph { a -- b [weight=0] }") == "a,b | a-b");
    BOOST_TEST(outcome("graph { a -- b [color=red]; b -- c [color=tan] }",
                   layered_by("color"))
        == "a,b,c | red: a-b | tan: b-c");
    BOOST_TEST(
        has(outcome("graph {\na -> b }"), "in:2: a graph joins nodes with --"));
    BOOST_TEST(
        has(outcome("graph {\na -- b\n"), "in:2: the file is cut short"));
}

BOOST_AUTO_TEST_CASE(sif)
{
    BOOST_TEST(outcome("a pp b c\nd\nb pd c\n") == "a,b,c,d | a-b a-c b-c");
    BOOST_TEST(
        outcome("a 1\tbinds to\tb 2\nc 3\n", layered_by("interaction"), "x.sif")
        == "a 1,b 2,c 3 | binds to: a 1-b 2");
    BOOST_TEST(has(outcome("a pp b\nc pp\n", {}, "x.sif"),
        "x.sif:2: the interaction \"pp\" has no target"));
}

BOOST_AUTO_TEST_CASE(multinet)
{
    BOOST_TEST(outcome("#LAYERS\ny,DIRECTED\nx,UNDIRECTED\n#EDGE "
                       "ATTRIBUTES\nx,weight,NUMERIC\n-- "
                       "c\n#ACTORS\nc,5\n#EDGES\na,b,x,2\nb, a, y\n",
                   weights())
        == "c,a,b | y: b>a=1 | x: a-b=2");
    BOOST_TEST(outcome("a,b,x\n", {}, "a.mpx") == "a,b | x: a-b");
    const std::string multilayer
        = "#TYPE\nmultilayer\n#EDGES\na,x,b,x\na,x,a,y\n";
    BOOST_TEST(outcome(multilayer) == "a,b | x: a-b");
    BOOST_TEST(has(notes(read(multilayer)),
        "warning: left out 1 edge between different layers"));
    BOOST_TEST(has(
        outcome("#ACTORS\na\n#EDGES\na,b\n"), "in:4: the layer is missing"));
}

BOOST_AUTO_TEST_CASE(content_beats_name_and_the_option_beats_both)
{
    BOOST_TEST(outcome("graph [ node [ id 1 ] ]", {}, "a.csv") == "1 |");
    BOOST_TEST(outcome("1 2\n", {}, "a.net") == "1,2 | 1-2");
    BOOST_TEST(outcome("*Vertices 2\n", as(io::file_format::edge_list), "a.net")
        == "*Vertices,2 | *Vertices-2");
    BOOST_TEST(has(outcome("*Vertices 2\n", layered_by("x")),
        "--layer-column does not apply"));
    for (const io::file_format format : io::all_formats())
        BOOST_TEST((io::format_from_name(io::format_name(format)) == format));
    BOOST_TEST(io::format_title(io::file_format::multinet) == "multinet");
    BOOST_TEST(!io::format_from_name("xlsx"));
}

BOOST_AUTO_TEST_SUITE_END()
