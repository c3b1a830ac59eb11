// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Adjacency matrices, and the formats that declare their sizes.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(matrices)

using namespace reading;

BOOST_AUTO_TEST_CASE(labels_on_either_side_or_both)
{
    for (const char* text : {",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\n",
             "id,a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\n",
             "a b c\na 0 1 0\nb 1 0 2\nc 0 2 0\n",
             "a,b,c\n0,1,0\n1,0,2\n0,2,0\n", "a,0,1,0\nb,1,0,2\nc,0,2,0\n",
             "\ta\tb\tc\na\t\t1\t\nb\t1\t\t2\nc\t\t2\t\n",
             ";a;b;c\na;0;1,0;0\nb;0;0;2,0\nc;0;0;0\n",
             "A title,,,\n,,,\n,a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\n",
             ",a,b,c\na,NA,1,0\nb,1,NA,2\nc,0,2,NA\n",
             "\"\",\"a\",\"b\",\"c\"\n\"1\",0,1,0\n\"2\",1,0,2\n\"3\",0,2,0\n",
             ",a,b,c\nc,0,2,0\na,0,1,0\nb,1,0,2\n"})
        BOOST_TEST(outcome(text, weights()) == "a,b,c | a-b=1 b-c=2",
            text << " gave " << outcome(text, weights()));
    BOOST_TEST(outcome(",7,8,9\n7,0,1,0\n8,1,0,0\n9,0,0,0\n") == "7,8,9 | 7-8");
    BOOST_TEST(outcome("0,1,2,3\n0,1,0,0\n1,0,0,0\n0,0,0,0\n0,0,0,0\n")
        == "0,1,2,3 | 0-1");
}

BOOST_AUTO_TEST_CASE(one_triangle_is_enough)
{
    BOOST_TEST(outcome("0\n1 0\n0 1 0\n0 0 0 0\n") == "1,2,3,4 | 2-1 3-2");
    BOOST_TEST(outcome("0 1 0 0\n0 1 0\n0 0\n0\n") == "1,2,3,4 | 1-2 2-3");
    BOOST_TEST(
        outcome("1\n0 1\n0 0 0\n1 0 0 0\n") == "1,2,3,4,5 | 2-1 3-2 5-1");
    BOOST_TEST(outcome("a\nb 1\nc 0 1\nd 0 0 0\n") == "a,b,c,d | b-a c-b");
    BOOST_TEST(outcome(",a,b,c\na,0\nb,1,0\nc,0,1,0\n") == "a,b,c | b-a c-b");
    BOOST_TEST(outcome("0 1 0\n0 0 1\n1 0 0\n") == "1,2,3 | 1>2 2>3 3>1");
}

BOOST_AUTO_TEST_CASE(a_small_square_has_two_readings)
{
    const std::string matrix = "0 1 1\n1 0 0\n1 0 0\n";
    BOOST_TEST(outcome(matrix) == "1,2,3 | 1-2 1-3");
    BOOST_TEST(has(notes(read(matrix)),
        "diagonal is 0; for a list of edges, use --format edgelist"));
    BOOST_TEST(
        outcome(matrix, as(io::file_format::edge_list)) == "0,1 | 0-1 1-0 1-0");
    const std::string edges = "1 2 5\n2 3 4\n3 1 2\n";
    BOOST_TEST(outcome(edges) == "1,2,3 | 1-2 2-3 3-1");
    BOOST_TEST(has(notes(read(edges)), "use --format matrix"));
    BOOST_TEST(read(edges, as(io::file_format::adjacency_matrix))
                   .layers[0]
                   .edges.size()
        == 9U);
}

BOOST_AUTO_TEST_CASE(bad_matrices)
{
    const std::string row = "0 1 0 1 0\n";
    BOOST_TEST(has(outcome(row + row + row),
        "in:3: the matrix is cut short or not square"));
    BOOST_TEST(has(outcome(row + row + row + row + row + row),
        "in:6: the matrix is not square"));
    BOOST_TEST(
        has(outcome(row + row + "0 1 0\n" + row + row), "in:3: ragged row"));
    BOOST_TEST(has(outcome("0 1 x 0 0\n" + row + row + row + row),
        "in:1: the entry \"x\" in column 3"));
    BOOST_TEST(has(outcome(",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\nd,1,2,2\n"),
        "in:5: the matrix is not square"));
    BOOST_TEST(has(outcome(",x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
                       as(io::file_format::adjacency_matrix)),
        "in:2: the row \"a\" matches no column"));
    BOOST_TEST(has(notes(read("0 -1 0\n-1 0 1\n0 1 0\n")), "negative weight"));
}

