// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The statistic of the significance test: how far a core's edges exceed what
// its degrees predict, in units like standard deviations.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_CORE_EXCESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_CORE_EXCESS_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Adds up over the layers of a multiplex.
struct core_excess
{
    double edges = 0;
    double expected = 0;

    // A pair of degrees a and b is expected to have min(1, a b / 2E) edges.
    template <class InCore>
    void add_layer(const compact_graph& g, const InCore& in_core)
    {
        std::vector<vertex_id> degrees;
        for (vertex_id v = 0; v < g.size(); ++v)
            if (in_core(v) && g.degree(v) != 0)
            {
                degrees.push_back(g.degree(v));
                edges += cp_detail::count_neighbours(g, v, in_core) / 2.0;
            }
        std::sort(degrees.begin(), degrees.end());

        const auto arcs = static_cast<double>(g.arcs());
        std::size_t uncapped = 0;
        double uncapped_sum = 0;
        for (std::size_t i = degrees.size(); i-- != 0;)
        {
            const double d = degrees[i];
            while (uncapped < degrees.size() && d * degrees[uncapped] < arcs)
                uncapped_sum += degrees[uncapped++];
            expected += (d * uncapped_sum / arcs
                            + static_cast<double>(degrees.size() - uncapped)
                            - (std::min)(1.0, d * d / arcs))
                / 2;
        }
    }

    // The signed root of the Poisson deviance. Unlike density it does not
    // favour small cores, nor large ones as the plain excess does.
    double statistic() const
    {
        const double gain = edges == 0 ? 0 : edges * std::log(edges / expected);
        const double root
            = std::sqrt(2 * (std::max)(0.0, gain - edges + expected));
        return edges < expected ? -root : root;
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
