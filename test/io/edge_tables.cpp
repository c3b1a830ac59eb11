// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Edge lists, CSV and TSV as people save them.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(edge_tables)

using namespace reading;
using options = io::read_options;

BOOST_AUTO_TEST_CASE(ordinary_variation_changes_nothing)
{
    for (const char* text :
        {"1 2\n2 3\n", "1 2\n2 3", "1 2\r\n2 3\r\n", "1 2\r2 3\r",
            "1\t2\n2\t3\n", "1\t2\n2 3\n", "1\t\t2\n2\t3\t\n",
            "  1   2 \n\n\n 2 3\n", "1,2\n2,3\n", "1, 2\n2 , 3\n", "1;2\n2;3\n",
            "1|2|0\n2|3|-1\n", "1,2,\n,,\n2,3,\n", "\"1\",\"2\"\n\"2\",\"3\"\n",
            "# a, b\n% c\n1 2\n# d\n2 3 # e\n", "1 2 0,5\n2 3 1,5\n",
            "1 2 1\t99\n2 3 1\t98\n", "sep=:\n1:2\n2:3\n",
            "sep=;\nfrom;to\n1;2\n2;3\n", "Source,Target\n1,2\n2,3\n",
            "TARGET\tsource\n2\t1\n3\t2\n", "left right\n1 2\n2 3\n",
            "My network\n\nSource,Target\n1,2\n2,3\n",
            "My network,\nSource,Target\n1,2\n2,3\n",
            "Links, 2020\nSource,Target\n1,2\n2,3\n",
            "The links of a town\n1 2\n2 3\n",
            "Id,Target,Source\n7,2,1\n8,3,2\n", ",0,1\n0,1,2\n1,2,3\n",
            "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",2,3\n",
            "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n",
            "from,to\n1,2\nfrom,to\n2,3\n", "1 2 {}\n2 3 {'a': 1, 'b': 2}\n",
            "1,2,{'a': 1, 'b': 2}\n2,3,{}\n", "1 2\n\uFEFF2 3\n\x1A"})
        BOOST_TEST(outcome(text) == "1,2,3 | 1-2 2-3",
            text << " gave " << outcome(text));
}

BOOST_AUTO_TEST_CASE(labels_are_text)
{
    BOOST_TEST(outcome("7 007\n0 7\n") == "7,007,0 | 7-007 0-7");
    BOOST_TEST(outcome("18446744073709551615 5000000000\n5000000000 "
                       "18446744073709551616\n")
        == "18446744073709551615,5000000000,18446744073709551616 | "
           "18446744073709551615-5000000000 5000000000-18446744073709551616");
    BOOST_TEST(outcome("Ann Lee,Zoé\nZoé,-5\n")
        == "Ann Lee,Zoé,-5 | Ann Lee-Zoé Zoé--5");
    BOOST_TEST(outcome("Lee, A\tDoe, J\n") == "Lee, A,Doe, J | Lee, A-Doe, J");
    BOOST_TEST(outcome("\"a,\"\"b\"\"\",\"c\nd\"\n5\" disk,e\n")
        == "a,\"b\",c\nd,5\" disk,e | a,\"b\"-c\nd 5\" disk-e");
    BOOST_TEST(outcome("\"a b\" c\n") == "a b,c | a b-c");
    BOOST_TEST(outcome("(0,0) (0,1)\n") == "(0,0),(0,1) | (0,0)-(0,1)");
    BOOST_TEST(outcome("node1 node2\nnode2 node3\n")
        == "node1,node2,node3 | node1-node2 node2-node3");
    BOOST_TEST(outcome("graph theory\ndl n\n")
        == "graph,theory,dl,n | graph-theory dl-n");
}

BOOST_AUTO_TEST_CASE(labels_may_start_with_a_hash)
{
    BOOST_TEST(outcome("#a #b\n#b #c\n") == "#a,#b,#c | #a-#b #b-#c");
    BOOST_TEST(outcome("#a,b\nb,#c\n") == "#a,b,#c | #a-b b-#c");
    BOOST_TEST(outcome("source,target\n#a,b\n# comment, too\nb,c\n")
        == "#a,b,c | #a-b b-c");
    BOOST_TEST(has(notes(read("1 2\n#2 3\n")),
        "warning: took 1 row starting with # or % for comments"));
}

BOOST_AUTO_TEST_CASE(likely_slips_in_labels_draw_a_warning)
{
    for (const char* text : {"Zoé a\nZoe\xCC\x81 b\n", "1 2\n1.0 3\n",
             "Bob a\nBOB b\n", "A B,a\nA\u00A0B,b\n", "Inc a\nInc. b\n"})
        BOOST_TEST(has(notes(read(text)), "look alike"));
    BOOST_TEST(
        has(notes(read("a,b\n#N/A,b\n")), "warning: the label \"#N/A\""));
    BOOST_TEST(notes(read("a b\nb c\nc a\n")) == "");
}

