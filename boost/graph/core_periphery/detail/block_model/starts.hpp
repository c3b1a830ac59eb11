// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The splits from which the block model starts.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_STARTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_STARTS_HPP

#include <boost/graph/core_periphery/detail/block_model/degree_classes.hpp>
#include <boost/graph/core_periphery/detail/ranking/boundary.hpp>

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

// The vertices above the degree at which two blocks are likeliest.
template <class = void>
std::vector<bool> likeliest_hubs(const linked_pairs& links)
{
    const compact_graph& g = links.graph();
    const std::vector<double> vertices = degree_histogram(g);
    std::vector<vertex_id> degree(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        degree[v] = g.degree(v);
    // By the degree of their source, the arcs that the hubs down to it gain.
    std::vector<double> inner_arcs(vertices.size());
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        std::size_t arcs = 0;
        for (const vertex_id u : g.row(v))
            arcs += std::size_t(degree[u] > degree[v])
                + (degree[u] >= degree[v]);
        inner_arcs[degree[v]] += static_cast<double>(arcs);
    }

    block_counts counts;
    counts.edges.resize(1);
    core_arcs arcs;
    double best = 0;
    std::size_t least = vertices.size();
    for (std::size_t d = vertices.size() - 1; d > 1; --d)
    {
        if (vertices[d] == 0)
            continue;
        counts.core_size += vertices[d];
        arcs.add({inner_arcs[d],
            static_cast<double>(d) * vertices[d] - inner_arcs[d]});
        counts.pairs = pairs_by_block(
            counts.core_size, links.linked_vertices - counts.core_size);
        counts.edges[0] = arcs.edges_among(static_cast<double>(g.arcs()) / 2);
        if (counts.log_likelihood() > best)
        {
            best = counts.log_likelihood();
            least = d;
        }
    }
    std::vector<bool> hubs(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        hubs[v] = degree[v] >= least;
    return hubs;
}

// Splits that owe nothing to degree, from one breadth-first search.
struct search_splits
{
    // Those at an odd depth, which are one side if there are two.
    std::vector<bool> odd;
    // The half that is reached first, which leans to the root's community.
    std::vector<bool> early;
};

template <class = void>
search_splits split_by_search(const linked_pairs& links)
{
    const compact_graph& g = links.graph();
    search_splits splits{
        std::vector<bool>(g.size()), std::vector<bool>(g.size())};
    std::vector<bool> is_reached(g.size());
    std::vector<vertex_id> queue;
    const auto reach = [&](vertex_id v, bool is_odd)
    {
        if (is_reached[v] || g.degree(v) == 0)
            return;
        is_reached[v] = true;
        splits.odd[v] = is_odd;
        splits.early[v] = 2 * queue.size() < links.linked_vertices;
        queue.push_back(v);
    };
    for (vertex_id root = 0, next = 0; root < g.size(); ++root)
        for (reach(root, false); next < queue.size(); ++next)
            for (const vertex_id u : g.row(queue[next]))
                reach(u, !splits.odd[queue[next]]);
    return splits;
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
