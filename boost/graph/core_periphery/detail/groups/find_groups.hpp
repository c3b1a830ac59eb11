// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Kojaku and Masuda's groups, each with a core and a periphery: searches for
// the highest Q, takes the best of several searches, and tests each group
// against those that the same searches find in rewired graphs.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_FIND_GROUPS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_FIND_GROUPS_HPP

#include <boost/graph/core_periphery/detail/cells/null_cells.hpp>
#include <boost/graph/core_periphery/detail/groups/group_test.hpp>
#include <boost/graph/core_periphery/detail/groups/label_switching.hpp>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <tuple>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
std::vector<vertex_id> random_order(vertex_id n, std::uint64_t seed)
{
    std::vector<vertex_id> order(n);
    std::iota(order.begin(), order.end(), vertex_id(0));
    cp_detail::shuffle_items(order, seed);
    return order;
}

// Switches labels, then merges each core and each periphery into one node, as
// Louvain does, and goes on among those. Returns the gain in Q. Ties follow the
// random order, so the numbering of the vertices favours nothing.
template <class = void>
double improve_groups(const group_network& network,
    std::vector<place_id>& places, std::uint64_t seed,
    const run_context& context)
{
    const std::vector<vertex_id> order = random_order(network.size(), seed);
    double gain = label_switching<>(network, places).run(order, context);

    std::vector<vertex_id> node_at(2 * places.size(), no_vertex),
        node_of(places.size());
    std::vector<place_id> merged;
    for (const vertex_id v : order)
    {
        const place_id place = places[v];
        if (node_at[place] == no_vertex)
        {
            node_at[place] = static_cast<vertex_id>(merged.size());
            const place_id group
                = (std::min)(node_at[place], node_at[place ^ 1]);
            merged.push_back(2 * group + place % 2);
        }
        node_of[v] = node_at[place];
    }
    if (merged.size() == places.size())
        return gain;
    gain += improve_groups(
        merge_nodes(network, node_of, static_cast<vertex_id>(merged.size())),
        merged, mix_bits(seed + 1), context);
    for (vertex_id v = 0; v < network.size(); ++v)
        places[v] = merged[node_of[v]];
    return gain;
}

// From every vertex as the core of a group of its own.
template <class = void>
std::vector<place_id> search_groups(const group_network& network,
    std::uint64_t seed, const run_context& context)
{
    std::vector<place_id> places;
    for (const place_id group : random_order(network.size(), mix_bits(seed)))
        places.push_back(2 * group + 1);
    if (network.total == 0)
        return places;
    improve_groups(network, places, random_at(seed, 0), context);

    // Roles lock each other in, since a periphery is nearly an independent set.
    // Noise that fades from a few links' worth frees them.
    const std::size_t arcs = network.cells.graph().arcs();
    const double noise = 8 * network.total / static_cast<double>(arcs);
    const int sweeps = arcs < 16384 ? 12 : 4;
    {
        label_switching<> labels(network, places);
        const std::vector<vertex_id> order
            = random_order(network.size(), random_at(seed, 1));
        for (int left = sweeps; left > 0; --left)
            labels.shake(order, noise * left / sweeps,
                random_at(~seed, std::uint64_t(left)), context);
    }
    for (std::uint64_t round = 2; round < 5; ++round)
        if (improve_groups(network, places, random_at(seed, round), context)
            < 1e-3)
            break;
    return places;
}

struct found_groups
{
    kojaku_masuda_result result;
    std::vector<vertex_id> group_of;
    std::vector<bool> in_core;
};

// Numbers the groups by falling quality, then size, then lowest vertex.
template <class = void>
found_groups describe_groups(
    const group_network& network, const std::vector<place_id>& places)
{
    const std::vector<double> qualities = group_qualities(network, places);
    std::vector<core_periphery_group> groups(places.size());
    std::vector<std::size_t> used;
    for (const place_id place : places)
    {
        core_periphery_group& group = groups[place / 2];
        if (group.size++ == 0)
            used.push_back(place / 2);
        group.core_size += place % 2;
        group.quality = qualities[place / 2];
    }
    const auto standing = [&](std::size_t i) {
        return std::make_tuple(
            groups[used[i]].quality, groups[used[i]].size, ~i);
    };
    std::vector<std::size_t> order(used.size());
    std::iota(order.begin(), order.end(), std::size_t(0));
    std::sort(order.begin(), order.end(),
        [&](std::size_t a, std::size_t b)
        { return standing(a) > standing(b); });

    found_groups found;
    std::vector<vertex_id> number(places.size());
    for (const std::size_t i : order)
    {
        const std::size_t g = used[i];
        number[g] = static_cast<vertex_id>(found.result.groups.size());
        // A vertex on its own is the core of nothing.
        groups[g].core_size *= groups[g].size > 1 ? 1 : 0;
        found.result.groups.push_back(groups[g]);
        found.result.quality += groups[g].quality;
    }
    for (const place_id place : places)
    {
        found.group_of.push_back(number[place / 2]);
        found.in_core.push_back(place % 2 != 0 && groups[place / 2].size > 1);
    }
    return found;
}

// The best of options.runs searches, and the first of equals.
template <class = void>
found_groups best_groups(
    const cell_matrix& cells, std::uint64_t seed, const run_context& context)
{
    const std::size_t runs = context.options().runs;
    const group_network network
        = network_of_vertices(cells, context.options().pairs_null);
    const unsigned threads = context.threads_for(cells.graph().arcs() * runs);
    struct outcome
    {
        double quality = -2;
        std::size_t run = 0;
        std::vector<place_id> places;

        void offer(outcome& other)
        {
            if (other.quality > quality
                || (other.quality == quality && other.run < run))
                std::swap(*this, other);
        }
    };
    std::vector<outcome> best(threads);
    cp_detail::run_long_tasks("searching for groups", runs, threads, context,
        [&](std::size_t run, unsigned thread, const run_context& where)
        {
            outcome next{
                0, run, search_groups(network, random_at(seed, run), where)};
            for (const double quality :
                cp_detail::group_qualities(network, next.places))
                next.quality += quality;
            best[thread].offer(next);
        });
    for (unsigned thread = 1; thread < threads; ++thread)
        best[0].offer(best[thread]);
    return cp_detail::describe_groups(network, best[0].places);
}

template <class = void>
void test_groups(const cell_matrix& cells, std::size_t samples,
    std::uint64_t seed, kojaku_masuda_result& result,
    const run_context& context)
{
    std::vector<std::vector<group_figures>> by_sample(samples);
    cp_detail::for_each_null_sample(
        cells, samples, random_at(seed, 0),
        [&](std::size_t i, const cell_matrix& sample, const run_context& where)
        {
            const found_groups found
                = best_groups(sample, random_at(seed, i + 1), where);
            for (const core_periphery_group& g : found.result.groups)
                if (g.size > 1)
                    by_sample[i].push_back(
                        {static_cast<double>(g.size), g.quality});
        },
        context);
    judge_groups(by_sample, context.options().significance_level, result);
}

template <class = void>
found_groups find_groups(const cell_matrix& cells, std::size_t samples,
    std::uint64_t seed, const run_context& context)
{
    const core_periphery_options& options = context.options();
    if (options.runs == 0)
        context.fail<std::invalid_argument>("there must be at least one run");
    if (!(options.significance_level > 0 && options.significance_level < 1))
        context.fail<std::invalid_argument>(
            "the significance level must be between 0 and 1");
    found_groups found = best_groups(cells, random_at(seed, 0), context);
    if (samples != 0 && is_rewirable(cells.graph()))
        test_groups(cells, samples, random_at(seed, 1), found.result, context);
    return found;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
