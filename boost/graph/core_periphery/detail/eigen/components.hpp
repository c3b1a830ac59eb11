// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The connected components of a core, and what their degrees alone say of their
// top eigenvalues.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_COMPONENTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_COMPONENTS_HPP

#include <boost/graph/core_periphery/detail/eigen/core_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Whether a component's eigenvalue, or a bound on it, is too low to share the
// largest.
inline bool falls_short(double eigenvalue, double largest)
{
    return eigenvalue < largest * (1 - 1e-10);
}

struct component_bounds
{
    std::uint64_t vertices = 0;
    std::uint64_t arcs = 0;
    std::uint64_t max_degree = 0;

    void add_vertex(std::uint64_t degree) { add_piece({1, degree, degree}); }

    void add_piece(const component_bounds& piece)
    {
        vertices += piece.vertices;
        arcs += piece.arcs;
        max_degree = (std::max)(max_degree, piece.max_degree);
    }

    // The eigenvalue is then the degree, and the eigenvector constant.
    bool is_regular() const { return arcs == vertices * max_degree; }

    // The mean degree, or the eigenvalue of the largest star.
    double lower() const
    {
        return (std::max)(
            static_cast<double>(arcs) / static_cast<double>(vertices),
            std::sqrt(static_cast<double>(max_degree)));
    }

    // The largest degree, or Hong's bound.
    double upper() const
    {
        return (std::min)(static_cast<double>(max_degree),
            std::sqrt(static_cast<double>(arcs + 1 - vertices)));
    }
};

struct core_components
{
    buffer<vertex_id> of_vertex;
    std::vector<component_bounds> bounds;
};

// Searches from the queued vertex, labelling with fresh. Returns true as soon
// as it meets component 0, the only earlier one that is not yet closed.
template <class = void>
bool search_until_first_component(const core_matrix<>& a, vertex_id fresh,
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
template <class = void>
core_components find_components(const core_matrix<>& a)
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
