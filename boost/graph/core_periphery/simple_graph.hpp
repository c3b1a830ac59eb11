// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// simple_graph: the compact form that the algorithms work on, as a BGL graph.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_SIMPLE_GRAPH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_SIMPLE_GRAPH_HPP

#include <boost/graph/core_periphery/detail/adjacency/consume_pairs.hpp>
#include <boost/graph/core_periphery/detail/adjacency/simple_graph_iterators.hpp>
#include <boost/graph/core_periphery/detail/adjacency/simple_graph_properties.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <algorithm>
#include <string>
#include <utility>

namespace boost
{

// An immutable undirected graph without loops or parallel edges, on the
// vertices 0 to n - 1, in 8 bytes an edge and 8 a vertex. The algorithms take
// it without a copy and find its k-cores only once, so build one when several
// of them are to run on the same network. Copies share their storage.
class simple_graph
{
    using options_type = graph::core_periphery_options;

public:
    using vertex_descriptor = graph::cp_detail::vertex_id;
    using edge_descriptor = graph::cp_detail::simple_edge;
    using directed_category = undirected_tag;
    using edge_parallel_category = disallow_parallel_edge_tag;
    struct traversal_category : virtual bidirectional_graph_tag,
                                virtual adjacency_graph_tag,
                                virtual vertex_list_graph_tag,
                                virtual edge_list_graph_tag
    {
    };
    using vertex_iterator = counting_iterator<vertex_descriptor>;
    using adjacency_iterator = const vertex_descriptor*;
    using out_edge_iterator = graph::cp_detail::incident_edge_iterator<true>;
    using in_edge_iterator = graph::cp_detail::incident_edge_iterator<false>;
    using edge_iterator = graph::cp_detail::simple_edge_iterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using vertex_property_type = no_property;
    using edge_property_type = no_property;
    using graph_property_type = no_property;

    static vertex_descriptor null_vertex()
    {
        return graph::cp_detail::no_vertex;
    }

    simple_graph() = default;
    simple_graph(const simple_graph&) = default;
    // Leaves other without vertices.
    simple_graph(simple_graph&& other) noexcept
    {
        m_storage.swap(other.m_storage);
    }
    simple_graph& operator=(simple_graph other) noexcept
    {
        m_storage.swap(other.m_storage);
        return *this;
    }
    ~simple_graph() = default;

    // From a forward range of pairs of vertices below n, read twice. Throws
    // bad_graph for any other vertex.
    template <class PairIterator>
    simple_graph(PairIterator first, PairIterator last, vertices_size_type n,
        const options_type& options = {})
    {
        namespace cp = graph::cp_detail;
        static_assert(
            std::is_convertible<typename iterator_traversal<PairIterator>::type,
                forward_traversal_tag>::value,
            "The pairs are read twice, so they need a forward iterator.");
        const cp::run_context context("simple_graph", options);
        const auto for_each_pair = [&](auto take)
        {
            for (PairIterator i = first; i != last; ++i)
                take(cp::checked_end((*i).first, n, context),
                    cp::checked_end((*i).second, n, context));
        };
        m_storage = cp::share(cp::graph_from_pairs(
            cp::checked_vertex_count(n, context), for_each_pair, context));
    }

    // The same from a vector that it uses up, which is faster and takes about
    // half the memory.
    template <class = void>
    simple_graph(
        std::vector<std::pair<vertex_descriptor, vertex_descriptor>>&& pairs,
        vertices_size_type n, const options_type& options = {})
    {
        namespace cp = graph::cp_detail;
        const cp::run_context context("simple_graph", options);
        m_storage = cp::share(cp::consume_pairs(
            cp::checked_vertex_count(n, context), std::move(pairs), context));
    }

private:
    friend struct graph::cp_detail::simple_graph_access;

    explicit simple_graph(graph::cp_detail::shared_storage storage)
        : m_storage(std::move(storage))
    {
    }

