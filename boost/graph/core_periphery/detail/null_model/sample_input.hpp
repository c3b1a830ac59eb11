// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A rewired graph or layer, in the form of the input that it was drawn from. So
// a richness meets the caller's own vertices in every sample.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_SAMPLE_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_SAMPLE_INPUT_HPP

#include <boost/graph/core_periphery/detail/null_model/rewired_view.hpp>
#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

#include <memory>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Graph is what a richness is handed: a rewired_view, or a simple_graph.
template <class Input, class Graph>
class sample_input
{
    // Only a simple_graph cannot stand for the vertices of another type.
    using keeps_vertices
        = bool_constant<!std::is_same<Graph, simple_graph>::value
            || std::is_same<typename Input::graph_type, simple_graph>::value>;

public:
    using graph_type = Graph;
    using vertices_type = sample_input;
    using vertex = vertex_of<Graph>;

    sample_input(const Input& input, shared_storage storage)
        : m_input(&input), m_storage(std::move(storage))
    {
    }

    vertex_id size() const { return m_input->size(); }
    const shared_storage& storage() const { return m_storage; }
    const compact_graph& graph() const { return m_storage->graph(); }
    auto key(vertex_id position) const { return m_input->key(position); }
    vertex descriptor(vertex_id v) const
    {
        return descriptor(v, keeps_vertices());
    }
    vertex_id position(const vertex& v) const
    {
        return position(v, keeps_vertices());
    }

    // Made on demand: the library's own models never ask.
    const Graph& source_graph() const
    {
        if (!m_graph)
            m_graph = std::make_unique<Graph>(
                make_graph(std::is_same<Graph, simple_graph>()));
        return *m_graph;
    }

private:
    vertex descriptor(vertex_id v, std::true_type) const
    {
        return m_input->descriptor(v);
    }
    vertex descriptor(vertex_id v, std::false_type) const { return v; }
    vertex_id position(const vertex& v, std::true_type) const
    {
        return m_input->position(v);
    }
    vertex_id position(const vertex& v, std::false_type) const { return v; }

    Graph make_graph(std::false_type /*simple*/) const
    {
        return {m_input, simple_graph_access::make(m_storage)};
    }

    Graph make_graph(std::true_type /*simple*/) const
    {
        if (!keeps_vertices::value || m_input->is_identity())
            return simple_graph_access::make(m_storage);
        const auto for_each_edge = [&](auto take)
        {
            for (vertex_id v = 0; v < size(); ++v)
                for (const vertex_id u : graph().row(v))
                    if (v < u)
                        take(descriptor(v), descriptor(u));
        };
        return simple_graph_access::make(
            cp_detail::share(cp_detail::graph_from_pairs(
                size(), for_each_edge, m_input->context().on_worker())));
    }

    const Input* m_input;
    shared_storage m_storage;
    mutable std::unique_ptr<Graph> m_graph;
};

template <class Richness, class Input, class Graph = typename Input::graph_type>
struct choose_sample
{
    using viewed
        = sample_input<Input, rewired_view<typename Input::vertices_type>>;
    using type = std::conditional_t<is_richness<Richness, viewed>::value,
        viewed, sample_input<Input, simple_graph>>;
};
template <class Richness, class Input>
struct choose_sample<Richness, Input, simple_graph>
{
    using type = sample_input<Input, simple_graph>;
};

template <class Richness, class Input>
using sample_of = typename choose_sample<Richness, Input>::type;

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
