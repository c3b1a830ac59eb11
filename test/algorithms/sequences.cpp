// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "plain_sequence.hpp"

#include <boost/graph/core_periphery/sequence_block_model_partition.hpp>
#include <boost/test/unit_test.hpp>

#include <array>

BOOST_AUTO_TEST_SUITE(sequences)

namespace
{

namespace bg = boost::graph;
using snapshot_lists = std::vector<support::edge_list>;

template <class Value>
std::vector<Value*> maps_of(std::vector<std::vector<Value>>& rows)
{
    std::vector<Value*> maps;
    maps.reserve(rows.size());
    for (std::vector<Value>& row : rows)
        maps.push_back(row.data());
    return maps;
}

struct chained
{
    std::vector<std::vector<int>> in_core;
    dense::matrix q;
    bg::sequence_result result;

    explicit chained(const snapshot_lists& lists,
        const bg::core_periphery_options& options = {})
    {
        for (const support::edge_list& list : lists)
        {
            in_core.emplace_back(list.size, -1);
            q.emplace_back(list.size, -1);
        }
        result = bg::sequence_block_model_partition(
            support::graphs_of(lists), maps_of(in_core), maps_of(q), options);
    }
};

// In snapshot t the core is the vertices from t up to t + size.
bool in_moving_core(std::size_t t, std::size_t v, std::size_t size)
{
    return v >= t && v < t + size;
}

// p is by the number of a pair's ends in the core. Every fifth vertex is there
// only in the second half of the time.
snapshot_lists moving_core(std::size_t n, std::size_t size, std::size_t count,
    std::array<double, 3> p, std::mt19937& random)
{
    snapshot_lists lists;
    for (std::size_t t = 0; t < count; ++t)
        lists.push_back(dense::planted(
            n,
            [&](std::size_t u, std::size_t v)
            {
                const bool is_early
                    = (u % 5 == 4 || v % 5 == 4) && 2 * t < count;
                return is_early ? 0
                                : p[(in_moving_core(t, u, size) ? 1 : 0)
                                    + (in_moving_core(t, v, size) ? 1 : 0)];
            },
            random));
    return lists;
}

// Each snapshot on only the vertices that have an edge in it.
bg::sequence_result fit_on_own_vertices(const snapshot_lists& lists)
{
    snapshot_lists own(lists.size());
    std::vector<std::vector<std::size_t>> indices(lists.size());
    for (std::size_t t = 0; t < lists.size(); ++t)
    {
        std::map<std::size_t, std::size_t> local;
        const auto number = [&](std::size_t v)
        {
            if (local.emplace(v, local.size()).second)
                indices[t].push_back(v);
            return local[v];
        };
        for (const auto& edge : lists[t].edges)
        {
            const std::size_t u = number(edge.first);
            own[t].link(u, number(edge.second));
        }
    }
    return bg::sequence_block_model_partition(support::graphs_of(own),
        boost::dummy_property_map(), boost::dummy_property_map(),
        maps_of(indices));
}

support::edge_list star_of(std::size_t hub, std::size_t n)
{
    support::edge_list g{n, {}};
    for (std::size_t v = 0; v < n; ++v)
        if (v != hub)
            g.link(hub, v);
    return g;
}

} // namespace

// The fit must be a fixed point of the plain equations: its probabilities
// follow from its chances, and its chances from its probabilities.
BOOST_AUTO_TEST_CASE(solves_the_plain_equations)
{
    std::mt19937 random(1);
    for (int trial = 0; trial < 3; ++trial)
    {
        const auto lists = moving_core(60, 12, 6, {.015, .06, .35}, random);
        const chained fit(lists);
        BOOST_REQUIRE(fit.result.converged);
        const dense::plain_sequence plain(lists, fit.result);

        double moves[2][2] = {}, arrivals = 0, worst = 0;
        for (std::size_t v = 0; v < plain.n; ++v)
        {
            const std::vector<double> paths = plain.paths_of(v, fit.q);
            for (std::size_t t = 0; t < lists.size(); ++t)
            {
                double q = 0;
                for (unsigned path = 0; path < paths.size(); ++path)
                {
                    q += paths[path] * (path >> t & 1);
                    if (plain.present(t, v) && plain.present(t + 1, v))
                        moves[path >> t & 1][path >> (t + 1) & 1]
                            += paths[path];
                }
                worst = std::max(worst, std::abs(q - fit.q[t][v]));
                arrivals += t == plain.first[v] ? q : 0;
                BOOST_CHECK_EQUAL(fit.in_core[t][v], fit.q[t][v] > 0.5);
            }
        }
        BOOST_CHECK_SMALL(worst, 0.02);
        BOOST_CHECK_CLOSE(
            fit.result.entering, moves[0][1] / (moves[0][0] + moves[0][1]), 1);
        BOOST_CHECK_CLOSE(
            fit.result.leaving, moves[1][0] / (moves[1][0] + moves[1][1]), 1);
        BOOST_CHECK_CLOSE(fit.result.arriving_in_core, arrivals / 60, 4);

        std::array<double, 3> counted{}, expected{};
        for (std::size_t t = 0; t < lists.size(); ++t)
        {
            double edges = 0;
            for (std::size_t u = 0; u < plain.n; ++u)
                for (std::size_t v = 0; v < u && plain.present(t, u); ++v)
                    for (unsigned roles = 0; roles < 4 && plain.present(t, v);
                         ++roles)
                    {
                        const unsigned a = roles / 2, b = roles % 2;
                        const double share
                            = (a != 0 ? fit.q[t][u] : 1 - fit.q[t][u])
                            * (b != 0 ? fit.q[t][v] : 1 - fit.q[t][v]);
                        counted[a + b] += share * plain.links[t][u][v];
                        expected[a + b] += share * plain.link_chance(t, a + b);
                        edges += share * plain.link_chance(t, a + b);
                    }
            BOOST_CHECK_CLOSE(edges, double(lists[t].edges.size()), 1);
        }
        for (std::size_t b = 0; b < 3; ++b)
            BOOST_CHECK_CLOSE(counted[b], expected[b], 1);
    }
}

