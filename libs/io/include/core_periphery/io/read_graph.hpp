// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Loads a file into the caller's own Boost.Graph type.

#ifndef CORE_PERIPHERY_IO_READ_GRAPH_HPP
#define CORE_PERIPHERY_IO_READ_GRAPH_HPP

#include <core_periphery/io/read_network.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <string>
#include <type_traits>
#include <vector>

namespace core_periphery::io
{

namespace detail
{

// Stands in for a property map that the caller left out.
struct no_map
{
    template <class Key, class Value>
    friend void put(no_map, const Key&, const Value&)
    {
    }
};

} // namespace detail

// Adds every vertex of `net` and the edges of one of its layers to a
// MutableGraph, and returns the new vertices by vertex_id. An undirected edge
// becomes two arcs of a directed graph. Where the graph refuses a parallel
// edge, the first one's weight stands.
template <class Graph, class LabelMap = detail::no_map,
    class WeightMap = detail::no_map>
auto add_layer(const network& net, const layer& from, Graph& g,
    LabelMap label = {}, WeightMap weight = {})
{
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> added;
    added.reserve(net.labels.size());
    for (std::size_t v = 0; v < net.labels.size(); ++v)
    {
        added.push_back(add_vertex(g));
        put(label, added.back(), net.labels[v]);
    }
    const auto link = [&](vertex_id u, vertex_id v, std::size_t i)
    {
        const auto [e, is_new] = add_edge(added[u], added[v], g);
        if (is_new)
            put(weight, e, from.weights.empty() ? 1.0 : from.weights[i]);
    };
    const bool both_ways = boost::is_directed(g) && !from.directed;
    for (std::size_t i = 0; i < from.edges.size(); ++i)
    {
        const auto [u, v] = from.edges[i];
        link(u, v, i);
        if (both_ways && u != v)
            link(v, u, i);
    }
    return added;
}

// Reads a file of one layer into `g` as add_layer does, and returns the notes.
template <class Graph, class LabelMap, class WeightMap>
std::vector<note> read_graph(const std::string& path, Graph& g, LabelMap label,
    WeightMap weight, read_options options = {})
{
    if (!std::is_same_v<WeightMap, detail::no_map>)
        options.weights = true;
    const network net = io::read_network(path, options);
    if (net.layers.size() > 1)
        throw read_error(
            path, 0, "it has several layers; use read_network, then add_layer");
    io::add_layer(net, net.layers.front(), g, label, weight);
    return net.notes;
}

template <class Graph, class LabelMap = detail::no_map>
std::vector<note> read_graph(
    const std::string& path, Graph& g, LabelMap label = {})
{
    return io::read_graph(path, g, label, detail::no_map());
}

} // namespace core_periphery::io

#endif
