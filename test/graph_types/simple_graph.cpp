// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// BGL's own algorithms give on a simple_graph what they give on an
// adjacency_list.

#include "same_answer.hpp"

#include <boost/graph/clustering_coefficient.hpp>
#include <boost/graph/copy.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/one_bit_color_map.hpp>
#include <boost/unordered_set.hpp>

#include <unordered_set>

namespace simple_graphs
{

using boost::simple_graph;
using edge_type = simple_graph::edge_descriptor;

BOOST_CONCEPT_ASSERT((boost::AdjacencyMatrixConcept<simple_graph>));
BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<simple_graph,
    edge_type, boost::edge_index_t>));

struct both_graphs
{
    support::edge_list list = sample();
    simple_graph g{list.edges.begin(), list.edges.end(), list.size};
    boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_weight_t, std::size_t>>
        plain{list.size};

    both_graphs()
    {
        for (const auto& e : list.edges)
            if (e.first != e.second)
                add_edge(e.first, e.second, e.first * e.second % 7, plain);
    }
};

} // namespace simple_graphs

BOOST_FIXTURE_TEST_SUITE(simple_graphs, simple_graphs::both_graphs)

BOOST_AUTO_TEST_CASE(an_edge_is_the_same_from_either_end)
{
    std::vector<edge_type> in_order;
    for (const edge_type e : boost::make_iterator_range(edges(g)))
    {
        BOOST_TEST(get(boost::edge_index, g, e) == in_order.size());
        in_order.push_back(e);
    }
    std::unordered_set<edge_type> standard;
    boost::unordered_set<edge_type> boosts;
    for (unsigned u = 0; u < 30; ++u)
    {
        for (unsigned v = 0; v < 30; ++v)
        {
            const auto found = edge(u, v, g);
            BOOST_REQUIRE(found.second == edge(u, v, plain).second);
            if (found.second)
                BOOST_CHECK(source(found.first, g) == u
                    && target(found.first, g) == v
                    && in_order[get(boost::edge_index, g, found.first)]
                        == found.first);
        }
        for (const edge_type e : boost::make_iterator_range(in_edges(u, g)))
        {
            BOOST_CHECK(in_order[get(boost::edge_index, g, e)] == e);
            standard.insert(e);
            boosts.insert(e);
        }
    }
    BOOST_TEST(standard.size() == num_edges(plain));
    BOOST_TEST(boosts.size() == num_edges(plain));
}

BOOST_AUTO_TEST_CASE(copy_graph_takes_it)
{
    support::graph copy;
    boost::copy_graph(g, copy);
    BOOST_CHECK(
        num_vertices(copy) == 30 && num_edges(copy) == num_edges(plain));
    for (const auto e : boost::make_iterator_range(edges(plain)))
        BOOST_TEST(edge(source(e, plain), target(e, plain), copy).second);
}

BOOST_AUTO_TEST_CASE(clustering_coefficients_agree)
{
    std::vector<double> found(30), expected(30);
    BOOST_TEST(boost::all_clustering_coefficients(g, found.data()) > 0);
    boost::all_clustering_coefficients(plain, expected.data());
    BOOST_CHECK(found == expected);
}

BOOST_AUTO_TEST_CASE(dijkstra_takes_external_weights)
{
    std::vector<std::size_t> weights, found(30), expected(30);
    for (const edge_type e : boost::make_iterator_range(edges(g)))
        weights.push_back(source(e, g) * target(e, g) % 7);
    boost::dijkstra_shortest_paths(g, 1,
        boost::weight_map(boost::make_iterator_property_map(
                              weights.begin(), get(boost::edge_index, g)))
            .distance_map(boost::make_iterator_property_map(
                found.begin(), get(boost::vertex_index, g))));
    boost::dijkstra_shortest_paths(plain, 1,
        boost::distance_map(boost::make_iterator_property_map(
            expected.begin(), get(boost::vertex_index, plain))));
    BOOST_CHECK(found == expected);
}

BOOST_AUTO_TEST_CASE(one_bit_a_vertex_holds_the_core)
{
    boost::one_bit_color_map<> bits(30);
    bool flags[30];
    const auto core = bg::core_periphery_partition(g, +flags);
    bg::core_periphery_partition(g, bits);
    for (std::size_t v = 0; v < 30; ++v)
        BOOST_TEST((get(bits, v) == boost::one_bit_not_white) == flags[v]);
    BOOST_TEST(bg::core_periphery_fit(g, bits).core_edges == core.core_edges);
}

// NOLINTBEGIN(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
BOOST_AUTO_TEST_CASE(a_move_leaves_an_empty_graph)
{
    simple_graph other = std::move(g);
    BOOST_CHECK(
        num_vertices(g) == 0 && num_edges(g) == 0 && num_vertices(other) == 30);
    int unused = 0;
    BOOST_TEST(bg::core_periphery_partition(g, &unused).core_size == 0u);
    g = std::move(other);
    BOOST_CHECK(num_vertices(other) == 0 && num_vertices(g) == 30);
}
// NOLINTEND(bugprone-use-after-move,clang-analyzer-cplusplus.Move)

BOOST_AUTO_TEST_SUITE_END()
