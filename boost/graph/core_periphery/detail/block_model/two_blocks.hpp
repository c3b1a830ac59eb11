// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The tables of a core and its periphery under plain links, counted or
// expected.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_TWO_BLOCKS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_TWO_BLOCKS_HPP

#include <boost/graph/core_periphery/detail/block_model/linked_pairs.hpp>
#include <boost/graph/core_periphery/detail/blocks/judge.hpp>
#include <boost/graph/core_periphery/detail/blocks/plain_links.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

using plain_split = split_tables<plain_links<>>;

// Indexed by the number of a pair's ends in the core.
using by_block = std::array<double, 3>;

inline void add_to(by_block& sum, const by_block& more)
{
    for (std::size_t b = 0; b < 3; ++b)
        sum[b] += more[b];
}

inline double total_of(const by_block& x)
{
    return x[0] + x[1] + x[2];
}

inline double within(double x, double low, double high)
{
    return x < low ? low : x > high ? high : x;
}

inline by_block pairs_in(const plain_table& table)
{
    return {table.at(1, 1).pairs / 2, table.at(0, 1).pairs,
        table.at(0, 0).pairs / 2};
}

inline by_block edges_in(const plain_table& table)
{
    return {
        table.at(1, 1).sums / 2, table.at(0, 1).sums, table.at(0, 0).sums / 2};
}

template <class = void>
plain_table two_blocks(
    double core, double periphery, const by_block& pairs, const by_block& edges)
{
    plain_table table;
    table.sizes = {core, periphery};
    table.at(0, 0) = {2 * pairs[2], 2 * edges[2]};
    table.at(0, 1) = table.at(1, 0) = {pairs[1], edges[1]};
    table.at(1, 1) = {2 * pairs[0], 2 * edges[0]};
    return table;
}

template <class = void>
plain_table two_blocks(double core, double periphery, const by_block& edges)
{
    plain_table table = cp_detail::two_blocks(core, periphery, {}, edges);
    cp_detail::count_pairs(plain_links<>(), table);
    return table;
}

// The arcs of one kind that leave the core's vertices. The periphery's own
// edges are the rest, so its rows need not be read.
struct core_arcs
{
    double inward = 0;
    double outward = 0;

    void add(const core_arcs& more)
    {
        inward += more.inward;
        outward += more.outward;
    }

    by_block edges_among(double all) const
    {
        return {all - outward - inward / 2, outward, inward / 2};
    }
};

template <class = void>
std::vector<by_block> edges_by_layer(
    const linked_pairs& links, const std::vector<core_arcs>& arcs)
{
    std::vector<by_block> edges(links.layers, by_block{});
    // Of each kind, with the kinds that extend it.
    std::vector<by_block> of_kind(arcs.size(), by_block{});
    for (std::size_t k = arcs.size(); --k != 0;)
    {
        add_to(of_kind[k], arcs[k].edges_among(links.edges_of_kind[k]));
        add_to(edges[links.kinds[k].layer], of_kind[k]);
        add_to(of_kind[links.kinds[k].rest], of_kind[k]);
    }
    return edges;
}

// Who counts among the vertices of a layer.
enum class among
{
    all,
    // Isolated vertices would make a block of their own.
    linked,
    // So would those that are missing from the layer.
    present
};

template <class = void>
plain_split count_split(
    const linked_pairs& links, const std::vector<bool>& in_core, among who)
{
    plain_split split;
    for (vertex_id v = 0; v < in_core.size(); ++v)
        if (who == among::all || links.graph().degree(v) != 0)
            ++(in_core[v] ? split.core_size : split.periphery_size);
    const auto block_of = [&](vertex_id v) { return in_core[v] ? 0U : 1U; };
    for (std::size_t l = 0; l < links.layers; ++l)
    {
        plain_table table;
        if (!links.stack)
            table = cp_detail::count_blocks(
                plain_links<>{&links.graph()}, 2, block_of);
        else if (links.stack->layers()[l].weight != 0)
        {
            const stacked_layer& layer = links.stack->layers()[l];
            table = cp_detail::count_blocks(plain_links<>{&layer.graph()}, 2,
                [&](vertex_id v) { return block_of(layer.shared[v]); });
        }
        const double silent = who == among::present && !links.presence.empty()
            ? links.presence[l]
            : 1;
        table.sizes[0] += silent * (split.core_size - table.sizes[0]);
        table.sizes[1] += silent * (split.periphery_size - table.sizes[1]);
        cp_detail::count_pairs(plain_links<>(), table);
        split.layers.push_back(std::move(table));
    }
    return split;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
