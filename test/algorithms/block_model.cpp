// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "blocks.hpp"

BOOST_AUTO_TEST_SUITE(block_model)

namespace
{

using namespace blocks;
using verdict = bg::block_model_verdict;

double logit(double p)
{
    return std::log(p / (1 - p));
}

double expit(double x)
{
    return 1 / (1 + std::exp(-x));
}

// EM with belief propagation, one vertex at a time and over all pairs.
struct plain_model
{
    std::vector<dense::matrix> layers;
    std::vector<double> q;
    // The probability of i, leaving out j.
    dense::matrix without;
    std::vector<triple> p;

    plain_model(
        const std::vector<edge_list>& lists, const std::vector<int>& start)
        : q(start.begin(), start.end()), p(lists.size(), triple{.5, .5, .5})
    {
        for (const edge_list& list : lists)
            layers.push_back(dense::links_of(list));
        for (const double x : q)
            without.emplace_back(q.size(), x);
        for (int sweep = 0; sweep < 60; ++sweep)
        {
            estimate();
            const double prior = logit(dense::sum_of(q) / double(q.size()));
            for (std::size_t i = 0; i < q.size(); ++i)
                update(i, prior);
        }
    }

    bool is_linked(std::size_t i, std::size_t j) const
    {
        return std::any_of(layers.begin(), layers.end(),
            [&](const dense::matrix& a) { return a[i][j] != 0; });
    }

    triple chance(std::size_t i, std::size_t j) const
    {
        triple product{1, 1, 1};
        for (std::size_t l = 0; l < layers.size(); ++l)
            for (std::size_t b = 0; b < 3; ++b)
                product[b] *= layers[l][i][j] != 0 ? p[l][b] : 1 - p[l][b];
        return product;
    }

    void update(std::size_t i, double sum)
    {
        std::vector<double> term(q.size(), 0);
        for (std::size_t j = 0; j < q.size(); ++j)
        {
            const triple c = chance(i, j);
            const double a = without[j][i];
            if (is_linked(i, j))
                term[j] = std::log(
                    (a * c[2] + (1 - a) * c[1]) / (a * c[1] + (1 - a) * c[0]));
            else if (j != i)
                term[j] = q[j] * std::log(c[2] / c[1])
                    + (1 - q[j]) * std::log(c[1] / c[0]);
            sum += term[j];
        }
        q[i] = expit(sum);
        for (std::size_t j = 0; j < q.size(); ++j)
            without[i][j] = expit(sum - term[j]);
    }

    void estimate()
    {
        triple pairs{};
        std::vector<triple> edges(layers.size(), triple{});
        for (std::size_t i = 0; i < q.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
            {
                const bool linked = is_linked(i, j);
                const double x = linked ? without[i][j] : q[i];
                const double y = linked ? without[j][i] : q[j];
                const triple c = linked ? chance(i, j) : triple{1, 1, 1};
                const triple joint{(1 - x) * (1 - y) * c[0],
                    (x + y - 2 * x * y) * c[1], x * y * c[2]};
                for (std::size_t b = 0; b < 3; ++b)
                {
                    const double share
                        = joint[b] / (joint[0] + joint[1] + joint[2]);
                    pairs[b] += share;
                    for (std::size_t l = 0; l < layers.size(); ++l)
                        edges[l][b] += share * layers[l][i][j];
                }
            }
        for (std::size_t l = 0; l < layers.size(); ++l)
            for (std::size_t b = 0; b < 3; ++b)
                p[l][b] = edges[l][b] / pairs[b];
    }
};

struct fit
{
    std::vector<int> in;
    std::vector<double> q;
    bg::block_model_result result;

