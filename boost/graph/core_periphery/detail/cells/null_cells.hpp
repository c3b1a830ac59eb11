// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Samples of a weighted graph with the same degrees, and its weights dealt out
// at random. All are walks from one common start, as in test_significance.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_NULL_CELLS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_NULL_CELLS_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>
#include <boost/graph/core_periphery/detail/null_model/rewire.hpp>
#include <boost/graph/core_periphery/detail/support/long_tasks.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class T>
void shuffle_items(std::vector<T>& items, std::uint64_t seed)
{
    for (std::size_t i = items.size(); i > 1; --i)
        std::swap(items[i - 1],
            items[static_cast<std::size_t>(random_at(seed, i) % i)]);
}

// One for each edge, heaviest first; none if all are 1.
template <class = void>
std::vector<double> falling_weights(const cell_matrix& cells)
{
    std::vector<double> weights;
    for (vertex_id v = 0; v < cells.size() && !cells.values.empty(); ++v)
        cells.for_each_cell(v,
            [&](vertex_id u, double x)
            {
                if (u < v)
                    weights.push_back(x);
            });
    std::sort(weights.rbegin(), weights.rend());
    return weights;
}

template <class = void>
cell_matrix rewired_cells(const compact_graph& g, std::vector<double> weights,
    std::uint64_t seed, const run_context& context)
{
    compact_graph rows = rewire(g, random_at(seed, 0), context);
    if (weights.empty())
        return {share(std::move(rows)), {}, {}};
    cp_detail::shuffle_items(weights, random_at(seed, 1));
    std::vector<weighted_edge> list;
    for (vertex_id v = 0; v < rows.size(); ++v)
        for (const vertex_id u : rows.row(v))
            if (u < v)
                list.push_back({u, v, weights[list.size()]});
    return cells_of_edges(rows.size(), list, {true, false}, context);
}

// Calls take(i, sample, context) for each sample, from several threads.
template <class Take>
void for_each_null_sample(const cell_matrix& cells, std::size_t samples,
    std::uint64_t seed, const Take& take, const run_context& context)
{
    const std::vector<double> weights = falling_weights(cells);
    const compact_graph start
        = rewire(cells.graph(), random_at(seed, 0), context);
    cp_detail::run_long_tasks("sampling the null model", samples,
        context.threads_for(start.arcs() * samples), context,
        [&](std::size_t i, unsigned, const run_context& worker)
        {
            take(i,
                rewired_cells(start, weights, random_at(seed, i + 1), worker),
                worker);
        });
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
