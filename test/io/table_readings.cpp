// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The layouts of delimited text beside plain edges, and the options that force
// a reading.

#include "flags.hpp"
#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(table_readings)

using namespace reading;

namespace
{

std::string forced(
    const std::string& text, const std::vector<std::string>& flags)
{
    return outcome(text, with_flags(flags));
}

// What the first alternative gives.
std::string offered(const std::string& text)
{
    const io::network net = read(text);
    BOOST_TEST(has(notes(net), "warning: "));
    return net.alternatives.empty() ? "nothing"
                                    : forced(text, net.alternatives[0].options);
}

} // namespace

BOOST_AUTO_TEST_CASE(options_force_each_reading)
{
    BOOST_TEST(forced("'a,b',c\n", {"--quote", "'", "--delimiter", ","})
        == "a,b,c | a,b-c");
    BOOST_TEST(
        forced("\"a b\nb c\n", {"--quote", "none"}) == "\"a,b,c | \"a-b b-c");
    BOOST_TEST(
        forced("#a b\nb c\n", {"--comments", "no"}) == "#a,b,c | #a-b b-c");
    BOOST_TEST(
        forced("from,to\n%a,b\nb,c\n", {"--comments", "yes"}) == "b,c | b-c");
    BOOST_TEST(
        forced("7 a b\n9 b c\n", {"--row-names", "yes"}) == "a,b,c | a-b b-c");
    BOOST_TEST(forced("from,to,weight\na,b,0\n", {"--weight-column", "none"})
        == "a,b | a-b");
    BOOST_TEST(forced("0 1 9\n1 0 9\n9 9 9\n",
                   {"--format", "matrix", "--margins", "yes"})
        == "1,2 | 1-2");
    BOOST_TEST(forced("a x b y\na x c x\n",
                   {"--source-column", "1", "--target-column", "3",
                       "--layer-column", "2", "--target-layer-column", "4"})
        == "a,b,c | x-y: a-b | x: a-c");
    BOOST_TEST(forced("a b c\nb c d\n", {"--format", "adjlist"})
        == "a,b,c,d | a-b a-c b-c b-d");
}

BOOST_AUTO_TEST_CASE(a_plausible_reading_is_offered)
{
    BOOST_TEST(offered("source,target\n# of kids,b\nb,c\n")
        == "# of kids,b,c | # of kids-b b-c");
    BOOST_TEST(offered("boss,aide\na,b\nb,c\n") == "a,b,c | a-b b-c");
    BOOST_TEST(offered("1 0 1 1\n1 1 2 1\n2 0 1 1\n2 0 2 1\n2 1 2 1\n1 3 1 1\n")
        == "0,1,2,3 | 1: 0-1 1-2 3-1 | 2: 0-1 0-2 1-2");
}

BOOST_AUTO_TEST_CASE(a_layer_may_link_many_sources_to_few_targets)
{
    std::string text;
    for (int i = 0; i < 200; ++i)
        text += "1 " + std::to_string(i + 1) + " "
            + std::to_string((7 * i + 3) % 20 * 10 + 2) + " 1\n";
    const std::string layered = forced(text, {"--multiplex"});
    BOOST_TEST((outcome(text) == layered || offered(text) == layered));
}

