// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The generic front of every single-layer algorithm, which lets the kernels see
// nothing of the caller's types.
//
// 1. requirements.hpp checks the graph and the index map. If either is unfit,
//    the input is a refused_input, and the caller gets one compile error.
// 2. indexed_vertices numbers the vertices from 0, in the order of the indices.
// 3. copy_graph walks the edges into a compact_graph. A simple_graph is one
//    already. Methods that take weights also list them (weighted_edges.hpp).
// 4. A kernel runs on those numbers.
// 5. vertex_maps.hpp and columns.hpp take its results to the caller's maps.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_GRAPH_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_GRAPH_INPUT_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/input/copy_graph.hpp>
#include <boost/graph/core_periphery/detail/input/vertex_maps.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Defined with simple_graph, whose storage needs no copy.
struct simple_graph_access;

template <class Graph, class IndexMap,
    bool = is_usable_input<Graph, IndexMap>::value>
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
        return cp_detail::share(
            cp_detail::copy_graph(*this, traversal_of<Graph>(), context));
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

class layer_stack;

// Lets the rest of an algorithm compile after its graph, layers or index map
// have failed an assertion. So it needs no definitions.
struct refused_input
{
    using vertex = refused_key;
    using layer_input = refused_input;

    const run_context& context() const;
    vertex_id size() const;
    vertex descriptor(vertex_id position) const;
    std::size_t index_at(vertex_id position) const;
    const shared_storage& storage() const;
    const compact_graph& graph() const;
    const layer_stack& stack() const;
    const refused_input& layer(std::size_t l) const;
};

template <class Graph, class IndexMap>
class graph_input<Graph, IndexMap, false> : public refused_input
{
public:
    graph_input(const Graph&, const IndexMap&, const run_context&)
    {
        cp_detail::require_usable_input<Graph, IndexMap>();
    }
};

// Steps 1 and 2 alone, for an algorithm that makes its own copy of the edges.
template <class Graph, class IndexMap>
using vertex_input = std::conditional_t<is_usable_input<Graph, IndexMap>::value,
    indexed_vertices<Graph, IndexMap>, graph_input<Graph, IndexMap, false>>;

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
