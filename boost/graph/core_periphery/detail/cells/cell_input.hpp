// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The front of the methods that weigh pairs: a graph's vertices, and its cells.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_INPUT_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>
#include <boost/graph/core_periphery/detail/input/columns.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/unweighted.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Graph, class IndexMap,
    bool = is_usable_input<Graph, IndexMap>::value>
class cell_input : public graph_input<Graph, IndexMap>
{
public:
    template <class Weights>
    cell_input(const Graph& g, const Weights& weights, const IndexMap& index,
        bool directed, const run_context& context)
        : graph_input<Graph, IndexMap>(g, index, context),
          m_cells(read(
              weights, directed && is_directed_graph<Graph>::value, context))
    {
    }

    const cell_matrix& cells() const { return m_cells; }

private:
    template <class Weights>
    cell_matrix read(
        const Weights& weights, bool directed, const run_context& context) const
    {
        return cp_detail::cells_of_edges(this->size(),
            cp_detail::weighted_edges(*this, weights, context),
            {true, directed}, context);
    }

    cell_matrix read(
        unweighted, bool directed, const run_context& context) const
    {
        if (!directed)
            return {this->storage(), {}, {}};
        return cp_detail::cells_of_edges(
            this->size(), arcs(traversal_of<Graph>()), {false, true}, context);
    }

    std::vector<weighted_edge> arcs(incidence_graph_tag) const
    {
        const Graph& g = this->source_graph();
        std::vector<weighted_edge> list;
        for (vertex_id v = 0; v < this->size(); ++v)
            for (auto e = out_edges(this->descriptor(v), g);
                 e.first != e.second; ++e.first)
                add_arc(list, v, this->position(target(*e.first, g)));
        return list;
    }

    std::vector<weighted_edge> arcs(adjacency_graph_tag) const
    {
        const Graph& g = this->source_graph();
        std::vector<weighted_edge> list;
        for (vertex_id v = 0; v < this->size(); ++v)
            for (auto u = adjacent_vertices(this->descriptor(v), g);
                 u.first != u.second; ++u.first)
                add_arc(list, v, this->position(*u.first));
        return list;
    }

    std::vector<weighted_edge> arcs(edge_list_graph_tag) const
    {
        const Graph& g = this->source_graph();
        std::vector<weighted_edge> list;
        for (auto e = edges(g); e.first != e.second; ++e.first)
            add_arc(list, this->position(source(*e.first, g)),
                this->position(target(*e.first, g)));
        return list;
    }

    static void add_arc(
        std::vector<weighted_edge>& list, vertex_id from, vertex_id to)
    {
        if (from != to)
            list.push_back({from, to, 1});
    }

    cell_matrix m_cells;
};

template <class Graph, class IndexMap>
class cell_input<Graph, IndexMap, false> : public graph_input<Graph, IndexMap>
{
public:
    template <class Weights>
    cell_input(const Graph& g, const Weights&, const IndexMap& index, bool,
        const run_context& context)
        : graph_input<Graph, IndexMap>(g, index, context)
    {
    }

    const cell_matrix& cells() const;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