BOOST_AUTO_TEST_CASE(zeros_are_dropped_only_where_each_pair_comes_once)
{
    const std::string pairs = "a,b,1\na,c,0\na,d,1\nb,c,0\nb,d,0\nc,d,1\n";
    BOOST_TEST(outcome("from,to,tie\n" + pairs) == "a,b,c,d | a-b a-d c-d");
    const io::network log = read("from,to,late\n" + pairs + pairs);
    BOOST_TEST(log.layers[0].edges.size() == 12U);
    BOOST_TEST(log.alternatives.size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_flaw_does_not_pass_for_another_layout)
{
    BOOST_TEST(
        has(notes(read(
                ",x,y,z\na,1,0,0\nb,#REF!,1,0\nc,0,?,1\nd,1,1,0\ne,0,0,1\n")),
            "warning: "));
    BOOST_TEST(offered("from,to,tie\na,b,1\na,c,0\na,d,1\nb,c,0\nb,d,0\n")
        == "a,b,c,d | a-b a-d");
    BOOST_TEST(
        outcome("Details,,\nboss,aide,n\na,b,1\nb,c,2\n") == "a,b,c | a-b b-c");
    BOOST_TEST(
        outcome("Who,How,\nboss,aide,n\na,b,1\nb,c,2\n") == "a,b,c | a-b b-c");
    BOOST_TEST(
        outcome("\"x\",\"y\",\n\"1\",a,b,\n\"2\",b,c,\n") == "a,b,c | a-b b-c");
}

BOOST_AUTO_TEST_CASE(vertices_may_be_named_like_columns)
{
    BOOST_TEST(outcome("id1,id2,id3\n0,1,0\n1,0,1\n0,1,0\n")
        == "id1,id2,id3 | id1-id2 id2-id3");
    BOOST_TEST(
        outcome(",source,a,target\nsource,0,1,0\na,1,0,1\ntarget,0,1,0\n")
        == "source,a,target | source-a a-target");
}

BOOST_AUTO_TEST_CASE(names_of_columns_may_be_mended)
{
    BOOST_TEST(outcome(",a_1,b_,c\na 1,0,1,0\nb,1,0,0\nc,0,0,0\n")
        == "a_1,b_,c | a_1-b_");
}

BOOST_AUTO_TEST_CASE(two_mode_matrices)
{
    BOOST_TEST(
        outcome(",x,y,z\na,0,1,0\nb,1,0,1\n") == "x,y,z,a,b | a-y b-x b-z");
    BOOST_TEST(outcome(",x,y,z,Total\na,0,1,0,1\nb,1,0,1,2\nTotal,1,1,1,3\n")
        == "x,y,z,a,b | a-y b-x b-z");
    BOOST_TEST(forced("0 1 0\n1 0 0\n", {"--format", "two-mode"})
        == "right:1,right:2,right:3,left:1,left:2 | left:1-right:2 "
           "left:2-right:1");
    BOOST_TEST(forced(",a,b,c\na,0,1,1\n", {"--format", "two-mode"})
        == "right:a,right:b,right:c,left:a | left:a-right:b left:a-right:c");
}

BOOST_AUTO_TEST_CASE(two_modes_may_be_numbered_alike)
{
    BOOST_TEST(offered(",userId,movieId\n0,1,1\n1,1,2\n")
        == "left:1,right:1,right:2 | left:1-right:1 left:1-right:2");
    BOOST_TEST(read("user_id,friend_id\n1,2\n2,3\n").alternatives.empty());
    BOOST_TEST(read("user_id,movie_id\n1,7\n2,7\n").alternatives.empty());
}

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    for (const char* text : {"a b c\nb c\nc\nd\n", "a: b c\nb: c\nc:\nd:\n",
             "id,friend1,friend2\na,b,c\nb,c,NA\nc,NA,NA\nd,NA,NA\n",
             "a 2\nb {}\nc {'x': 1}\nb 1\nc {}\nc 0\nd 0\n"})
        BOOST_TEST(
            outcome(text) == "a,b,c,d | a-b a-c b-c", text << outcome(text));
    BOOST_TEST(outcome("a 1\nb {'x': 1, 'weight': 2.5}\nb 0\n", weights())
        == "a,b | a-b=2.5");
    BOOST_TEST(has(outcome("a 2\nb {}\n"), "in:2: the file is cut short"));
    // Names with spaces are no list of neighbours.
    BOOST_TEST(has(
        outcome("Ann Lee Bo\nBo Cy\nCy Ann Lee\nAnn Lee Di Lee\nBo Di Lee\n"),
        "ragged row"));
}

BOOST_AUTO_TEST_CASE(a_table_of_vertices)
{
    const scratch_folder folder;
    const std::string edges
        = folder.write("e.csv", "Source,Target\n2,1\n2,4\n");
    const std::string nodes
        = folder.write("n.csv", "Id,Label\n1,ash\n2,\"b\nb\"\n3,elm\n");
    const std::string joined = "ash,b\nb,elm,4 | b\nb-ash b\nb-4";
    BOOST_TEST(spelled(io::read_layers({edges, nodes})) == joined);
    BOOST_TEST(spelled(io::read_layers({nodes, edges})) == joined);
    BOOST_TEST(has(
        notes(io::read_layers({edges, nodes})), "lacks 1 of the edges' ends"));
    BOOST_CHECK_THROW(io::read_layers({nodes, edges, nodes}), io::read_error);
    BOOST_TEST(
        has(outcome("Id,Label\n1,ash\n"), "in:1: this is a table of vertices"));

    const auto beside = [&](const std::string& text)
    { return with(&io::read_options::vertex_table, folder.write("t", text)); };
    BOOST_TEST(outcome("1 2\n", beside("1 ash\n2 elm\n3 fir\n"))
        == "ash,elm,fir | ash-elm");
    BOOST_TEST(outcome("ash elm\n", beside("id,name\n1,elm\n2,ash\n3,fir\n"))
        == "elm,ash,fir | ash-elm");
    BOOST_TEST(outcome("a b\n", beside("c\nb\na\n")) == "c,b,a | a-b");
    BOOST_TEST(
        has(outcome("a b\n", beside("id\nx\n")), "none of the edges' ends"));
}

BOOST_AUTO_TEST_CASE(rules_of_konect)
{
    BOOST_TEST(outcome("% sym dynamic\n1 2 +1 5\n2 3 +1 6\n2 1 -1 7\n")
        == "1,2,3 | 2-3");
    BOOST_TEST(outcome("% bip unweighted\n% 1 1 2\n1 2\n")
        == "left:1,right:2,right:1 | left:1-right:2");
}

BOOST_AUTO_TEST_CASE(limits_name_their_cause_and_line)
{
    for (const char* cell : {"1,", "1 "})
    {
        const std::string wide = repeated(cell, 1'000'001) + "1\n";
        BOOST_TEST(has(outcome("# x\n" + wide),
            "in:2: this row has more cells than the limit"));
        BOOST_TEST(has(outcome(repeated(cell + std::string("2\n"), 2) + wide),
            "in:3: this row has more cells than the limit"));
    }
    BOOST_TEST(has(
        outcome(repeated("#" + std::string(1 << 20, 'x') + "\n", 40) + "1 2\n"),
        "in:32: the comments above the first row are longer than the limit"));
    std::string layers = "layer,from,to\n";
    for (int i = 0; i <= 1'000'000; ++i)
        layers += std::to_string(i) + ",1,2\n";
    BOOST_TEST(has(
        outcome(layers), "in:1000002: there are more layers than the limit"));
}

BOOST_AUTO_TEST_SUITE_END()
