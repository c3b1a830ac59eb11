// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"
#include "dense.hpp"
#include "support/null_graphs.hpp"

BOOST_AUTO_TEST_SUITE(groups_and_curves)

namespace
{

std::vector<double> strengths_of(const dense::matrix& a)
{
    std::vector<double> strengths;
    for (const auto& row : a)
        strengths.push_back(dense::sum_of(row));
    return strengths;
}

struct groups
{
    std::vector<std::size_t> of;
    std::vector<int> in;
    bg::kojaku_masuda_result result;

    explicit groups(std::size_t n) : of(n), in(n) { }

    groups(const edge_list& list, std::size_t samples,
        const bg::core_periphery_options& options = {})
        : groups(list.size)
    {
        result = bg::kojaku_masuda_partition(support::graph_of(list), of.data(),
            in.data(), samples, std::mt19937(1), options);
    }

    std::size_t significant() const
    {
        return std::size_t(std::count_if(result.groups.begin(),
            result.groups.end(),
            [](const bg::core_periphery_group& g) { return g.significant; }));
    }

    double plain_quality(
        const dense::matrix& a, std::size_t group, bg::expected_by null) const
    {
        const std::vector<double> d = strengths_of(a);
        const double total = dense::sum_of(d), n = double(a.size());
        double q = 0;
        for (std::size_t i = 0; i < a.size() && total > 0; ++i)
            for (std::size_t j = 0; j < a.size(); ++j)
                if (of[i] == group && of[j] == group && in[i] + in[j] != 0)
                    q += (a[i][j]
                             - (null == bg::expected_by::degrees
                                     ? d[i] * d[j] / total
                                     : i == j ? 0
                                              : total / n / (n - 1)))
                        / total;
        return q;
    }
};

std::vector<double> plain_rossa(const dense::matrix& a)
{
    const std::vector<double> d = strengths_of(a);
    std::vector<double> coreness(a.size(), 0), in(a.size(), 0);
    double inside = 0, volume = 0;
    for (;;)
    {
        std::tuple<double, double, std::size_t, double> best(2, 0, 0, 0);
        for (std::size_t v = 0; v < a.size(); ++v)
        {
            const double more = 2
                * std::inner_product(in.begin(), in.end(), a[v].begin(), 0.0);
            if (in[v] == 0 && d[v] > 0)
                best = std::min(best,
                    std::make_tuple(
                        (inside + more) / (volume + d[v]), d[v], v, more));
        }
        if (std::get<0>(best) == 2)
            return coreness;
        coreness[std::get<2>(best)] = std::get<0>(best);
        in[std::get<2>(best)] = 1;
        volume += std::get<1>(best);
        inside += std::get<3>(best);
    }
}

std::vector<double> plain_rich_clubs(const dense::matrix& a, bool weighted)
{
    std::vector<std::size_t> degree;
    std::vector<double> all, curve;
    for (std::size_t i = 0; i < a.size(); ++i)
    {
        degree.push_back(
            a.size() - std::size_t(std::count(a[i].begin(), a[i].end(), 0)));
        all.insert(all.end(), a[i].begin(), a[i].begin() + std::ptrdiff_t(i));
    }
    std::sort(all.rbegin(), all.rend());
    for (std::size_t k = 0;; ++k)
    {
        double pairs = 0, weight = 0;
        std::ptrdiff_t edges = 0;
        for (std::size_t i = 0; i < a.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (degree[i] > k && degree[j] > k)
                {
                    ++pairs;
                    edges += a[i][j] != 0;
                    weight += a[i][j];
                }
        if (pairs == 0)
            return curve;
        curve.push_back(weight
            / (weighted && edges != 0
                    ? std::accumulate(all.begin(), all.begin() + edges, 0.0)
                    : pairs));
    }
}

std::vector<double> field_of(const std::vector<bg::rich_club_point>& curve,
    double bg::rich_club_point::*field)
{
    std::vector<double> values;
    values.reserve(curve.size());
    for (const bg::rich_club_point& club : curve)
        values.push_back(club.*field);
    return values;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_quality_of_groups_is_a_sum_over_pairs)
{
    std::mt19937 random(1);
    for (int round = 0; round < 120; ++round)
    {
        const bool weighted = round % 2 != 0;
        bg::core_periphery_options options;
        options.runs = 2;
        if (round / 2 % 2 != 0)
            options.pairs_null = bg::expected_by::density;
        const dense::sample s(
            support::any_graph(40, random), weighted, false, random);
        groups found(s.cells.size());
        found.result = weighted
            ? bg::kojaku_masuda_partition(s.graph, found.of.data(),
                found.in.data(), 0, random, s.weights(), options)
            : bg::kojaku_masuda_partition(
                s.graph, found.of.data(), found.in.data(), 0, random, options);
        std::vector<double> qualities;
        for (const bg::core_periphery_group& g : found.result.groups)
        {
            const std::size_t i = qualities.size();
            qualities.push_back(g.quality);
            check_close({g.quality},
                {found.plain_quality(s.cells, i, options.pairs_null)});
            BOOST_CHECK_EQUAL(g.size,
                std::size_t(std::count(found.of.begin(), found.of.end(), i)));
        }
        BOOST_CHECK(std::is_sorted(qualities.rbegin(), qualities.rend()));
        check_close({found.result.quality}, {dense::sum_of(qualities)});
        BOOST_CHECK(!found.result.tested && found.significant() == 0);
    }
}

BOOST_AUTO_TEST_CASE(planted_groups_are_significant_on_any_threads)
{
    std::mt19937 random(2);
    const edge_list list = dense::planted(
        120,
        [](std::size_t u, std::size_t v) {
            return u % 3 != v % 3 ? .005 : v < 30 ? .7 : .02;
        },
        random);
    bg::core_periphery_options options;
    options.pairs_null = bg::expected_by::density;
    options.runs = 2;
    options.threads = 1;
    const groups found(list, 40, options);
    BOOST_CHECK_EQUAL(found.significant(), 3u);
    int misplaced = 0;
    for (std::size_t v = 0; v < list.size; ++v)
        misplaced += found.of[v] != found.of[v % 3] || found.in[v] != (v < 30);
    BOOST_CHECK_LE(misplaced, 3);

    options.threads = 3;
    const groups again(list, 40, options);
    BOOST_CHECK(again.of == found.of);
    BOOST_CHECK_EQUAL(
        again.result.groups[0].p_value, found.result.groups[0].p_value);
}

BOOST_AUTO_TEST_CASE(groups_in_noise_are_seldom_significant)
{
    std::mt19937 random(3);
    bg::core_periphery_options options;
    options.runs = 1;
    int false_alarms = 0;
    for (int round = 0; round < 60; ++round)
        false_alarms += groups(support::null_layers(support::family(round % 4),
                                   40, 1, random)[0],
                            20, options)
                            .significant()
            != 0;
    // At a rate of 5%, more has a chance of 1%.
    BOOST_CHECK_LE(false_alarms, 7);
}

BOOST_AUTO_TEST_CASE(groups_at_the_limits)
{
    BOOST_CHECK(groups(edge_list(), 5).result.groups.empty());
    BOOST_CHECK(!groups(support::complete_bipartite(1, 9), 5).result.tested);
    bg::core_periphery_options options;
    options.significance_level = 1;
    BOOST_CHECK_THROW(
        groups(support::grid(3, 3), 5, options), std::invalid_argument);
    options = {};
    options.runs = 0;
    BOOST_CHECK_THROW(
        groups(support::grid(3, 3), 5, options), std::invalid_argument);
    options = {};
    options.progress = [](const bg::core_periphery_progress& p)
    { return std::string(p.stage) != "sampling the null model"; };
    BOOST_CHECK_THROW(
        groups(support::grid(3, 3), 5, options), bg::operation_cancelled);
}

BOOST_AUTO_TEST_CASE(both_curves_agree_with_dense_ones)
{
    std::mt19937 random(4);
    for (int round = 0; round < 200; ++round)
    {
        const bool weighted = round % 2 != 0;
        const dense::sample s(
            support::any_graph(40, random), weighted, false, random);
        std::vector<double> coreness(s.cells.size(), -1);
        const auto found = weighted
            ? bg::rossa_profile(s.graph, coreness.data(), s.weights())
            : bg::rossa_profile(s.graph, coreness.data());
        check_close(coreness, plain_rossa(s.cells));
        check_close({dense::sum_of(found.profile)}, {dense::sum_of(coreness)});
        check_close(
            field_of(weighted ? bg::rich_club_curve(s.graph, s.weights())
                              : bg::rich_club_curve(s.graph),
                &bg::rich_club_point::coefficient),
            plain_rich_clubs(s.cells, weighted));
    }
}

BOOST_AUTO_TEST_CASE(centralization_has_its_published_values)
{
    const auto of = [](const edge_list& list)
    {
        return bg::rossa_profile(
            support::graph_of(list), boost::dummy_property_map())
            .centralization;
    };
    check_close({of(support::complete_bipartite(1, 9)),
                    of(support::complete(9)), of(support::complete(2))},
        {1, 0, 0});
    BOOST_CHECK_SMALL(of(support::example_network("karate.txt")) - 0.709, 0.01);
}

BOOST_AUTO_TEST_CASE(the_normalized_curve_sees_a_club_of_links_or_of_weights)
{
    // Eight hubs with ten leaves each, and a ring; the hubs form a clique.
    edge_list list = support::complete(8);
    for (std::size_t v = 8; v < 88; ++v)
        list.link(v % 8, v);
    for (std::size_t v = 0; v < 200; ++v)
        list.link(88 + v, 88 + (v + 1) % 200);
    dense::weighted_graph g;
    for (const auto& e : list.edges)
        add_edge(e.first, e.second, e.first < 8 && e.second < 8 ? 9.0 : 1.0, g);

    for (const auto& curve :
        {bg::normalized_rich_club_curve(g, 99, std::mt19937(1)),
            bg::normalized_rich_club_curve(
                g, 99, std::mt19937(1), get(boost::edge_weight, g))})
    {
        BOOST_REQUIRE_EQUAL(curve.size(), 17u);
        // Every sample has the same whole graph.
        check_close({curve[0].normalized, curve[0].p_value}, {1, 1});
        const bg::rich_club_point& hubs = curve[2];
        check_close({hubs.coefficient, hubs.p_value}, {1, 0.01});
        BOOST_CHECK(
            hubs.null_low < hubs.null_mean && hubs.null_mean < hubs.null_high);
        BOOST_CHECK_GT(hubs.normalized, 2);
    }
    BOOST_CHECK_THROW(bg::normalized_rich_club_curve(g, 0, std::mt19937(1)),
        std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