    graph::cp_detail::shared_storage m_storage
        = graph::cp_detail::empty_storage();
};

namespace graph
{

using boost::simple_graph;

namespace cp_detail
{

struct simple_graph_access
{
    static simple_graph make(shared_storage storage)
    {
        return simple_graph(std::move(storage));
    }
    static const shared_storage& storage(const simple_graph& g)
    {
        return g.m_storage;
    }
};

inline const compact_graph& rows_of(const simple_graph& g)
{
    return simple_graph_access::storage(g)->graph();
}

template <class Iterator>
std::pair<Iterator, Iterator> incident_edges(vertex_id v, const simple_graph& g)
{
    const vertex_range row = rows_of(g).row(v);
    return {Iterator(v, row.first), Iterator(v, row.last)};
}

} // namespace cp_detail

// The simple undirected graph under g. Its vertex i is the vertex of g with
// the i-th lowest index. Time O(V + E).
template <class Graph, class IndexMap, cp_detail::unless_inserter<IndexMap> = 0>
simple_graph make_simple_graph(
    const Graph& g, IndexMap index, const core_periphery_options& options = {})
{
    const cp_detail::run_context context("make_simple_graph", options);
    const cp_detail::graph_input<Graph, IndexMap> input(g, index, context);
    return cp_detail::simple_graph_access::make(input.storage());
}

template <class Graph>
simple_graph make_simple_graph(
    const Graph& g, const core_periphery_options& options = {})
{
    return graph::make_simple_graph(g, cp_detail::own_index_map(g), options);
}

// These also write to original, such as a std::back_inserter, the vertex of g
// that each of the new vertices stands for in turn.
template <class Graph, class Inserter, class IndexMap,
    cp_detail::if_inserter<Inserter> = 0>
simple_graph make_simple_graph(const Graph& g, Inserter original,
    IndexMap index, const core_periphery_options& options = {})
{
    const cp_detail::run_context context("make_simple_graph", options);
    const cp_detail::graph_input<Graph, IndexMap> input(g, index, context);
    cp_detail::write_all_vertices(input, original);
    return cp_detail::simple_graph_access::make(input.storage());
}

template <class Graph, class Inserter, cp_detail::if_inserter<Inserter> = 0>
simple_graph make_simple_graph(const Graph& g, Inserter original,
    const core_periphery_options& options = {})
{
    return graph::make_simple_graph(
        g, original, cp_detail::own_index_map(g), options);
}

} // namespace graph

inline std::size_t num_vertices(const simple_graph& g)
{
    return graph::cp_detail::rows_of(g).size();
}

inline std::size_t num_edges(const simple_graph& g)
{
    return graph::cp_detail::rows_of(g).arcs() / 2;
}

inline std::pair<simple_graph::vertex_iterator, simple_graph::vertex_iterator>
vertices(const simple_graph& g)
{
    return {0u, graph::cp_detail::rows_of(g).size()};
}

inline simple_graph::vertex_descriptor vertex(
    std::size_t i, const simple_graph&)
{
    return static_cast<simple_graph::vertex_descriptor>(i);
}

inline std::pair<simple_graph::edge_iterator, simple_graph::edge_iterator>
edges(const simple_graph& g)
{
    const auto& rows = graph::cp_detail::rows_of(g);
    return {{rows, 0}, {rows, rows.arcs()}};
}

inline simple_graph::vertex_descriptor source(
    simple_graph::edge_descriptor e, const simple_graph&)
{
    return e.from;
}

inline simple_graph::vertex_descriptor target(
    simple_graph::edge_descriptor e, const simple_graph&)
{
    return e.to;
}

inline std::pair<simple_graph::adjacency_iterator,
    simple_graph::adjacency_iterator>
adjacent_vertices(simple_graph::vertex_descriptor v, const simple_graph& g)
{
    const auto row = graph::cp_detail::rows_of(g).row(v);
    return {row.first, row.last};
}

inline auto out_edges(simple_graph::vertex_descriptor v, const simple_graph& g)
{
    return graph::cp_detail::incident_edges<simple_graph::out_edge_iterator>(
        v, g);
}

inline auto in_edges(simple_graph::vertex_descriptor v, const simple_graph& g)
{
    return graph::cp_detail::incident_edges<simple_graph::in_edge_iterator>(
        v, g);
}

inline std::size_t degree(
    simple_graph::vertex_descriptor v, const simple_graph& g)
{
    return graph::cp_detail::rows_of(g).degree(v);
}

inline std::size_t out_degree(
    simple_graph::vertex_descriptor v, const simple_graph& g)
{
    return degree(v, g);
}

inline std::size_t in_degree(
    simple_graph::vertex_descriptor v, const simple_graph& g)
{
    return degree(v, g);
}

// Time is linear in the lesser of the two degrees.
inline std::pair<simple_graph::edge_descriptor, bool> edge(
    simple_graph::vertex_descriptor u, simple_graph::vertex_descriptor v,
    const simple_graph& g)
{
    const bool from_u = degree(u, g) <= degree(v, g);
    const auto row = adjacent_vertices(from_u ? u : v, g);
    const auto* const arc = std::find(row.first, row.second, from_u ? v : u);
    return {{u, v, arc}, arc != row.second};
}

template <class Tag>
struct property_map<simple_graph, Tag> : graph::cp_detail::simple_property<Tag>
{
};

template <class Tag>
struct property_map<const simple_graph, Tag>
    : graph::cp_detail::simple_property<Tag>
{
};

template <class Tag>
typename graph::cp_detail::simple_property<Tag>::type get(
    Tag, const simple_graph& g)
{
    return graph::cp_detail::simple_property<Tag>::of(
        *graph::cp_detail::simple_graph_access::storage(g));
}

template <class Tag>
auto get(Tag tag, const simple_graph& g,
    typename graph::cp_detail::simple_property<Tag>::type::key_type key)
{
    return get(boost::get(tag, g), key);
}

} // namespace boost

#endif
