// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "same_answer.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/undirected_graph.hpp>

namespace
{

template <class Graph>
void check_from_edges(const support::edge_list& list)
{
    check_same(
        list, Graph(list.edges.begin(), list.edges.end(), list.size), itself);
}

template <class Graph>
void check_after_removal()
{
    Graph g;
    const auto first = add_vertex(g);
    const auto kept = fill(g, sample());
    add_edge(first, kept[3], g);
    clear_vertex(first, g);
    remove_vertex(first, g);
    check_same(sample(), g, position_in(kept));
}

} // namespace

BOOST_AUTO_TEST_SUITE(containers)

using namespace boost;

BOOST_AUTO_TEST_CASE(adjacency_lists_and_matrices)
{
    check_from_edges<adjacency_list<listS, vecS, directedS>>(sample());
    check_from_edges<adjacency_list<setS, vecS, bidirectionalS>>(
        sample_without_repeats());
    check_from_edges<adjacency_matrix<undirectedS>>(sample_without_repeats());
}

BOOST_AUTO_TEST_CASE(list_and_set_vertices_with_indices_that_have_gaps)
{
    struct person
    {
        int id;
        bool in_core;
    };
    adjacency_list<vecS, listS, undirectedS, person> listed;
    const auto people = fill(listed, sample());
    for (int i = 0; i < 30; ++i)
        listed[people[i]].id = 1000 * i - 7000;
    const auto id = get(&person::id, listed);
    check_same(sample(), listed, position_in(people), id);
    check_same_layers<void*>({sample(), sample()},
        std::vector<decltype(&listed)>(2, &listed), position_in(people), id);

    const auto core = bg::core_periphery_partition(
        listed, get(&person::in_core, listed), bg::rich_core(), id);
    BOOST_TEST(bg::core_periphery_fit(listed, get(&person::in_core, listed), id)
                   .core_edges
        == core.core_edges);
    listed[people[4]].id = listed[people[9]].id;
    BOOST_CHECK_THROW(bg::make_simple_graph(listed, id), bad_graph);

    adjacency_list<setS, setS, undirectedS> sets;
    const auto all = fill(sets, sample_without_repeats());
    std::map<void*, std::size_t> index;
    for (void* const v : all)
        index.emplace(v, index.size());
    check_same(sample_without_repeats(), sets, position_in(all),
        make_assoc_property_map(index));
}

BOOST_AUTO_TEST_CASE(compressed_rows)
{
    const auto list = sample();
    check_same(list,
        compressed_sparse_row_graph<>(edges_are_unsorted_multi_pass,
            list.edges.begin(), list.edges.end(), list.size),
        itself);
}

BOOST_AUTO_TEST_CASE(graphs_that_lost_a_vertex)
{
    check_after_removal<undirected_graph<>>();
    check_after_removal<directed_graph<>>();
}

BOOST_AUTO_TEST_CASE(labelled_graphs)
{
    labeled_graph<support::graph, std::string> g;
    for (std::size_t v = 0; v < 30; ++v)
        add_vertex(std::to_string(v), g);
    for (const auto& e : sample().edges)
        add_edge_by_label(std::to_string(e.first), std::to_string(e.second), g);
    check_same(sample(), g, itself);
}

BOOST_AUTO_TEST_CASE(grids)
{
    const grid_graph<2> g(boost::array<std::size_t, 2>{{5, 4}});
    // A grid_graph has an arc each way, and their weights add up.
    support::edge_list both_ways = support::grid(4, 5);
    for (const auto& e : support::grid(4, 5).edges)
        both_ways.link(e.second, e.first);
    check_same(
        both_ways, g, [&](const auto& v) { return get(vertex_index, g, v); });
}

BOOST_AUTO_TEST_CASE(output_maps_of_every_kind)
{
    const auto g = support::graph_of(sample());
    bool raw[30];
    std::vector<bool> bits(30);
    vector_property_map<int> growing;
    std::map<std::size_t, double> tree;
    bg::core_periphery_partition(g, +raw);
    bg::core_periphery_partition(
        g, make_iterator_property_map(bits.begin(), get(vertex_index, g)));
    bg::core_periphery_partition(g, growing);
    bg::core_periphery_partition(g, make_assoc_property_map(tree));
    BOOST_TEST(std::count(raw, raw + 30, true) > 1);
    for (std::size_t v = 0; v < 30; ++v)
        BOOST_CHECK(
            bits[v] == raw[v] && growing[v] == raw[v] && tree.at(v) == raw[v]);
}

BOOST_AUTO_TEST_SUITE_END()
