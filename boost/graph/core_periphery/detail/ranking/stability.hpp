// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cuts one table of richness again and again, under random orders of its ties.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_STABILITY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_STABILITY_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/ranking/ranking.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <algorithm>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Ranked is a ranked_graph or a ranked_multiplex.
template <class Ranked, class Map>
stability_result write_stability(
    const Ranked& ranked, Map& share, std::size_t samples, std::uint64_t seed)
{
    const run_context& context = ranked.context;
    if (samples == 0)
        context.fail<std::invalid_argument>(
            "there must be at least one sample");

    stability_result result;
    result.min_core_size = ranked.input.size();
    std::vector<std::size_t> times_in_core(ranked.input.size(), 0);
    tie_rule ties = ranked.table.ties;
    ties.random = true;
    for (std::size_t sample = 0; sample < samples; ++sample)
    {
        context.report("trying orders of ties", sample, samples);
        ties.seed = random_at(seed, sample);
        std::decay_t<decltype(ranked.order)> order(ranked.table, ties);
        const vertex_id size = find_boundary(order, context.on_worker());
        for (const vertex_id v : order.leading(size))
            ++times_in_core[v];
        result.core_sizes.push_back(size);
        result.min_core_size
            = (std::min<std::size_t>)(result.min_core_size, size);
        result.max_core_size
            = (std::max<std::size_t>)(result.max_core_size, size);
    }
    cp_detail::write_reals(ranked.input, share,
        [&](vertex_id v)
        {
            return static_cast<double>(times_in_core[v])
                / static_cast<double>(samples);
        });
    return result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
