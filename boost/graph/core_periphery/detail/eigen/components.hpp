// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The connected components of a core.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_COMPONENTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_COMPONENTS_HPP

#include <boost/graph/core_periphery/detail/eigen/component_bounds.hpp>
#include <boost/graph/core_periphery/detail/eigen/core_matrix.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct core_components
{
    buffer<vertex_id> of_vertex;
    std::vector<component_bounds> bounds;
};

// Searches from the queued vertex, labelling with fresh. Returns true as soon
// as it meets component 0, the only earlier one that is not yet closed.
inline bool search_until_first_component(const core_matrix& a, vertex_id fresh,
    buffer<vertex_id>& label, std::vector<vertex_id>& queue)
{
    for (std::size_t i = 0; i < queue.size(); ++i)
        for (const vertex_id u : a.row(queue[i]))
        {
            if (label[u] == 0)
                return true;
            if (label[u] == no_vertex)
            {
                label[u] = fresh;
                queue.push_back(u);
            }
        }
    return false;
}

// Rows begin with their richest neighbours, so most searches end at their
// first arc and the whole costs far less than a product.
inline core_components find_components(const core_matrix& a)
{
    core_components found;
    buffer<vertex_id>& label = found.of_vertex;
    label.assign(a.size(), no_vertex);
    label[0] = 0;
    found.bounds.emplace_back();
    std::vector<vertex_id> queue;
    for (vertex_id v = 0; v < a.size(); ++v)
    {
        if (label[v] == no_vertex)
        {
            label[v] = static_cast<vertex_id>(found.bounds.size());
            queue.assign(1, v);
            if (search_until_first_component(a, label[v], label, queue))
                for (const vertex_id u : queue)
                    label[u] = 0;
            else
                found.bounds.emplace_back();
        }
        found.bounds[label[v]].add_vertex(a.degree(v));
    }
    return found;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