BOOST_AUTO_TEST_CASE(weights_follow_what_is_known_of_the_column)
{
    const std::string named = "Weight,Source,Target\n0,a,b\n-2,b,c\n1.5,c,d\n";
    BOOST_TEST(outcome(named) == "a,b,c,d | b-c c-d");
    BOOST_TEST(outcome(named, weights()) == "a,b,c,d | b-c=-2 c-d=1.5");
    BOOST_TEST(has(notes(read(named)), "warning: found 1 negative weight"));
    BOOST_TEST(read(named).layers[0].weighted);

    BOOST_TEST(outcome("a b 0\nb c 2\n") == "a,b,c | a-b b-c");
    BOOST_TEST(outcome("a b 0\nb c 2\n", weights()) == "a,b,c | b-c=2");
    BOOST_TEST(outcome("a b\n", weights()) == "a,b | a-b=1");
    BOOST_TEST(outcome("a;b;1,5\nb;c;1,250\n", weights())
        == "a,b,c | a-b=1.5 b-c=1.25");
    BOOST_TEST(
        outcome("# source target weight\na b 0\nb c 1\n") == "a,b,c | b-c");
    BOOST_TEST(outcome("a b {'c': 'x, y', 'weight': np.float64(2.5)}\nb c {}\n",
                   weights())
        == "a,b,c | a-b=2.5 b-c=1");

    const std::string gap = "from,to,weight\na,b,NA\n";
    BOOST_TEST(
        has(notes(read(gap)), "warning: kept 1 edge whose weight is missing"));
    BOOST_TEST(outcome(gap, weights())
        == "in:2: the weight \"NA\" is not a finite number");
    BOOST_TEST(has(outcome("a\tb\t1,200\n", weights()),
        "in:1: the weight \"1,200\" may have"));
    BOOST_TEST(has(outcome("a;b;1,5\nb;c;1.200\n", weights()),
        "in:2: the weight \"1.200\" may have"));
}

BOOST_AUTO_TEST_CASE(columns_by_option)
{
    const std::string text
        = "year,who,kind,whom,n\n1999,a,x,b,3\n2001,b,y,c,4\n";
    auto chosen = with(&options::source_column, "WHO", weights());
    chosen.target_column = "4";
    chosen.weight_column = "n";
    chosen.layer_column = "kind";
    BOOST_TEST(outcome(text, chosen) == "a,b,c | x: a-b=3 | y: b-c=4");
    BOOST_TEST(outcome(text) == "a,b,c | a-b b-c");
    BOOST_TEST(has(outcome(text, with(&options::source_column, "nobody")),
        "--source-column \"nobody\" matches no column"));
    BOOST_TEST(
        outcome("a,b c\n", with(&options::delimiter, ' ')) == "a,b,c | a,b-c");
    BOOST_TEST(outcome("a b {'k': 'x'}\n", with(&options::layer_column, "k"))
        == "a,b | x: a-b");
}

BOOST_AUTO_TEST_CASE(two_readings_are_named)
{
    BOOST_TEST(has(notes(read("x,y\n1,2\n")),
        "text above numbers; for an edge, use --header no"));
    BOOST_TEST(outcome("x,y\n1,2\n", with(&options::header, false))
        == "x,y,1,2 | x-y 1-2");
    BOOST_TEST(has(notes(read("boss,aide\na,b\nb,c\n")),
        "for a header, use --header yes"));
    BOOST_TEST(outcome("boss,aide\na,b\n", with(&options::header, true))
        == "a,b | a-b");
    BOOST_TEST(
        outcome("0,1\n0,1\n", with(&options::header, true)) == "0,1 | 0-1");
    BOOST_TEST(has(notes(read("4 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n")),
        "matches the numbers of vertices and edges"));
    BOOST_TEST(has(notes(read("a|b,c\nd|e,f\n")), "--delimiter"));

    const std::string four = "1 5 6 1\n2 6 7 1\n";
    BOOST_TEST(outcome(four) == "1,5,2,6 | 1-5 2-6");
    BOOST_TEST(has(notes(read(four)), "--multiplex if the rows"));
    const std::string layered = "5,6,7 | 1: 5-6 | 2: 6-7";
    BOOST_TEST(outcome(four, with(&options::multiplex, true)) == layered);
    BOOST_TEST(outcome(four, {}, "a_multiplex.edges.gz") == layered);
    BOOST_TEST(outcome("source,target,LAYER\n5,6,1\n6,7,2\n") == layered);
}

BOOST_AUTO_TEST_CASE(comments_of_konect_and_snap)
{
    BOOST_TEST(outcome("% asym posweighted\n% 1 3 3\n3 1 2\n", weights())
        == "3,1,2 | 3>1=2");
    BOOST_TEST(outcome("% bip unweighted\n1 1\n")
        == "left:1,right:1 | left:1-right:1");
    BOOST_TEST(has(outcome("% sym unweighted\n% 3 3 3\n1 2\n"),
        "in:3: the file is cut short"));
    BOOST_TEST(has(notes(read("# Nodes: 3 Edges: 2\n1 2\n")),
        "warning: a comment declares 2 edges"));
}

BOOST_AUTO_TEST_CASE(bad_rows_name_their_line)
{
    BOOST_TEST(has(outcome("1 2\n\n3\n"), "in:3: ragged row"));
    BOOST_TEST(
        has(outcome("1\n2 3\n3 4\n"), "in:1: expected a source and a target"));
    BOOST_TEST(has(outcome("a b\nAnn Lee c\nc d\n"), "in:2: ragged row"));
    BOOST_TEST(has(outcome("a\tb\nAnn Lee\nc\td\n"), "in:2: ragged row"));
    BOOST_TEST(
        has(outcome("from,to\n\"a\nb\",c\nd,e,f\n"), "in:4: ragged row"));
    BOOST_TEST(has(outcome("from,to\nc,\n"), "in:2: every row lacks its"));
    BOOST_TEST(has(outcome("a,b\n\"c,d\ne,f\n"), "in:2: a quote opens"));
    BOOST_TEST(has(
        outcome("a,b\n\"c\"d,e\n"), "in:2: text follows the closing quote"));
    BOOST_TEST(has(outcome("(0, 0) (0, 1) {}\n"),
        "in:1: the label that starts with \"(0,\""));
    BOOST_TEST(
        has(outcome("source,target\n"), "in:1: there is a header but no edge"));
    BOOST_TEST(has(outcome("a,b,c,d,e,f,g\n"), "one row of 7 cells"));
}

BOOST_AUTO_TEST_SUITE_END()
