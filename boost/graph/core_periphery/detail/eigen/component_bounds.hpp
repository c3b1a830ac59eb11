// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What its degrees alone say of a connected component's top eigenvalue.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_COMPONENT_BOUNDS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_COMPONENT_BOUNDS_HPP

#include <algorithm>
#include <cmath>
#include <cstdint>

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

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
