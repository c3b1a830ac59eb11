// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A vertex's place in the ranking, in a form that any process can compare.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_RANK_KEY_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_RANK_KEY_HPP

#include <boost/graph/core_periphery/detail/richness/tie_rule.hpp>
#include <boost/graph/distributed/core_periphery/detail/sort_across.hpp>

#include <cstdint>
#include <tuple>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

struct rank_key
{
    std::uint64_t level;
    std::uint64_t centrality;
    std::uint64_t tie_break;
    // No two vertices have the same.
    std::uint64_t order;

    // Whether this vertex has the earlier rank.
    bool operator<(const rank_key& b) const
    {
        return std::tie(b.level, b.centrality, b.tie_break, order)
            < std::tie(level, centrality, tie_break, b.order);
    }
};

// Comes after every vertex, or ties with the last one possible.
constexpr rank_key last_rank{0, 0, 0, ~std::uint64_t(0)};

inline rank_key earliest(process_team& team, const rank_key& mine)
{
    return team.reduce(mine,
        [](const rank_key& a, const rank_key& b) { return b < a ? b : a; });
}

// Turns the own vertices' distinct indices into the order that breaks ties.
// Random ties follow the seed of process 0.
inline buffer<std::uint64_t> tie_order(
    process_team& team, buffer<std::uint64_t> indices, const tie_rule& ties)
{
    if (!ties.random)
        return indices;
    const std::uint64_t seed = team.from_each(ties.seed)[0];
    buffer<std::uint64_t> order
        = grades_by(team, indices, std::greater<std::uint64_t>());
    for (std::uint64_t& position : order)
        position = random_at(seed, position);
    return order;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
