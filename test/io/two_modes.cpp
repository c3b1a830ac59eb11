// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

#include <core_periphery/io/read_network.hpp>

using namespace reading;

BOOST_AUTO_TEST_SUITE(two_modes)

namespace
{

io::read_options apart(io::read_options options = {})
{
    return with(&io::read_options::two_mode, true, std::move(options));
}

// The labels of the first mode, of the second, and of neither.
std::string sides(const io::network& net)
{
    if (net.mode.empty())
        return "one mode";
    BOOST_TEST_REQUIRE(net.mode.size() == net.labels.size());
    std::string of[3];
    for (std::size_t v = 0; v < net.mode.size(); ++v)
        of[static_cast<unsigned char>(net.mode[v])] += net.labels[v] + ' ';
    return of[0] + "/ " + of[1] + "/ " + of[2];
}

} // namespace

BOOST_AUTO_TEST_CASE(files_that_declare_their_modes)
{
    BOOST_TEST(sides(read("% bip unweighted\n% 1 2 2\n1 1\n"))
        == "left:1 left:2 / right:1 right:2 / ");
    BOOST_TEST(sides(read(",x,y,z\na,1,0,1\nb,0,1,1\n")) == "a b / x y z / ");
    BOOST_TEST(sides(read("*Vertices 3 1\n*Edges\n1 2\n")) == "1 / 2 3 / ");
    BOOST_TEST(sides(read("dl nr=1 nc=2\ndata:\n1 0\n"))
        == "left:1 / right:1 right:2 / ");
    BOOST_TEST(sides(read("a x\n", as(io::file_format::two_mode_edges)))
        == "left:a / right:x / ");
    BOOST_TEST(sides(read("a x\nb x\n")) == "one mode");
}

BOOST_AUTO_TEST_CASE(matrices_need_not_be_oblong)
{
    const std::string banner
        = "%%MatrixMarket matrix coordinate pattern general\n";
    const std::string oblong = banner + "1 2 1\n1 2\n";
    BOOST_TEST(sides(read(oblong)) == "left:1 / right:1 right:2 / ");
    BOOST_TEST(read(oblong).notes.at(0).for_one_mode);
    BOOST_TEST(notes(read(oblong, apart())) == "");
    BOOST_TEST(outcome(banner + "2 2 1\n1 1\n", apart())
        == "left:1,left:2,right:1,right:2 | left:1-right:1");
    BOOST_TEST(sides(read("0 1 1\n1 0 0\n1 0 0\n", apart()))
        == "left:1 left:2 left:3 / right:1 right:2 right:3 / ");
    BOOST_TEST(has(notes(read(",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", apart())),
        "warning: took the rows for other vertices"));
}

BOOST_AUTO_TEST_CASE(labels_get_prefixes_only_if_one_is_shared)
{
    BOOST_TEST(sides(read("a x\nb x\n", apart())) == "a b / x / ");
    const io::network shared = read("1 1\n2 1\n", apart());
    BOOST_TEST(sides(shared) == "left:1 left:2 / right:1 / ");
    BOOST_TEST(has(notes(shared), "both modes have the label"));
    BOOST_TEST(
        sides(read("source,target,weight\na,x,1\nb,y,0\n,z,1\n", apart()))
        == "a b / x y z / ");
    BOOST_TEST(has(notes(read("source,target\na,x\nb,NULL\n", apart())),
        "--missing-label NULL"));
    BOOST_TEST(
        sides(read("a x y\nb\n", apart(as(io::file_format::adjacency_list))))
        == "a b / x y / ");
}

BOOST_AUTO_TEST_CASE(groups_stay_whole)
{
    const io::read_options groups = as(io::file_format::group_list);
    BOOST_TEST(outcome("a b a\nb c\n", apart(groups))
        == "a,b,c,group 1,group 2 | a-group 1 b-group 1 b-group 2 c-group 2");
    const auto listed
        = apart(with(&io::read_options::list_column, "authors", groups));
    BOOST_TEST(sides(read("paper,authors\nx,a;b\ny,b;c\n", listed))
        == "a b c / x y / ");
    BOOST_TEST(sides(read("year,authors\n1999,a;b\n1999,b;c\n", listed))
        == "a b c / group 1 group 2 / ");
    BOOST_TEST(has(notes(read("a b c d e f g h i\na b\nb z\n", groups)),
        "warning: one group of 9 members gives 36 of the 38 edges"));
    BOOST_TEST(notes(read("a b c\na b\nb z\n", groups)) == "");
}

BOOST_AUTO_TEST_CASE(modes_survive_joins)
{
    const scratch_folder folder;
    const std::string one = folder.write("one.txt", "a x\nb x\n");
    const std::string two = folder.write("two.txt", "c y\nb x\n");
    const std::string odd = folder.write("odd.txt", "x y\n");
    BOOST_TEST(sides(io::read_layers({one, two}, apart())) == "a b c / x y / ");
    BOOST_TEST(sides(io::read_layers({one, odd}, apart()))
        == "left:a left:b left:x / right:x right:y / ");
    BOOST_TEST(sides(io::read_layers(
                   {folder.write("k.txt", "% bip unweighted\n1 1\n"), one}))
        == "one mode");
    BOOST_TEST(sides(io::read_layers(
                   {one, odd}, apart(as(io::file_format::group_list))))
        == "a x b y / group 1 of one group 2 of one group 1 of odd / ");
    const auto with_table = with(&io::read_options::vertex_table,
        folder.write("nodes.csv", "id,name\nx,X\nq,Q\nb,B\na,A\n"));
    BOOST_TEST(
        sides(io::read_network(one, apart(with_table))) == "B A / X / Q ");
}

BOOST_AUTO_TEST_SUITE_END()
