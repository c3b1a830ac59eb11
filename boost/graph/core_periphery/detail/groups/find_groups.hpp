// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The best of several searches for groups, and the test of each group.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_FIND_GROUPS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_FIND_GROUPS_HPP

#include <boost/graph/core_periphery/detail/groups/group_test.hpp>
#include <boost/graph/core_periphery/detail/groups/search_groups.hpp>
#include <boost/graph/core_periphery/kojaku_masuda_result.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct found_groups
{
    kojaku_masuda_result result;
    std::vector<vertex_id> group_of;
    std::vector<bool> in_core;
};

// Numbers the groups by falling quality, then size, then lowest vertex.
inline found_groups describe_groups(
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
    std::stable_sort(used.begin(), used.end(),
        [&](std::size_t a, std::size_t b)
        {
            return std::make_pair(groups[a].quality, groups[a].size)
                > std::make_pair(groups[b].quality, groups[b].size);
        });

    found_groups found;
    std::vector<vertex_id> number(places.size());
    for (const std::size_t g : used)
    {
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

inline found_groups best_groups(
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
    parallel_for(runs, threads,
        [&](std::size_t run, unsigned thread)
        {
            const run_context where
                = thread == 0 ? context : context.on_worker();
            where.report("searching for groups", run, runs);
            outcome next{
                0, run, search_groups(network, random_at(seed, run), where)};
            for (const double quality : group_qualities(network, next.places))
                next.quality += quality;
            best[thread].offer(next);
        });
    for (unsigned thread = 1; thread < threads; ++thread)
        best[0].offer(best[thread]);
    return describe_groups(network, best[0].places);
}

inline void test_groups(const cell_matrix& cells, std::size_t samples,
    std::uint64_t seed, kojaku_masuda_result& result,
    const run_context& context)
{
    std::vector<std::vector<group_figures>> by_sample(samples);
    for_each_null_sample(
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
    null_groups null(by_sample);

    double tests = 0;
    for (core_periphery_group& g : result.groups)
        if (g.size > 1)
        {
            g.p_value = null.p_value({static_cast<double>(g.size), g.quality});
            ++tests;
        }
    // Sidak's correction trusts the far tail of the estimate, which is too thin
    // where few groups are of like size. So the threshold is lowered until no
    // more than the level's share of the samples themselves would pass it.
    const double level = context.options().significance_level;
    std::vector<double> least(1, 0);
    for (const std::vector<group_figures>& sample : by_sample)
        least.push_back(null.least_p_value(sample));
    std::sort(least.begin(), least.end());
    const auto allowed
        = static_cast<std::size_t>(level * static_cast<double>(samples + 1));
    result.threshold = (std::min)(least[(std::min)(allowed, samples)],
        -std::expm1(std::log1p(-level) / (std::max)(tests, 1.0)));
    for (core_periphery_group& g : result.groups)
        g.significant = g.p_value < result.threshold;
    result.tested = true;
}

inline found_groups find_groups(const cell_matrix& cells, std::size_t samples,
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
