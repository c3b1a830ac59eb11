// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The splits from which the block model starts.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_STARTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_STARTS_HPP

#include <boost/graph/core_periphery/detail/block_model/two_blocks.hpp>
#include <boost/graph/core_periphery/detail/ranking/boundary.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
std::vector<bool> mcc_degree_core(const shared_storage& storage,
    const tie_rule& ties, const run_context& context)
{
    const richness_table table = coreness_table(storage, ties, context);
    graph_ranking order(table);
    std::vector<bool> in_core(table.size(), false);
    for (const vertex_id v : order.leading(find_boundary(order, context)))
        in_core[v] = true;
    return in_core;
}

// The vertices above the degree at which two blocks are likeliest. One that is
// missing from some layers has the degree that it would have had otherwise.
template <class = void>
std::vector<bool> likeliest_hubs(const linked_pairs& links)
{
    const compact_graph& g = links.graph();
    std::vector<vertex_id> degree(g.size());
    vertex_id largest = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
        if (g.degree(v) != 0)
        {
            degree[v] = static_cast<vertex_id>(within(
                std::round(g.degree(v) / links.exposure_of(v)), 1, g.size()));
            largest = (std::max)(largest, degree[v]);
        }
    // By degree, the vertices, and the arcs that the hubs down to it gain.
    std::vector<double> vertices(std::size_t(largest) + 1);
    std::vector<core_arcs> gained(vertices.size());
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        std::size_t inner = 0;
        for (const vertex_id u : g.row(v))
            inner += std::size_t(degree[u] > degree[v])
                + (degree[u] >= degree[v]);
        ++vertices[degree[v]];
        gained[degree[v]].add({double(inner), g.degree(v) - double(inner)});
    }

    core_arcs arcs;
    double size = 0, best = 0;
    std::size_t least = vertices.size();
    for (std::size_t d = vertices.size() - 1; d > 1; --d)
    {
        if (vertices[d] == 0)
            continue;
        size += vertices[d];
        arcs.add(gained[d]);
        const double likelihood = plain_links<>::likelihood(
            cp_detail::two_blocks(size, links.linked_vertices - size,
                arcs.edges_among(static_cast<double>(g.arcs()) / 2)));
        if (likelihood > best)
        {
            best = likelihood;
            least = d;
        }
    }
    std::vector<bool> hubs(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        hubs[v] = degree[v] >= least;
    return hubs;
}

// Whether they differ in under a fifth of the first, so that a fit from one
// would only find the other again.
template <class = void>
bool are_much_the_same(
    const std::vector<bool>& first, const std::vector<bool>& second)
{
    std::size_t size = 0, differences = 0;
    for (std::size_t v = 0; v < first.size(); ++v)
    {
        size += first[v];
        differences += first[v] != second[v];
    }
    return 5 * differences < size;
}

// Whether each side has a vertex with an edge.
template <class = void>
bool splits_linked(const linked_pairs& links, const std::vector<bool>& in_core)
{
    vertex_id members = 0;
    for (vertex_id v = 0; v < in_core.size(); ++v)
        members += in_core[v] && links.graph().degree(v) != 0;
    return members != 0 && members != links.linked_vertices;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