    explicit fit(
        const edge_list& list, const bg::core_periphery_options& options = {})
        : in(list.size, -1),
          q(list.size, -1),
          result(bg::block_model_partition(
              support::graph_of(list), in.data(), q.data(), options))
    {
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(the_fit_agrees_with_a_dense_one)
{
    std::mt19937 random(1);
    const std::size_t n = 60;
    for (std::size_t round = 0; round < 9; ++round)
    {
        std::vector<edge_list> lists{two_blocks(n, 15, {.06, .2, .6}, random)};
        while (lists.size() <= round % 3)
            lists.push_back(two_blocks(n, 15, {.1, .1, .2}, random));
        const std::vector<int> start = first_of(n, 11);
        const plain_model plain(lists, start);
        const auto layers = support::graphs_of(lists);
        std::vector<int> in(n);
        std::vector<double> q(n);
        const auto found = layers.size() == 1
            ? bg::block_model_partition(
                layers[0], in.data(), q.data(), start.data())
            : bg::multiplex_block_model_partition(
                layers, in.data(), q.data(), start.data());
        BOOST_CHECK(found.converged && found.verdict == verdict::core);
        BOOST_CHECK_EQUAL(found.start_size, 11u);
        for (std::size_t v = 0; v < n; ++v)
        {
            BOOST_CHECK_SMALL(q[v] - plain.q[v], 3e-3);
            BOOST_CHECK_EQUAL(in[v], q[v] > 0.5);
        }
        BOOST_REQUIRE_EQUAL(found.layers.size(), lists.size());
        for (std::size_t l = 0; l < lists.size(); ++l)
        {
            BOOST_CHECK_SMALL(found.layers[l].core - plain.p[l][2], 1e-3);
            BOOST_CHECK_SMALL(found.layers[l].between - plain.p[l][1], 1e-3);
            BOOST_CHECK_SMALL(found.layers[l].periphery - plain.p[l][0], 1e-3);
        }
    }
}

// Here the degrees settle the side of most vertices, which sweeps pass over.
BOOST_AUTO_TEST_CASE(passing_over_settled_vertices_changes_nothing)
{
    std::mt19937 random(9);
    const std::size_t n = 110;
    for (std::size_t count = 1; count <= 2; ++count)
    {
        std::vector<edge_list> lists;
        while (lists.size() < count)
            lists.push_back(dense::planted(
                n,
                [](std::size_t u, std::size_t v)
                {
                    return u + 1 == v || v + 1 == u
                        ? 1
                        : std::min(0.7, 60 / double((u + 2) * (v + 2)));
                },
                random));
        const std::vector<int> start = first_of(n, 9);
        const plain_model plain(lists, start);
        std::vector<double> q(n);
        std::vector<int> in(n);
        const auto found = bg::multiplex_block_model_partition(
            support::graphs_of(lists), in.data(), q.data(), start.data());
        for (std::size_t v = 0; v < n; ++v)
            BOOST_CHECK_SMALL(q[v] - plain.q[v], 3e-3);
        BOOST_CHECK_SMALL(found.layers[0].core - plain.p[0][2], 1e-3);
        BOOST_CHECK_SMALL(found.layers[0].between - plain.p[0][1], 1e-3);
    }
}

BOOST_AUTO_TEST_CASE(the_likelihood_of_any_core_is_a_sum_over_pairs)
{
    std::mt19937 random(2);
    for (int round = 0; round < 100; ++round)
    {
        std::vector<edge_list> lists{support::any_graph(20, random),
            support::any_graph(20, random), support::any_graph(20, random)};
        const auto layers = support::graphs_of(lists);
        const std::size_t n
            = std::max({lists[0].size, lists[1].size, lists[2].size});
        std::vector<int> in(n);
        for (int& flag : in)
            flag = random() % 3 == 0;
        const auto gain = [&](const edge_list& list)
        {
            const dense::matrix a = dense::links_of(list);
            return plain_likelihood(a, in)
                - plain_likelihood(a, first_of(n, 0));
        };
        check_close(
            {bg::block_model_likelihood(layers[0], in.data()).log_likelihood},
            {gain(lists[0])});
        for (edge_list& list : lists)
            list.size = n;
        bg::core_periphery_options options;
        options.layer_weights = {1, 0, 3};
        check_close(
            {bg::multiplex_block_model_likelihood(layers, in.data(), options)
                    .log_likelihood},
            {gain(lists[0]) + gain(lists[2])});
    }
}

BOOST_AUTO_TEST_CASE(planted_cores_are_found)
{
    std::mt19937 random(3);
    // Dense, sparse, and hubs that avoid each other.
    for (const triple p : {triple{.3, .6, .9}, {.01, .1, .5}, {.2, .8, .5}})
    {
        const fit found(two_blocks(250, 50, p, random));
        BOOST_CHECK(found.result.verdict == verdict::core);
        BOOST_CHECK(found.in == first_of(250, 50));
    }
}

BOOST_AUTO_TEST_CASE(the_core_is_the_richer_side_whatever_the_start)
{
    std::mt19937 random(4);
    const auto g
        = support::graph_of(two_blocks(100, 20, {.02, .2, .8}, random));
    std::vector<int> start(100, 1), in(100);
    std::fill_n(start.begin(), 20, 0);
    std::vector<double> q(100);
    const auto found
        = bg::block_model_partition(g, in.data(), q.data(), start.data());
    BOOST_CHECK(in == first_of(100, 20));
    BOOST_CHECK_GT(found.layers[0].core, found.layers[0].periphery);
    BOOST_CHECK_SMALL(found.core_fraction - 0.2, 0.01);
}

BOOST_AUTO_TEST_CASE(a_small_clique_as_the_start_still_grows)
{
    std::mt19937 random(5);
    edge_list list = two_blocks(200, 30, {.01, .05, .6}, random);
    list.add_clique(0, 6);
    const std::vector<int> start = first_of(200, 6);
    std::vector<int> in(200);
    bg::block_model_partition(support::graph_of(list), in.data(),
        boost::dummy_property_map(), start.data());
    BOOST_CHECK(in == first_of(200, 30));
}

BOOST_AUTO_TEST_CASE(what_is_no_core_is_named)
{
    std::mt19937 random(6);
    for (const double density : {.02, .05, .2, .5, .9})
        BOOST_CHECK(
            fit(support::erdos_renyi(150, density, random)).result.verdict
            == verdict::no_core);
    for (const edge_list& list :
        {edge_list(), edge_list{5, {}}, support::complete(6)})
    {
        const fit found(list);
        BOOST_CHECK(found.result.verdict == verdict::nothing_to_fit);
        BOOST_CHECK(found.in
            == first_of(list.size, list.edges.empty() ? 0 : list.size));
    }
    BOOST_CHECK(fit(two_blocks(100, 30, {.2, .01, .8}, random)).result.verdict
        == verdict::cluster_apart);
}

BOOST_AUTO_TEST_CASE(a_split_by_degree_is_named_and_spares_a_clique)
{
    std::mt19937 random(7);
    BOOST_CHECK(fit(power_law(2.5, 0.5, random)).result.verdict
        == verdict::split_by_degree);

    edge_list list = power_law(10, 2.0 / 3, random);
    list.add_clique(100, 25);
    const fit found(list);
    BOOST_CHECK(found.result.verdict == verdict::start_restored);
    BOOST_CHECK_EQUAL(found.result.core_size, 25u);
    BOOST_CHECK_EQUAL(std::count(&found.in[100], &found.in[125], 1), 25);
}

// Alone, and as two equal layers.
void check_fit(const edge_list& list, verdict expected, std::size_t core)
{
    const fit found(list);
    std::vector<int> in(list.size);
    const auto layered = bg::multiplex_block_model_partition(
        support::graphs_of({list, list}), in.data());
    BOOST_CHECK(
        found.result.verdict == expected && layered.verdict == expected);
    BOOST_CHECK(found.in == first_of(list.size, core) && in == found.in);
}

BOOST_AUTO_TEST_CASE(a_hub_is_the_core_and_not_its_leaves)
{
    std::mt19937 random(10);
    check_fit(support::complete_bipartite(1, 30), verdict::core, 1);
    check_fit(two_blocks(50, 1, {.1, 1, 1}, random), verdict::core, 1);
    check_fit(two_blocks(25, 5, {0, 1, 1}, random), verdict::core, 5);
}

BOOST_AUTO_TEST_CASE(one_of_two_sides_is_no_core)
{
    std::mt19937 random(11);
    for (int round = 0; round < 5; ++round)
        check_fit(
            two_blocks(150, 30, {0, .2, 0}, random), verdict::two_sided, 30);
}

BOOST_AUTO_TEST_CASE(isolated_vertices_change_no_fit)
{
    std::mt19937 random(12);
    for (edge_list list : {support::erdos_renyi(100, .1, random),
             two_blocks(100, 20, {.05, .2, .6}, random)})
    {
        fit without(list);
        list.size += 40;
        const fit with(list);
        without.q.resize(list.size, 0);
        BOOST_CHECK(with.result.verdict == without.result.verdict);
        BOOST_CHECK(with.q == without.q);
    }
    for (const std::size_t size : {5, 6, 7, 10})
        check_fit(
            {36, support::complete(size).edges}, verdict::nothing_to_fit, size);
}

BOOST_AUTO_TEST_CASE(a_start_in_a_cluster_is_left_for_the_hubs)
{
    std::mt19937 random(13);
    edge_list list = two_blocks(300, 30, {.01, .1, .3}, random);
    list.size += 15;
    list.add_clique(300, 15);
    list.link(0, 300);
    const fit found(list);
    BOOST_CHECK_EQUAL(found.result.start_size, 15u);
    BOOST_CHECK(found.result.verdict == verdict::core);
    BOOST_CHECK_EQUAL(std::count(&found.in[0], &found.in[30], 1), 30);
}

BOOST_AUTO_TEST_CASE(a_periphery_without_edges_makes_a_core)
{
    std::mt19937 random(14);
    const fit found(dense::planted(
        400,
        [](std::size_t u, std::size_t v)
        {
            return u >= 30 && v >= 30 ? 0
                                      : 0.5
                    / std::sqrt(double(std::min(u, v) + 1)
                        * double(std::max(u, v) % 9 + 1));
        },
        random));
    BOOST_CHECK(found.result.verdict == verdict::core);
    BOOST_CHECK(found.result.judgement.beyond_degrees()
        && found.result.judgement.overdispersed());
    BOOST_CHECK(found.in == first_of(400, 30));
}

BOOST_AUTO_TEST_CASE(threads_and_limits)
{
    std::mt19937 random(8);
    const edge_list list = support::skewed(20000, 100000, random);
    bg::core_periphery_options options;
    options.max_sweeps = 3;
    options.threads = 1;
    const fit alone(list, options);
    options.threads = 3;
    BOOST_CHECK(fit(list, options).q == alone.q);
    BOOST_CHECK(!alone.result.converged);
    BOOST_CHECK_EQUAL(alone.result.sweeps, 3u);

    options.progress = [](const bg::core_periphery_progress& p)
    { return std::string(p.stage) != "fitting the block model"; };
    BOOST_CHECK_THROW(fit(list, options), bg::operation_cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