BOOST_AUTO_TEST_CASE(matrix_market)
{
    const std::string body = "4 4 2\n2 1\n3 2\n";
    for (const char* banner :
        {"%%MatrixMarket matrix coordinate pattern symmetric\n% x\n",
            "%MatrixMarket matrix coordinate pattern symmetric\n", ""})
        BOOST_TEST(outcome(banner + body) == "1,2,3,4 | 2-1 3-2");
    BOOST_TEST(outcome("4 4 2\n2 1 5\n3 2 6\n") == "1,2,3,4 | 2-1 3-2");
    BOOST_TEST(outcome("2 1\n3 2\n", {}, "a.mtx") == "2,1,3 | 2-1 3-2");
    const std::string real = "%%MatrixMarket matrix coordinate real general\n";
    BOOST_TEST(outcome(real + "2 2 2\n1 2 2.5e0\n2 1 0\n", weights())
        == "1,2 | 1>2=2.5");
    BOOST_TEST(
        outcome("%%MatrixMarket matrix array real general\n2 2\n0\n3\n3\n0\n",
            weights())
        == "1,2 | 1-2=3");
    BOOST_TEST(outcome("%%MatrixMarket matrix array real symmetric\n3 "
                       "3\n0\n1\n0\n0\n1\n0\n")
        == "1,2,3 | 2-1 3-2");
    BOOST_TEST(outcome("%%MatrixMarket matrix coordinate complex hermitian\n2 "
                       "2 1\n2 1 3 4\n",
                   weights())
        == "1,2 | 2-1=5");

    BOOST_TEST(outcome(real + "2 2 2\n1 2 1\n")
        == "in:3: the file is cut short: it declares 2 entries and ends after "
           "1");
    BOOST_TEST(has(outcome(real + "2 2 1\n1 2 1\n2 1 1\n"),
        "in:4: the file has more entries"));
    BOOST_TEST(has(outcome(real + "2 2 1\n1 3 1\n"),
        "in:3: vertex \"3\" is out of range"));
    BOOST_TEST(has(outcome(real + "2 2 1\n0 1 1\n"),
        "in:3: vertex \"0\" is out of range"));
    BOOST_TEST(
        has(outcome(real + "2 2 1\n1 2\n"), "in:3: the entry has no value"));
    BOOST_TEST(has(
        outcome(
            "%%MatrixMarket matrix coordinate real symmetric\n2 3 1\n1 2 1\n"),
        "in:2: the matrix has 2 rows and 3 columns"));
}

BOOST_AUTO_TEST_CASE(metis)
{
    const auto format = as(io::file_format::metis);
    BOOST_TEST(outcome("% x\n4 2\n3\n\n1 4\n3\n", {}, "a.graph")
        == "1,2,3,4 | 1-3 3-4");
    BOOST_TEST(outcome("3 2\n2\n1 3\n2\n") == "1,2,3 | 1-2 2-3");
    BOOST_TEST(outcome("3 3\n2 3\n1 3\n1 2\n") == "1,2,3 | 1-2 1-3 2-3");
    BOOST_TEST(outcome("3 1\n2\n1", format) == "1,2,3 | 1-2");
    BOOST_TEST(outcome("2 1 011 2\n8 9 2 5\n8 9 1 5\n",
                   with(&io::read_options::weights, true, format))
        == "1,2 | 1-2=5");
    BOOST_TEST(
        has(outcome("3 2\n2\n1 3\n", format), "in:3: the file is cut short"));
    BOOST_TEST(has(outcome("3 2\n2\n3\n1\n", format), "only one of its ends"));
    BOOST_TEST(outcome("2 5\n2\n1\n", format)
        == "in:1: the file declares 5 edges and lists 1");
    BOOST_TEST(
        has(outcome("2 1\n2\n1\n1\n", format), "in:4: there are more lines"));
}

