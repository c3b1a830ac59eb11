// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "same_answer.hpp"

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>

namespace
{

using nested_graph = boost::subgraph<
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_index_t, int>>>;

template <class Keep>
support::edge_list edges_where(const Keep& keep)
{
    support::edge_list kept{30, {}};
    for (const auto& e : sample().edges)
        if (keep(e.first, e.second))
            kept.link(e.first, e.second);
    return kept;
}

// The list on the vertices that stay, numbered from 0.
template <class Number>
support::edge_list renumbered(
    const support::edge_list& list, std::size_t size, const Number& number)
{
    support::edge_list result{size, {}};
    for (const auto& e : list.edges)
        result.link(number(e.first), number(e.second));
    return result;
}

} // namespace

BOOST_AUTO_TEST_SUITE(views)

BOOST_AUTO_TEST_CASE(filtered_vertices_and_edges)
{
    // A lambda cannot be made by default, as BGL's concepts would ask.
    const auto g = support::graph_of(sample());
    const auto keeps_edge = [&](support::graph::edge_descriptor e)
    { return (source(e, g) + target(e, g)) % 5 != 0; };
    const auto keeps_vertex = [](std::size_t v) { return v % 7 != 3; };
    const auto number = [](std::size_t v) { return v - (v + 3) / 7; };
    const auto kept = edges_where([&](std::size_t u, std::size_t v)
        { return (u + v) % 5 != 0 && keeps_vertex(u) && keeps_vertex(v); });
    check_same(renumbered(kept, 26, number),
        boost::make_filtered_graph(g, keeps_edge, keeps_vertex), number);
}

BOOST_AUTO_TEST_CASE(reversed_arcs)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS> g;
    fill(g, sample());
    check_same(sample(), boost::make_reverse_graph(g), itself);
}

BOOST_AUTO_TEST_CASE(subgraphs_alone_and_as_layers)
{
    nested_graph root;
    fill(root, sample());
    std::vector<nested_graph*> children{
        &root.create_subgraph(), &root.create_subgraph()};
    for (std::size_t v = 0; v < 24; ++v)
    {
        add_vertex(v + 6, *children[0]);
        add_vertex(23 - v, *children[1]);
    }
    const auto high = edges_where(
        [](std::size_t u, std::size_t v) { return u >= 6 && v >= 6; });
    const auto low = edges_where(
        [](std::size_t u, std::size_t v) { return u < 24 && v < 24; });
    check_same(renumbered(high, 24, [](std::size_t v) { return v - 6; }),
        *children[0], itself);
    check_same_layers<std::size_t>({high, low}, children, itself);
}

BOOST_AUTO_TEST_CASE(filtered_views_as_layers)
{
    using edge = support::graph::edge_descriptor;
    const auto g = support::graph_of(sample());
    std::vector<
        boost::filtered_graph<support::graph, std::function<bool(edge)>>>
        layers;
    std::vector<support::edge_list> lists;
    for (const std::size_t l : {0, 1, 2})
    {
        const auto keep
            = [l](std::size_t u, std::size_t v) { return (u + v) % 3 != l; };
        layers.emplace_back(
            g, [&g, keep](edge e) { return keep(source(e, g), target(e, g)); });
        lists.push_back(edges_where(keep));
    }
    check_same_layers<std::size_t>(lists, layers, itself);
}

BOOST_AUTO_TEST_CASE(layers_with_an_index_map_each)
{
    std::vector<std::size_t> forwards(30), backwards(30);
    std::iota(forwards.begin(), forwards.end(), 0);
    std::iota(backwards.rbegin(), backwards.rend(), 0);
    support::edge_list mirrored{30, {}};
    for (const auto& e : sample(2).edges)
        mirrored.link(29 - e.first, 29 - e.second);
    check_same_layers<std::size_t>({sample(), sample(2)},
        support::graphs_of({sample(), mirrored}), itself,
        std::vector<std::size_t*>{forwards.data(), backwards.data()});
}

BOOST_AUTO_TEST_SUITE_END()
