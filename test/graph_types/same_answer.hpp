// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checks that a graph of any type gives the answers of a plain one.

#ifndef CORE_PERIPHERY_TEST_GRAPH_TYPES_SAME_ANSWER_HPP
#define CORE_PERIPHERY_TEST_GRAPH_TYPES_SAME_ANSWER_HPP

#include "support/every_algorithm.hpp"
#include "support/graphs.hpp"

#include <boost/property_map/function_property_map.hpp>
#include <boost/range/iterator_range.hpp>
#include <boost/test/unit_test.hpp>

#include <set>

namespace bg = boost::graph;

inline support::edge_list sample(unsigned seed = 1)
{
    std::mt19937 random(seed);
    return support::skewed(30, 110, random);
}

// For the types that keep one edge a pair, and so would add up fewer weights.
inline support::edge_list sample_without_repeats()
{
    support::edge_list kept{sample().size, {}};
    std::set<std::pair<std::size_t, std::size_t>> seen;
    for (const auto& e : sample().edges)
        if (seen.insert(std::minmax(e.first, e.second)).second)
            kept.link(e.first, e.second);
    return kept;
}

inline std::size_t itself(std::size_t v)
{
    return v;
}

template <class Graph>
using vertex_of = typename boost::graph_traits<Graph>::vertex_descriptor;

// Each edge weighs 1, 2 or 3, by the numbers of its ends.
template <class Graph>
auto weights_by_ends(
    const Graph& g, const support::numbering<vertex_of<Graph>>& number)
{
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;
    return boost::make_function_property_map<edge>([&g, number](const edge& e)
        { return 1 + (number(source(e, g)) + number(target(e, g))) % 3; });
}

// The list must have just the vertices of g, which number maps to them in the
// order of their indices.
template <class Graph, class... Index>
void check_same(const support::edge_list& list, const Graph& g,
    const support::numbering<vertex_of<Graph>>& number, Index... index)
{
    const support::graph plain = support::graph_of(list);
    const support::answers found = support::graph_answers(g,
        support::notebook<vertex_of<Graph>>(list.size, number),
        weights_by_ends(g, number), index...);
    const support::answers expected = support::graph_answers(plain,
        support::notebook<std::size_t>(list.size, itself),
        weights_by_ends(plain, itself));
    BOOST_TEST(support::differences(found, expected) == "");
}

// Vertex is what the output of the layers is keyed by.
template <class Vertex, class Layers, class... Index>
void check_same_layers(const std::vector<support::edge_list>& lists,
    const Layers& layers, const support::numbering<Vertex>& number,
    Index... index)
{
    const std::size_t size = lists.at(0).size;
    const support::answers found = support::multiplex_answers(
        layers, support::notebook<Vertex>(size, number), index...);
    const support::answers expected
        = support::multiplex_answers(support::graphs_of(lists),
            support::notebook<std::size_t>(size, itself));
    BOOST_TEST(support::differences(found, expected) == "");
}

// Adds the vertices and the edges one by one, and returns the vertices.
template <class Graph>
auto fill(Graph& g, const support::edge_list& list)
{
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> added(
        list.size);
    for (auto& v : added)
        v = add_vertex(g);
    for (const auto& e : list.edges)
        add_edge(added[e.first], added[e.second], g);
    return added;
}

template <class Vertex>
auto position_in(const std::vector<Vertex>& all)
{
    return [&all](Vertex v)
    {
        return static_cast<std::size_t>(
            std::find(all.begin(), all.end(), v) - all.begin());
    };
}

#endif