BOOST_AUTO_TEST_CASE(dimacs)
{
    BOOST_TEST(outcome("c x\np col 3 1\nn 1 5\ne 2 1\n") == "1,2,3 | 2-1");
    BOOST_TEST(outcome("p sp 2 1\na 1 2 7\n", weights()) == "1,2 | 1>2=7");
    BOOST_TEST(outcome("p edge 2 1\ne 1 2\ne 2 1\n") == "1,2 | 1-2 2-1");
    BOOST_TEST(has(notes(read("p edge 2 2\ne 1 2\n")),
        "warning: the file declares 2 edges and lists 1"));
    BOOST_TEST(
        has(outcome("p edge 3 3\ne 1 2\n"), "in:2: the file is cut short"));
    BOOST_TEST(
        has(outcome("e 1 2\n", {}, "a.clq"), "a.clq:1: an edge comes before"));
}

BOOST_AUTO_TEST_CASE(pajek)
{
    BOOST_TEST(
        outcome("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3 2 c Blue\n", weights())
        == "1,2,3 | 1>2=1 2>3=2");
    BOOST_TEST(outcome("*network x\n*vertices 3\n2 \"b c\" 0.1 0.2\n1 "
                       "a\n*edgeslist\n1 2 3\n")
        == "a,b c,3 | a-b c a-3");
    BOOST_TEST(
        outcome(
            "*Vertices 2\n*Matrix\n0 1\n1 0\n*Partition p\n*Vertices 2\n1\n2\n")
        == "1,2 | 1-2");
    BOOST_TEST(outcome("*Vertices 3 1\n*Matrix\n0 1\n") == "1,2,3 | 1-3");
    BOOST_TEST(outcome("*Vertices 3\n*Edges :1 \"kin\"\n1 2\n*Arcs :2 "
                       "\"pay\"\n2 3\n*Edges\n1: 1 3\n")
        == "1,2,3 | kin: 1-2 1-3 | pay: 2>3");
    BOOST_TEST(outcome("*Vertices 2\n1 x\n2 x\n*Edges\n1 2\n") == "x,x | x-x");
    BOOST_TEST(
        has(outcome("*Vertices 3\n1 a\n2 b\n"), "in:3: the file is cut short"));
    BOOST_TEST(has(outcome("*Vertices 2\n*Edges\n1 3\n"),
        "in:3: vertex \"3\" is out of range"));
    BOOST_TEST(has(outcome("*Vertices 2\n*Edges\n1 2\n*Vertices 2\n"),
        "the file holds 2 networks"));
}

BOOST_AUTO_TEST_CASE(ucinet_dl)
{
    for (const char* text :
        {"dl n=3\nlabels:\na,b,c\ndata:\n0 1 0\n1 0 1\n0 1 0\n",
            "DL N = 3, FORMAT = UPPERHALF DIAGONAL "
            "ABSENT\nLABELS:\n\"a\"\nb\nc\nDATA:\n1 0\n1\n",
            "dl n=3 labels embedded\ndata:\na b c\na 0 1 0\nb 1 0 1\nc 0 1 "
            "0\n"})
        BOOST_TEST(outcome(text) == "a,b,c | a-b b-c");
    BOOST_TEST(
        outcome("dl n=2 format=lowerhalf\nlabels:\nAnn Lee\nBo\ndata: 0 1 0\n")
        == "Ann Lee,Bo | Bo-Ann Lee");
    BOOST_TEST(
        outcome("dl n=3 format=edgelist1\nlabels embedded:\ndata:\na b 2\nc\n",
            weights())
        == "a,b,c | a>b=2");
    BOOST_TEST(outcome("dl n=3 nm=2 format=nodelist1\nmatrix "
                       "labels:\nx,y\ndata:\n1 2 3\n!\n2 3\n")
        == "1,2,3 | x: 1>2 1>3 | y: 2>3");
    BOOST_TEST(has(outcome("dl n=2 nm=2\ndata:\n0 1\n1 0\n0 1\n"),
        "in:5: the file is cut short in matrix 2 of 2"));
    BOOST_TEST(
        has(outcome("dl n=1\ndata:\n0 1\n"), "in:3: there is more data"));
}

BOOST_AUTO_TEST_SUITE_END()