BOOST_AUTO_TEST_CASE(agrees_with_exact_enumeration)
{
    // The hub changes, a link is missing, and two leaves are linked once.
    snapshot_lists lists{star_of(0, 5), star_of(0, 5), star_of(1, 5)};
    lists[1].edges.pop_back();
    lists[1].link(2, 3);
    const chained fit(lists);

    double exact = 0;
    const dense::matrix q
        = dense::plain_sequence(lists, fit.result).enumerate(exact);
    for (std::size_t t = 0; t < 3; ++t)
        for (std::size_t v = 0; v < 5; ++v)
        {
            BOOST_CHECK_EQUAL(fit.in_core[t][v], v == t / 2);
            BOOST_CHECK_SMALL(fit.q[t][v] - q[t][v], 0.05);
        }

    // Each snapshot has 4 edges in 10 pairs, and so the mean degree 1.6. The
    // evidence leaves out what the ten first and last edges are worth.
    const double one_block = 3 * (4 * std::log(0.4) + 6 * std::log(0.6));
    const double bound
        = fit.result.evidence - 10 * std::log(1 - std::exp(-1.6));
    BOOST_CHECK_LE(bound, exact - one_block + 0.01);
    BOOST_CHECK_GE(bound, exact - one_block - 0.3);
}

BOOST_AUTO_TEST_CASE(unlisted_vertices_count_as_silent_ones)
{
    std::mt19937 random(2);
    const auto lists = moving_core(120, 25, 24, {.001, .006, .05}, random);
    const chained listed(lists);
    const bg::sequence_result own = fit_on_own_vertices(lists);
    BOOST_CHECK(own.judgement.has_core());
    BOOST_CHECK_CLOSE(own.evidence, listed.result.evidence, 0.01);
    BOOST_CHECK_CLOSE(own.leaving, listed.result.leaving, 0.01);

    const dense::plain_sequence plain(lists, own);
    std::size_t silent_members = 0;
    for (std::size_t t = 0; t < lists.size(); ++t)
    {
        const bg::snapshot_result& snapshot = own.snapshots[t];
        std::vector<int> in_core(plain.n, 0);
        for (std::size_t i = 0; i < snapshot.core_size; ++i)
        {
            const std::size_t v = snapshot.core_indices.at(i);
            in_core[v] = 1;
            silent_members += plain.has_edge(t, v) ? 0 : 1;
            BOOST_CHECK_SMALL(
                snapshot.core_probabilities.at(i) - listed.q[t][v], 1e-4);
        }
        BOOST_CHECK(in_core == listed.in_core[t]);

        std::size_t present = 0, edges = 0;
        for (std::size_t v = 0; v < plain.n; ++v)
        {
            present += plain.present(t, v) ? 1 : 0;
            BOOST_CHECK(plain.present(t, v) || listed.q[t][v] == 0);
        }
        for (const auto& edge : lists[t].edges)
            edges += in_core[edge.first] + in_core[edge.second] == 2 ? 1 : 0;
        BOOST_CHECK_EQUAL(snapshot.present, present);
        BOOST_CHECK_EQUAL(snapshot.core_edges, edges);
    }
    BOOST_CHECK_GT(silent_members, 20U);
}

