// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A k-core in smallest-last order, with each edge kept at its later end. No
// row is then longer than the largest coreness, and each clique lies in the
// row of its last vertex.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_ORIENTED_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_ORIENTED_CORE_HPP

#include <boost/graph/core_periphery/detail/adjacency/induced_subgraph.hpp>
#include <boost/graph/core_periphery/detail/adjacency/peel.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>

#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Removes a vertex of least degree again and again, and lists them from the
// last to the first.
template <class = void>
buffer<vertex_id> smallest_last_order(const compact_graph& g)
{
    const vertex_id n = g.size();
    std::vector<vertex_id> degree(n);
    vertex_id max_degree = 0;
    for (vertex_id v = 0; v < n; ++v)
    {
        degree[v] = g.degree(v);
        max_degree = (std::max)(max_degree, degree[v]);
    }
    key_groups groups(degree.data(), n, max_degree);
    buffer<vertex_id>& order = groups.items;
    std::vector<vertex_id> place(n);
    for (vertex_id i = 0; i < n; ++i)
        place[order[i]] = i;

    for (vertex_id left = n; left-- != 0;)
        for (const vertex_id u : g.row(order[left]))
            if (place[u] < left)
            {
                // u moves to the end of its group, which then closes before it.
                vertex_id& end = groups.at_least[degree[u]--];
                end = (std::min)(end, left) - 1;
                const vertex_id other = order[end];
                order[place[u]] = other;
                place[other] = place[u];
                order[end] = u;
                place[u] = end;
            }
    return std::move(order);
}

template <class = void>
struct oriented_core
{
    // The whole graph's number for each vertex.
    std::vector<vertex_id> original;
    // Each vertex's earlier neighbours, rising.
    compact_graph earlier;
    // Of a greedy colouring in this order.
    std::vector<vertex_id> colour;
    // No clique that ends at the vertex is larger.
    std::vector<vertex_id> bound;

    oriented_core(
        const compact_graph& g, const core_decomposition& cores, vertex_id k)
    {
        std::vector<vertex_id> members;
        buffer<vertex_id> position(g.size(), no_vertex);
        for (vertex_id v = 0; v < g.size(); ++v)
            if (cores.coreness[v] >= k)
            {
                position[v] = static_cast<vertex_id>(members.size());
                members.push_back(v);
            }
        const compact_graph core = induced_subgraph(g,
            {members.data(), members.data() + members.size()}, position.data());
        const buffer<vertex_id> order = smallest_last_order(core);
        for (const vertex_id v : order)
        {
            position[v] = size();
            original.push_back(members[v]);
        }
        orient(core, order, position);
        add_colours(cores.max_coreness);
    }

    vertex_id size() const { return static_cast<vertex_id>(original.size()); }

private:
    void orient(const compact_graph& core, const buffer<vertex_id>& order,
        const buffer<vertex_id>& position)
    {
        earlier.offsets.resize(std::size_t(size()) + 1);
        for (vertex_id i = 0; i < size(); ++i)
            earlier.offsets[i + 1] = earlier.offsets[i]
                + cp_detail::count_neighbours(core, order[i],
                    [&](vertex_id u) { return position[u] < i; });
        earlier.targets.resize(earlier.arcs());
        buffer<std::size_t> next(earlier.offsets);
        for (vertex_id i = 0; i < size(); ++i)
            for (const vertex_id u : core.row(order[i]))
                if (position[u] > i)
                    earlier.targets[next[position[u]]++] = i;
    }

    void add_colours(vertex_id max_coreness)
    {
        std::vector<vertex_id> seen_by(
            std::size_t(max_coreness) + 1, no_vertex);
        colour.assign(size(), 0);
        bound.assign(size(), 1);
        for (vertex_id v = 0; v < size(); ++v)
        {
            for (const vertex_id u : earlier.row(v))
            {
                bound[v] += seen_by[colour[u]] != v;
                seen_by[colour[u]] = v;
            }
            while (seen_by[colour[v]] == v)
                ++colour[v];
        }
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
