// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "blocks.hpp"

BOOST_AUTO_TEST_SUITE(assessment)

namespace
{

using namespace blocks;
using kind = bg::core_kind;

struct answer
{
    std::vector<int> in;
    bg::assessment_result result;

    explicit answer(const edge_list& list)
        : in(list.size, -1),
          result(bg::assess_core(support::graph_of(list), in.data()))
    {
    }
};

// The log-likelihood when each block has one propensity, by gradient ascent.
double plain_degrees_alone(const dense::matrix& a, const std::vector<int>& in)
{
    std::array<double, 2> propensity{};
    double likelihood = 0;
    for (int step = 0; step < 150; ++step)
    {
        std::array<double, 2> slope{}, curvature{};
        likelihood = 0;
        for (std::size_t i = 0; i < a.size(); ++i)
            for (std::size_t j = 0; j < a.size(); ++j)
                if (i != j)
                {
                    const double p = 1
                        / (1
                            + std::exp(-propensity[in[i]] - propensity[in[j]]));
                    likelihood += std::log(a[i][j] != 0 ? p : 1 - p) / 2;
                    slope[in[i]] += a[i][j] - p;
                    curvature[in[i]] += 2 * p * (1 - p);
                }
        for (const int block : {0, 1})
            propensity[block] += slope[block] / curvature[block];
    }
    return likelihood;
}

// Tiers end at 10, 50 and 300.
std::size_t planted_tier(std::size_t v)
{
    return v < 10 ? 1 : v < 50 ? 2 : 3;
}

edge_list three_tiers(std::mt19937& random)
{
    const double p[3][3] = {{1, .7, .3}, {.7, .3, .08}, {.3, .08, .005}};
    return dense::planted(
        300,
        [&](std::size_t u, std::size_t v)
        { return p[planted_tier(u) - 1][planted_tier(v) - 1]; },
        random);
}

} // namespace

