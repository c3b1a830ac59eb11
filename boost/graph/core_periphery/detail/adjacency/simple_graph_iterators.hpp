// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The edge descriptor and edge iterators of simple_graph.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_SIMPLE_GRAPH_ITERATORS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_SIMPLE_GRAPH_ITERATORS_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>
#include <boost/iterator/iterator_facade.hpp>

#include <functional>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Equal whichever end it was reached from, as undirected edges are.
struct simple_edge
{
    vertex_id from = 0;
    vertex_id to = 0;
    // Its place in one of its two rows.
    const vertex_id* arc = nullptr;

    std::uint64_t key() const
    {
        return from < to ? std::uint64_t(from) << 32 | to
                         : std::uint64_t(to) << 32 | from;
    }
    bool operator==(const simple_edge& e) const { return key() == e.key(); }
    bool operator!=(const simple_edge& e) const { return key() != e.key(); }
    bool operator<(const simple_edge& e) const { return key() < e.key(); }

    friend std::size_t hash_value(const simple_edge& e)
    {
        return static_cast<std::size_t>(mix_bits(e.key()));
    }
};

template <bool Outward>
class incident_edge_iterator
    : public iterator_facade<incident_edge_iterator<Outward>, simple_edge,
          std::forward_iterator_tag, simple_edge>
{
public:
    incident_edge_iterator() = default;
    incident_edge_iterator(vertex_id v, const vertex_id* neighbour)
        : m_vertex(v), m_neighbour(neighbour)
    {
    }

private:
    friend class boost::iterator_core_access;

    simple_edge dereference() const
    {
        return Outward ? simple_edge{m_vertex, *m_neighbour, m_neighbour}
                       : simple_edge{*m_neighbour, m_vertex, m_neighbour};
    }
    bool equal(const incident_edge_iterator& other) const
    {
        return m_neighbour == other.m_neighbour;
    }
    void increment() { ++m_neighbour; }

    vertex_id m_vertex = 0;
    const vertex_id* m_neighbour = nullptr;
};

// Visits each edge once, from its lower end.
class simple_edge_iterator
    : public iterator_facade<simple_edge_iterator, simple_edge,
          std::forward_iterator_tag, simple_edge>
{
public:
    simple_edge_iterator() = default;
    simple_edge_iterator(const compact_graph& g, std::size_t arc)
        : m_graph(&g), m_arc(arc)
    {
        skip_reverse_arcs();
    }

private:
    friend class boost::iterator_core_access;

    simple_edge dereference() const
    {
        return {m_vertex, m_graph->targets[m_arc], &m_graph->targets[m_arc]};
    }
    bool equal(const simple_edge_iterator& other) const
    {
        return m_arc == other.m_arc;
    }
    void increment()
    {
        ++m_arc;
        skip_reverse_arcs();
    }
    void skip_reverse_arcs()
    {
        for (; m_arc < m_graph->arcs(); ++m_arc)
        {
            while (m_graph->offsets[m_vertex + 1] <= m_arc)
                ++m_vertex;
            if (m_vertex < m_graph->targets[m_arc])
                return;
        }
    }

    const compact_graph* m_graph = nullptr;
    std::size_t m_arc = 0;
    vertex_id m_vertex = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

namespace std
{

template <>
struct hash<boost::graph::cp_detail::simple_edge>
{
    size_t operator()(const boost::graph::cp_detail::simple_edge& e) const
    {
        return hash_value(e);
    }
};

} // namespace std

#endif
