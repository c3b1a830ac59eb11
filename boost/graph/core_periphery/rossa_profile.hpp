// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Della Rossa's profile (2013): a set grows from a weakest vertex, always by
// the vertex that keeps a random walker least likely to stay in it for a step.
// Ties go to the least strength, then to the lower index.
//
// Time is about O(E + V log V) times a factor that grows slowly with the number
// of distinct strengths. Weights and exceptions are as for
// correlation_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_ROSSA_PROFILE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_ROSSA_PROFILE_HPP

#include <boost/graph/core_periphery/detail/cells/cell_input.hpp>
#include <boost/graph/core_periphery/detail/cells/rossa_growth.hpp>

#include <vector>

namespace boost
{
namespace graph
{

struct rossa_result
{
    // 1 for a star, and 0 for a complete graph or below three linked vertices.
    double centralization = 0;
    // The persistence after each step. Isolated vertices are left out.
    std::vector<double> profile;
};

namespace cp_detail
{

template <class = void>
rossa_result grow_profile(const cell_matrix& cells,
    std::vector<double>& coreness, const run_context& context)
{
    rossa_growth<> growth(cells);
    const std::size_t n = growth.size();
    rossa_result result;
    double area = 0;
    for (std::size_t i = 0; i < n; ++i)
    {
        if (i % 65536 == 0)
            context.report("growing the periphery", i, n);
        const vertex_id v = growth.add_next();
        coreness[v] = i + 1 < n ? growth.persistence() : 1;
        area += i + 1 < n ? coreness[v] : 0;
        result.profile.push_back(coreness[v]);
    }
    if (n > 2)
        result.centralization = 1 - 2 * area / static_cast<double>(n - 2);
    return result;
}

} // namespace cp_detail

// coreness receives the persistence once the vertex is in, and 0 if it is
// isolated. It may be a dummy_property_map.
template <class Graph, class CorenessMap, class Weights, class IndexMap>
rossa_result rossa_profile(const Graph& g, CorenessMap coreness,
    Weights weights, IndexMap index, const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::run_context context("rossa_profile", options);
    const cp::cell_input<Graph, IndexMap> input(
        g, weights, index, false, context);
    std::vector<double> values(input.size(), 0);
    rossa_result result = cp::grow_profile(input.cells(), values, context);
    cp::write_scores(input, coreness, values);
    return result;
}

template <class Graph, class CorenessMap, class Weights>
rossa_result rossa_profile(const Graph& g, CorenessMap coreness,
    Weights weights, const core_periphery_options& options = {})
{
    return graph::rossa_profile(
        g, coreness, weights, cp_detail::own_index_map(g), options);
}

template <class Graph, class CorenessMap>
rossa_result rossa_profile(const Graph& g, CorenessMap coreness,
    const core_periphery_options& options = {})
{
    return graph::rossa_profile(g, coreness, unweighted(), options);
}

} // namespace graph
} // namespace boost

#endif