BOOST_AUTO_TEST_CASE(the_gains_agree_with_sums_over_pairs)
{
    std::mt19937 random(1);
    const std::size_t n = 30;
    for (std::size_t size = 8; size < 14; ++size)
    {
        edge_list list = two_blocks(n, 10, {.3, .4, .7}, random);
        const dense::matrix a = dense::links_of(list);
        std::vector<int> in = first_of(n, size);
        double cost = std::log(double(n));
        for (std::size_t k = 0; k < size; ++k)
            cost += std::log(double(n - k) / double(k + 1));
        const double two = plain_likelihood(a, in);
        const double gain = two - plain_likelihood(a, first_of(n, 0)) - cost;
        const double beyond = two - plain_degrees_alone(a, in) - cost;

        list.size += 5;
        in.resize(list.size, 0);
        const auto g = support::graph_of(list);
        for (const bg::core_judgement& judged : {bg::judge_core(g, in.data()),
                 bg::judge_fit(bg::core_periphery_fit(g, in.data()), 5)})
        {
            BOOST_CHECK_SMALL(judged.gain - gain, 1e-6);
            BOOST_CHECK_SMALL(judged.gain_beyond_degrees - beyond, 1e-6);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_planted_core_is_sharp_and_hubs_are_a_gradient)
{
    std::mt19937 random(2);
    // Its densities are products of one number for each block.
    const answer by_degree(two_blocks(200, 30, {.02, .11, .43}, random));
    BOOST_CHECK(by_degree.result.kind == kind::core
        && by_degree.result.sharp_boundary());
    BOOST_CHECK(!by_degree.result.beyond_degrees()
        && !by_degree.result.overdispersed());
    BOOST_CHECK(by_degree.in == first_of(200, 30));

    edge_list list = power_law(10, 2.0 / 3, random);
    const answer hubs(list);
    BOOST_CHECK(
        hubs.result.kind == kind::gradient && hubs.result.overdispersed());
    BOOST_CHECK(hubs.in.front() == 1 && hubs.in.back() == 0);

    list.add_clique(100, 25);
    const answer club(list);
    BOOST_CHECK(club.result.kind == kind::core && club.result.beyond_degrees());
    BOOST_CHECK_EQUAL(club.result.core_edges, 25u * 24 / 2);
}

BOOST_AUTO_TEST_CASE(what_has_no_core_gets_none)
{
    std::mt19937 random(3);
    const std::vector<std::pair<edge_list, kind>> cases{
        {edge_list(), kind::none}, {{5, {}}, kind::none},
        {support::complete(2), kind::none},
        {{20, support::complete(6).edges}, kind::none},
        {support::erdos_renyi(100, .1, random), kind::none},
        {two_blocks(100, 50, {.3, .02, .3}, random), kind::cluster},
        {geometric(200, .13, random), kind::cluster},
        {geometric(200, .1, random), kind::cluster},
        {two_blocks(100, 50, {0, .2, 0}, random), kind::two_sided},
        {two_blocks(100, 20, {.01, .4, .02}, random), kind::two_sided}};
    for (const auto& known : cases)
    {
        const answer found(known.first);
        BOOST_CHECK_EQUAL(int(found.result.kind), int(known.second));
        BOOST_CHECK(found.in == first_of(known.first.size, 0)
            && found.result.core_size == 0);
    }
}

BOOST_AUTO_TEST_CASE(a_clump_with_few_outer_neighbours_is_a_cluster)
{
    // Each member of the clique has as many outer links as others have in all.
    const auto kind_if_they_reach = [](std::size_t others)
    {
        edge_list list{212, {}};
        list.add_clique(0, 12);
        for (std::size_t v = 0; v < 200; ++v)
            for (const std::size_t step : {1, 2})
                list.link(12 + v, 12 + (v + step) % 200);
        for (std::size_t link = 0; link < 48; ++link)
            list.link(link / 4, 12 + link % others);
        return bg::judge_core(support::graph_of(list), first_of(212, 12).data())
            .kind;
    };
    BOOST_CHECK(kind_if_they_reach(48) == kind::core);
    BOOST_CHECK(kind_if_they_reach(8) == kind::cluster);
}

BOOST_AUTO_TEST_CASE(layers_that_are_too_faint_alone_show_a_core_together)
{
    std::mt19937 random(4);
    std::vector<edge_list> lists;
    while (lists.size() < 8)
        lists.push_back(two_blocks(100, 20, {.03, .05, .12}, random));
    BOOST_CHECK(!answer(lists[0]).result.has_core());
    const auto layers = support::graphs_of(lists);
    std::vector<int> in(100);
    const auto found = bg::multiplex_assess_core(layers, in.data());
    BOOST_CHECK(found.has_core());
    BOOST_CHECK_GE(std::count(&in[0], &in[20], 1), 18);
    BOOST_CHECK_LE(found.core_size, 22u);
    BOOST_CHECK_EQUAL(
        bg::multiplex_judge_core(layers, in.data()).gain, found.gain);
}

BOOST_AUTO_TEST_CASE(planted_tiers_are_found_up_to_the_cap)
{
    std::mt19937 random(5);
    const auto g = support::graph_of(three_tiers(random));
    std::vector<std::size_t> tier(300);
    const auto found = bg::core_periphery_tiers(g, tier.data());
    BOOST_CHECK(found.tiers.size() == 3 && !found.capped && found.gain > 0);
    for (std::size_t v = 0; v < 300; ++v)
        BOOST_CHECK_EQUAL(tier[v], planted_tier(v));

    bg::core_periphery_options options;
    options.max_tiers = 2;
    const auto fewer = bg::core_periphery_tiers(g, tier.data(), options);
    BOOST_CHECK(fewer.tiers.size() == 2 && fewer.capped);
    options.max_tiers = 0;
    BOOST_CHECK_THROW(bg::core_periphery_tiers(g, tier.data(), options),
        std::invalid_argument);

    const auto noise
        = support::graph_of(support::erdos_renyi(300, .05, random));
    BOOST_CHECK_EQUAL(
        bg::core_periphery_tiers(noise, tier.data()).tiers.size(), 1u);
}

BOOST_AUTO_TEST_CASE(tiers_are_nested_and_counted_rightly_on_any_graph)
{
    std::mt19937 random(6);
    for (int round = 0; round < 60; ++round)
    {
        const edge_list list = round % 2 == 0
            ? support::any_graph(60, random)
            : support::skewed(150, 900, random);
        const dense::matrix a = dense::links_of(list);
        std::vector<std::size_t> tier(list.size);
        const auto tiers
            = bg::core_periphery_tiers(support::graph_of(list), tier.data())
                  .tiers;
        std::vector<std::size_t> size(tiers.size()), edges(tiers.size());
        for (std::size_t u = 0; u < list.size; ++u)
        {
            ++size.at(tier[u] - 1);
            for (std::size_t v = 0; v < u; ++v)
                edges[tier[u] - 1] += tier[u] == tier[v] && a[u][v] != 0;
        }
        for (std::size_t t = 0; t < tiers.size(); ++t)
        {
            BOOST_CHECK(tiers[t].size == size[t] && tiers[t].edges == edges[t]);
            if (t == 0)
                continue;
            BOOST_CHECK_LT(tiers[t].mean_degree, tiers[t - 1].mean_degree);
            BOOST_CHECK(size[t - 1] == 1 || edges[t] == 0
                || tiers[t].density < tiers[t - 1].density);
        }
    }
}

BOOST_AUTO_TEST_CASE(tiers_heed_threads_and_cancellation)
{
    std::mt19937 random(7);
    const auto g = support::graph_of(support::skewed(9000, 40000, random));
    std::vector<int> alone(num_vertices(g)), together(num_vertices(g));
    bg::core_periphery_options options;
    options.max_tiers = 2;
    options.threads = 1;
    bg::core_periphery_tiers(g, alone.data(), options);
    options.threads = 3;
    bg::core_periphery_tiers(g, together.data(), options);
    BOOST_CHECK(alone == together);
    options.progress = [](const bg::core_periphery_progress& p)
    { return std::string(p.stage) != "finding tiers"; };
    BOOST_CHECK_THROW(bg::core_periphery_tiers(g, alone.data(), options),
        bg::operation_cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