BOOST_AUTO_TEST_CASE(follows_a_planted_core_past_an_empty_snapshot)
{
    std::mt19937 random(3);
    auto lists = moving_core(150, 20, 8, {.01, .05, .6}, random);
    lists[5].edges.clear();
    const chained fit(lists);
    std::size_t errors = 0;
    for (std::size_t t = 0; t < lists.size(); ++t)
        for (std::size_t v = 0; v < 150; ++v)
        {
            const bool planted
                = in_moving_core(t, v, 20) && t != 5 && (v % 5 != 4 || t >= 4);
            errors += (fit.in_core[t][v] != 0) != planted ? 1 : 0;
        }
    BOOST_CHECK_LE(errors, 2U);
    BOOST_CHECK_EQUAL(fit.result.snapshots[5].core_size, 0U);
    BOOST_CHECK_CLOSE(fit.result.leaving, 1.0 / 20, 30);
    BOOST_CHECK_CLOSE(fit.result.snapshots[7].link_chances.core, 0.6, 15);
}

BOOST_AUTO_TEST_CASE(finds_no_core_in_noise_however_sparse)
{
    std::mt19937 random(4);
    bg::core_periphery_options brief;
    brief.max_sweeps = 60;
    for (const double p : {0.04, 0.004, 0.001})
        BOOST_CHECK(chained(moving_core(200, 0, 8, {p, p, p}, random), brief)
                        .result.judgement.kind
            == bg::core_kind::none);
}

BOOST_AUTO_TEST_CASE(tells_a_sharp_core_from_hubs_that_fade)
{
    // These chances are what the degrees alone would give.
    std::mt19937 random(7);
    const bg::core_judgement sharp
        = chained(moving_core(150, 20, 6, {.02, .07, .245}, random))
              .result.judgement;
    BOOST_CHECK(sharp.sharp_boundary() && !sharp.beyond_degrees());

    snapshot_lists lists(6);
    for (support::edge_list& list : lists)
        list = dense::planted(
            150,
            [](std::size_t u, std::size_t v)
            { return 2 / std::sqrt(double((u + 5) * (v + 5))); },
            random);
    const bg::core_judgement fading = chained(lists).result.judgement;
    BOOST_CHECK(fading.kind == bg::core_kind::gradient);
    BOOST_CHECK(fading.overdispersed());
}

BOOST_AUTO_TEST_CASE(takes_odd_sequences)
{
    BOOST_CHECK(chained({}).result.snapshots.empty());
    for (const support::edge_list& g :
        {support::edge_list{4, {}}, support::complete(5)})
    {
        const chained fit({g, g});
        BOOST_CHECK(!fit.result.judgement.has_core() && fit.result.sweeps == 0);
        BOOST_CHECK(fit.in_core[1] == std::vector<int>(g.size, 0));
    }

    // Every vertex is the hub once, so all have the same degree in total.
    snapshot_lists turns;
    for (std::size_t t = 0; t < 12; ++t)
        turns.push_back(star_of(t, 12));
    const chained fit(turns);
    for (std::size_t t = 0; t < 12; ++t)
        BOOST_CHECK(fit.result.snapshots[t].core_indices
            == std::vector<std::size_t>{t});

    std::mt19937 random(5);
    bg::core_periphery_options brief;
    brief.max_sweeps = 30;
    for (int trial = 0; trial < 60; ++trial)
    {
        snapshot_lists lists(1 + random() % 4);
        for (support::edge_list& list : lists)
            list = support::any_graph(12, random);
        const chained any(lists, brief);
        BOOST_CHECK(std::isfinite(any.result.evidence));
        for (const std::vector<double>& row : any.q)
            for (const double q : row)
                BOOST_CHECK(q >= 0 && q <= 1);
    }
}

BOOST_AUTO_TEST_CASE(threads_make_no_difference)
{
    std::mt19937 random(6);
    const auto lists = moving_core(300, 40, 4, {.25, .3, .5}, random);
    bg::core_periphery_options options;
    options.max_sweeps = 3;
    options.threads = 1;
    const chained one(lists, options);
    options.threads = 3;
    BOOST_CHECK(chained(lists, options).q == one.q);
    BOOST_CHECK(!one.result.converged);
}

BOOST_AUTO_TEST_CASE(writes_nothing_if_it_throws)
{
    const auto graphs = support::graphs_of({star_of(0, 6), star_of(1, 6)});
    std::vector<std::vector<int>> in_core(2, std::vector<int>(6, -1));
    const auto untouched = in_core;
    dense::matrix too_few(1, std::vector<double>(6));
    BOOST_CHECK_THROW(bg::sequence_block_model_partition(
                          graphs, maps_of(in_core), maps_of(too_few)),
        std::invalid_argument);

    bg::core_periphery_options options;
    options.progress = [](const bg::core_periphery_progress& now)
    { return std::string(now.stage) != "fitting the chained model"; };
    BOOST_CHECK_THROW(
        bg::sequence_block_model_partition(graphs, maps_of(in_core), options),
        bg::operation_cancelled);
    BOOST_CHECK(in_core == untouched);
}

BOOST_AUTO_TEST_SUITE_END()
