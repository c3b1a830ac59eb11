// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checks that a graph of any type gives the answers of a plain one.

#ifndef CORE_PERIPHERY_TEST_GRAPH_TYPES_SAME_ANSWER_HPP
#define CORE_PERIPHERY_TEST_GRAPH_TYPES_SAME_ANSWER_HPP

#include "support/graphs.hpp"

#include <boost/graph/core_periphery.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

namespace bg = boost::graph;

inline support::edge_list sample(unsigned seed = 1)
{
    std::mt19937 random(seed);
    return support::skewed(30, 110, random);
}

// The members of the core and of both cliques, each as number(vertex).
template <class Graph, class Number, class... Index>
std::vector<std::size_t> answers_of(
    const Graph& g, const Number& number, Index... index)
{
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> found;
    bg::core_periphery_members(
        g, std::back_inserter(found), bg::mcc_degree(), index...);
    bg::greedy_rank_clique(
        g, std::back_inserter(found), bg::mcc_eigenvector(), index...);
    bg::maximum_clique(g, std::back_inserter(found), index...);
    std::vector<std::size_t> numbers(found.size());
    std::transform(found.begin(), found.end(), numbers.begin(), number);
    return numbers;
}

inline std::size_t itself(std::size_t v)
{
    return v;
}

template <class Graph, class Number, class... Index>
void check_same(const support::edge_list& plain, const Graph& g,
    const Number& number, Index... index)
{
    BOOST_CHECK(answers_of(g, number, index...)
        == answers_of(support::graph_of(plain), itself));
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
