// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The generic front of every single-layer algorithm: a caller's graph with its
// compact copy, and the ways to hand results back.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_GRAPH_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_GRAPH_INPUT_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/input/copy_graph.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Defined with simple_graph, whose storage needs no copy.
struct simple_graph_access;

template <class Graph, class IndexMap>
class graph_input : public indexed_vertices<Graph, IndexMap>
{
public:
    graph_input(
        const Graph& g, const IndexMap& index, const run_context& context)
        : indexed_vertices<Graph, IndexMap>(g, index, context),
          m_storage(store(std::is_same<Graph, simple_graph>(), context))
    {
    }

    const shared_storage& storage() const { return m_storage; }
    const compact_graph& graph() const { return m_storage->graph(); }

private:
    shared_storage store(
        std::false_type /*simple*/, const run_context& context) const
    {
        return share(copy_graph(*this, traversal_of<Graph>(), context));
    }

    template <class Access = simple_graph_access>
    shared_storage store(
        std::true_type /*simple*/, const run_context& context) const
    {
        return this->is_identity() ? Access::storage(this->source_graph())
                                   : store(std::false_type(), context);
    }

    shared_storage m_storage;
};

// These serve any input that has size() and descriptor(position).

template <class Input, class Map, class Value>
void write_map(const Input& input, Map& map, const Value& value)
{
    for (vertex_id v = 0; v < input.size(); ++v)
        put(map, input.descriptor(v), value(v));
}

// Converts to the map's own type, so that the caller sees no warning.
template <class Input, class Map, class Value>
void write_numbers(const Input& input, Map& map, const Value& value)
{
    write_map(input, map,
        [&](vertex_id v) { return static_cast<value_of<Map>>(value(v)); });
}

template <class Input, class Vertices, class OutputIterator>
void write_vertices(
    const Input& input, const Vertices& positions, OutputIterator out)
{
    for (const vertex_id v : positions)
        *out++ = input.descriptor(v);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
