// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Files on disk, layers, filters, and loading into a graph.

#include "reading.hpp"

#include <core_periphery/io/read_graph.hpp>
#include <core_periphery/io/transform.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

BOOST_AUTO_TEST_SUITE(whole_networks)

using namespace reading;

BOOST_AUTO_TEST_CASE(errors_carry_file_line_and_cause)
{
    const scratch_folder folder;
    const std::string path = folder.write("a.csv", "from,to,layer\na,b,\n");
    BOOST_CHECK_EXCEPTION(io::read_network(path), io::read_error,
        [&](const io::read_error& error)
        {
            return error.file() == path && error.line() == 2
                && error.cause().find("the layer is missing") == 0;
        });
    BOOST_CHECK_EXCEPTION(io::read_network(path + "x"), io::read_error,
        [](const io::read_error& error)
        { return has(error.cause(), "cannot open it"); });
    BOOST_CHECK_EXCEPTION(io::read_network(folder.path()), io::read_error,
        [](const io::read_error& error)
        { return has(error.cause(), "folder"); });
}

BOOST_AUTO_TEST_CASE(a_dash_is_standard_input)
{
    std::stringbuf text("a b\n");
    std::streambuf* const usual = std::cin.rdbuf(&text);
    const io::network net = io::read_network("-");
    std::cin.rdbuf(usual);
    BOOST_TEST(spelled(net) == "a,b | a-b");
}

BOOST_AUTO_TEST_CASE(progress_is_reported_and_can_cancel)
{
    const scratch_folder folder;
    const std::string path = folder.write("a", "1 2\n");
    io::read_options options;
    options.progress = [](std::uint64_t done, std::uint64_t total)
    {
        if (done == 4 && total == 4)
            throw std::domain_error("stop");
    };
    BOOST_CHECK_THROW(io::read_network(path, options), std::domain_error);
}

BOOST_AUTO_TEST_CASE(companion_files_name_vertices_and_layers)
{
    const scratch_folder folder;
    const std::string path = folder.write("t_multiplex.edges", "2 3 1 1\n");
    BOOST_TEST(spelled(io::read_network(path)) == "3,1 | 2: 3-1");
    folder.write("t_layers.txt", "layerID layerLabel\n1 by air\n2 road\n");
    folder.write("t_nodes.txt",
        "nodeID nodeAge nodeLabel x\n1 9 a 0\n2 9 b 0\n3 9 \"c d\" 0\n");
    BOOST_TEST(
        spelled(io::read_network(path)) == "c d,a,b | road: c d-a | by air:");
    folder.write("t_nodes.txt", "nodeID nodeAge\n1 9\n2 9\n");
    BOOST_TEST(
        spelled(io::read_network(path)) == "3,1,2 | road: 3-1 | by air:");
}

BOOST_AUTO_TEST_CASE(files_are_joined_by_label)
{
    const scratch_folder folder;
    const std::string first = folder.write("x.txt", "a b\n");
    const std::string second
        = folder.write("y.net", "*Vertices 2\n1 c\n2 a\n*Edges\n1 2\n");
    BOOST_TEST(
        spelled(io::read_layers({first, second})) == "a,b,c | x: a-b | y: c-a");
    BOOST_TEST(has(notes(io::read_layers({first, folder.write("z", "1 2\n")})),
        "no label in common"));
    const std::string twins
        = folder.write("w.net", "*Vertices 2\n1 a\n2 a\n*Edges\n");
    BOOST_CHECK_THROW(io::read_layers({first, twins}), io::read_error);
}

BOOST_AUTO_TEST_CASE(layers_are_selected_and_flattened)
{
    io::network net = read("layer,from,to\nx,a,b\ny,b,c\nz,c,c\n");
    BOOST_CHECK_THROW(io::select_layers(net, {"w"}), std::invalid_argument);
    BOOST_CHECK_THROW(
        io::select_layers(net, {"x", "1"}), std::invalid_argument);
    io::select_layers(net, {"z", "1"});
    BOOST_TEST(spelled(net) == "a,b,c | z: c-c | x: a-b");
    io::flatten(net);
    BOOST_TEST(spelled(net) == "a,b,c | c-c a-b");
    BOOST_TEST(io::count_loops(net.layers[0]) == 1U);
}

BOOST_AUTO_TEST_CASE(edges_are_filtered_by_weight)
{
    const io::network all
        = read("a b 2\nb a 2\nb c 3\nc d 1\nd d 9\na d 1\n", weights());
    io::network net = all;
    io::keep_min_weight(net, 3);
    BOOST_TEST(spelled(net) == "a,b,c,d | b-c=3 d-d=9");
    net = all;
    io::keep_strongest(net, 0.2);
    BOOST_TEST(spelled(net) == "a,b,c,d | a-b=2 b-a=2");
    net = all;
    io::keep_strongest(net, 0.5);
    BOOST_TEST(spelled(net) == "a,b,c,d | a-b=2 b-a=2 b-c=3 c-d=1");
    BOOST_TEST(
        has(notes(net), "warning: --density cut among pairs of equal weight"));
    BOOST_CHECK_THROW(io::keep_strongest(net, 0), std::invalid_argument);
    net = read("a b\n", weights());
    BOOST_CHECK_THROW(io::keep_min_weight(net, 1), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(times_stay_with_their_edges)
{
    io::network net = read("layer,from,to,weight,t\nx,a,b,1,10\ny,b,c,2,20\nx,"
                           "c,d,3,30\ny,a,c,4,40\n",
        with(&io::read_options::time_column, "t", weights()));
    io::keep_min_weight(net, 2);
    io::flatten(net);
    BOOST_TEST(spelled(net) == "a,b,c,d | c-d=3 b-c=2 a-c=4");
    BOOST_TEST(net.layers[0].times == (std::vector<double>{30, 20, 40}));
    io::keep_strongest(net, 0.34);
    BOOST_TEST(net.layers[0].times == (std::vector<double>{30, 40}));
}

BOOST_AUTO_TEST_CASE(a_file_loads_into_the_callers_graph)
{
    struct town
    {
        std::string name;
    };
    struct road
    {
        double length = 0;
    };
    const scratch_folder folder;
    const std::string path = folder.write("a", "x y 2.5\ny x 4\n");

    boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS, town,
        road>
        g;
    io::read_graph(path, g, get(&town::name, g), get(&road::length, g));
    BOOST_TEST_REQUIRE(num_edges(g) == 1U);
    BOOST_TEST(g[*vertices(g).first].name == "x");
    BOOST_TEST(g[*edges(g).first].length == 2.5);

    boost::adjacency_list<> arcs;
    io::read_graph(path, arcs);
    BOOST_TEST(num_edges(arcs) == 4U);
    BOOST_CHECK_THROW(
        io::read_graph(folder.write("multiplex.edges", "1 a b\n2 a b\n"), arcs),
        io::read_error);
}

BOOST_AUTO_TEST_SUITE_END()
