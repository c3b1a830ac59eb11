// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each vertex's core number by its arcs in, its arcs out, or both (Batagelj and
// Zaversnik 2002). Loops and repeated arcs do not count. On an undirected graph
// all three are the coreness.
//
// Time O(V + E). Exceptions are as for coreness.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DIRECTED_CORENESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DIRECTED_CORENESS_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>

#include <utility>

namespace boost
{
namespace graph
{

enum class counted_arcs
{
    in,
    out,
    // A pair that is linked both ways counts twice.
    total
};

namespace cp_detail
{

// The peel needs in each row the vertices that lose an arc with its own.
template <class = void>
core_decomposition peel_arcs(
    compact_graph g, counted_arcs counted, const run_context& context)
{
    const vertex_id n = g.size();
    const bool is_total = counted == counted_arcs::total;
    buffer<vertex_id> degrees(is_total ? 0 : n, 0);
    if (counted == counted_arcs::in)
    {
        for (const vertex_id u : g.targets)
            ++degrees[u];
        return cp_detail::peel(g, context, std::move(degrees));
    }
    for (vertex_id v = 0; v < degrees.size(); ++v)
        degrees[v] = g.degree(v);
    const auto for_each_arc = [&](auto take)
    {
        for (vertex_id v = 0; v < n; ++v)
            for (const vertex_id u : g.row(v))
            {
                take(u, v);
                if (is_total)
                    take(v, u);
            }
    };
    g = cp_detail::arrange_arcs(n, n, for_each_arc, context);
    return is_total ? cp_detail::peel(g, context)
                    : cp_detail::peel(g, context, std::move(degrees));
}

template <class Graph, class IndexMap>
core_decomposition directed_cores(
    const indexed_vertices<Graph, IndexMap>& known, counted_arcs counted)
{
    const run_context& context = known.context();
    const traversal_of<Graph> traversal{};
    if (!is_directed_graph<Graph>::value)
        return cp_detail::peel(
            cp_detail::copy_graph(known, traversal, context), context);
    return cp_detail::peel_arcs(
        cp_detail::copy_arcs(known, traversal, context), counted, context);
}

core_decomposition directed_cores(const refused_input&, counted_arcs);

} // namespace cp_detail

// Returns the largest core number.
template <class Graph, class CorenessMap, class IndexMap>
std::size_t directed_coreness(const Graph& g, CorenessMap out,
    counted_arcs counted, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("directed_coreness", options);
    const cp::vertex_input<Graph, IndexMap> input(g, index, context);
    const cp::core_decomposition cores = cp::directed_cores(input, counted);
    cp::write_map(
        input, out, [&](cp::vertex_id v) { return cores.coreness[v]; });
    return cores.max_coreness;
}

template <class Graph, class CorenessMap>
std::size_t directed_coreness(const Graph& g, CorenessMap out,
    counted_arcs counted, const core_periphery_options& options = {})
{
    return graph::directed_coreness(
        g, out, counted, cp_detail::own_index_map(g), options);
}

} // namespace graph
} // namespace boost

#endif
