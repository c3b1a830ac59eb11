// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Graphs that offer VertexListGraph and one way to their edges, and no more.

#include "same_answer.hpp"

namespace minimal
{

// Not a number, and without an order.
struct token
{
    std::size_t id;

    bool operator==(token other) const { return id == other.id; }
    bool operator!=(token other) const { return id != other.id; }
};

using arc = std::pair<token, token>;

template <class Traversal>
struct model
{
    using vertex_descriptor = token;
    using edge_descriptor = arc;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : virtual boost::vertex_list_graph_tag,
                                virtual Traversal
    {
    };
    using vertex_iterator = std::vector<token>::const_iterator;
    using adjacency_iterator = vertex_iterator;
    using out_edge_iterator = std::vector<arc>::const_iterator;
    using edge_iterator = out_edge_iterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    std::vector<token> all;
    std::vector<arc> arcs;
    std::vector<std::vector<token>> neighbours;
    std::vector<std::vector<arc>> outgoing;

    explicit model(const support::edge_list& list)
        : neighbours(list.size), outgoing(list.size)
    {
        for (std::size_t v = list.size; v-- != 0;)
            all.push_back({v});
        for (const auto& e : list.edges)
        {
            arcs.emplace_back(token{e.first}, token{e.second});
            neighbours[e.first].push_back({e.second});
            outgoing[e.first].push_back(arcs.back());
        }
    }
};

using by_incidence = model<boost::incidence_graph_tag>;
using by_adjacency = model<boost::adjacency_graph_tag>;
using by_edges = model<boost::edge_list_graph_tag>;

template <class Items>
auto ends(const Items& items)
{
    return std::make_pair(items.begin(), items.end());
}

template <class Traversal>
auto vertices(const model<Traversal>& g)
{
    return ends(g.all);
}

template <class Traversal>
token source(const arc& e, const model<Traversal>&)
{
    return e.first;
}

template <class Traversal>
token target(const arc& e, const model<Traversal>&)
{
    return e.second;
}

auto out_edges(token v, const by_incidence& g)
{
    return ends(g.outgoing[v.id]);
}

auto adjacent_vertices(token v, const by_adjacency& g)
{
    return ends(g.neighbours[v.id]);
}

auto edges(const by_edges& g)
{
    return ends(g.arcs);
}

} // namespace minimal

BOOST_AUTO_TEST_CASE(minimal_models_of_the_concepts)
{
    const auto id = [](minimal::token v) { return v.id; };
    const auto index = boost::make_function_property_map<minimal::token>(id);
    check_same(sample(), minimal::by_incidence(sample()), id, index);
    check_same(sample(), minimal::by_edges(sample()), id, index);

    // This one has no edges to weigh.
    const support::answers found
        = support::graph_answers(minimal::by_adjacency(sample()),
            support::notebook<minimal::token>(30, id), bg::unweighted(), index);
    const support::answers expected
        = support::graph_answers(support::graph_of(sample()),
            support::notebook<std::size_t>(30, itself), bg::unweighted());
    BOOST_TEST(support::differences(found, expected) == "");
}
