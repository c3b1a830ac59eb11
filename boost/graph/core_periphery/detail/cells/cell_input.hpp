// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The front of the methods that weigh pairs: a graph's vertices, and its cells.
//
// 1. graph_input numbers the vertices and copies the graph. With neither
//    weights nor directions that copy is the matrix, and each cell is 1.
// 2. Otherwise the edges are listed with their weights, and cells_of_edges adds
//    up those that join the same pair.
//
// minres.hpp, rossa_growth.hpp, correlation/ and groups/ each tell a method
// that reads the cell_matrix, and null_cells.hpp draws samples of it.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_CELL_INPUT_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>
#include <boost/graph/core_periphery/detail/cells/own_unit.hpp>
#include <boost/graph/core_periphery/detail/input/columns.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/input/weighted_edges.hpp>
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
        std::vector<weighted_edge> list
            = cp_detail::weighted_edges<true>(*this, weights, context);
        cp_detail::count_in_own_unit(list);
        return cp_detail::cells_of_edges(
            this->size(), list, {true, directed}, context);
    }

    cell_matrix read(
        unweighted, bool directed, const run_context& context) const
    {
        if (!directed)
            return {this->storage(), {}, {}};
        const std::vector<weighted_edge> arcs = cp_detail::list_edges(
            *this, [](const auto&) { return 1.0; }, traversal_of<Graph>(),
            context);
        return cp_detail::cells_of_edges(
            this->size(), arcs, {false, true}, context);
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
