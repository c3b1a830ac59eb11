// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"
#include "dense.hpp"

BOOST_AUTO_TEST_SUITE(correlation_and_minres)

namespace
{

double plain_correlation(const dense::matrix& a, const std::vector<int>& in,
    bg::ideal_pattern pattern)
{
    const auto size
        = static_cast<std::size_t>(std::count(in.begin(), in.end(), 1));
    if (size < 2 || size + 2 > a.size())
        return 0;
    std::vector<double> cells, ideal;
    for (std::size_t i = 0; i < a.size(); ++i)
        for (std::size_t j = 0; j < a.size(); ++j)
            if (i != j
                && (in[i] == in[j] || pattern == bg::ideal_pattern::full))
            {
                cells.push_back(a[i][j]);
                ideal.push_back(in[i] | in[j]);
            }
    return dense::pearson(cells, ideal);
}

// Visits every core in Gray's order, with sums by the number of ends in it.
double best_of_all_cores(const dense::matrix& a, bg::ideal_pattern pattern)
{
    const std::size_t n = a.size();
    const double mixed = pattern == bg::ideal_pattern::full ? 1 : 0;
    double pairs[3] = {double(n * (n - 1))}, sum[3] = {}, squares[3] = {};
    for (const auto& row : a)
        for (const double x : row)
        {
            sum[0] += x;
            squares[0] += x * x;
        }
    double best = 0;
    unsigned long core = 0;
    for (unsigned long step = 1; step >> n == 0; ++step)
    {
        std::size_t v = 0;
        while ((step >> v & 1) == 0)
            ++v;
        core ^= 1ul << v;
        const double sign = (core >> v & 1) != 0 ? 1 : -1;
        for (std::size_t u = 0; u < n; ++u)
        {
            const double x = a[u][v], y = a[v][u];
            const auto shift = [&](double* total, double amount)
            {
                total[core >> u & 1] -= sign * amount;
                total[(core >> u & 1) + 1] += sign * amount;
            };
            shift(pairs, u == v ? 0 : 2);
            shift(sum, x + y);
            shift(squares, x * x + y * y);
        }
        const double ones = pairs[2] + mixed * pairs[1];
        const double in_ones = sum[2] + mixed * sum[1];
        const double spread
            = (ones + pairs[0]) * (squares[0] + mixed * squares[1] + squares[2])
            - std::pow(in_ones + sum[0], 2);
        if (pairs[0] > 0 && pairs[2] > 0 && spread > 0)
            best = std::max(best,
                (in_ones * pairs[0] - sum[0] * ones)
                    / std::sqrt(ones * pairs[0] * spread));
    }
    return best;
}

// Rounds take turns through the four readings and the two patterns.
struct reading
{
    bool weighted;
    bg::core_periphery_options options;

    explicit reading(int round) : weighted(round % 2 != 0)
    {
        options.directed = round / 2 % 2 != 0;
        if (round / 4 % 2 != 0)
            options.pattern = bg::ideal_pattern::full;
    }
};

std::vector<double> plain_minres(const dense::matrix& a)
{
    std::vector<double> w;
    for (const auto& row : a)
        w.push_back(std::sqrt(dense::sum_of(row)));
    const auto norm = [&]
    { return std::inner_product(w.begin(), w.end(), w.begin(), 0.0); };
    for (int sweep = 0; sweep < 2000; ++sweep)
    {
        std::vector<double> next;
        const double all = norm();
        for (std::size_t i = 0; i < a.size(); ++i)
            next.push_back(w[i] / 2
                + std::inner_product(w.begin(), w.end(), a[i].begin(), 0.0)
                    / (2 * (all - w[i] * w[i])));
        w = next;
    }
    const double length = std::sqrt(norm());
    for (double& x : w)
        x /= length;
    return w;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_correlation_of_any_core_is_pearsons)
{
    std::mt19937 random(1);
    for (int round = 0; round < 240; ++round)
    {
        const reading how(round);
        const dense::sample s(support::any_graph(20, random), how.weighted,
            how.options.directed, random);
        std::vector<int> in(s.cells.size());
        for (int& flag : in)
            flag = random() % 3 == 0;
        check_close({how.weighted ? bg::core_correlation(
                         s.graph, in.data(), s.weights(), how.options)
                                  : bg::core_correlation(
                                      s.graph, in.data(), how.options)},
            {plain_correlation(s.cells, in, how.options.pattern)});
    }
}

BOOST_AUTO_TEST_CASE(the_search_finds_the_best_of_all_cores)
{
    std::mt19937 random(2);
    for (int round = 0; round < 240; ++round)
    {
        const reading how(round);
        const dense::sample s(round < 8 ? support::skewed(18, 50, random)
                                        : support::any_graph(14, random),
            how.weighted, how.options.directed, random);
        std::vector<int> in(s.cells.size(), -1);
        const auto found = how.weighted
            ? bg::correlation_partition(
                s.graph, in.data(), s.weights(), how.options)
            : bg::correlation_partition(s.graph, in.data(), how.options);
        const double best = best_of_all_cores(s.cells, how.options.pattern);
        check_close({found.correlation,
                        plain_correlation(s.cells, in, how.options.pattern)},
            {best, best});
        BOOST_CHECK_EQUAL(
            found.core_size, std::size_t(std::count(in.begin(), in.end(), 1)));
    }
}

BOOST_AUTO_TEST_CASE(no_flip_improves_the_core_of_a_larger_graph)
{
    std::mt19937 random(3);
    const auto g = support::graph_of(support::skewed(1200, 4000, random));
    std::vector<int> in(1200);
    const double found = bg::correlation_partition(g, in.data()).correlation;
    const auto rows = bg::make_simple_graph(g);
    check_close({found}, {bg::core_periphery_fit(rows, in.data()).correlation});
    for (int& flag : in)
    {
        flag = 1 - flag;
        BOOST_CHECK_LE(
            bg::core_periphery_fit(rows, in.data()).correlation, found + 1e-12);
        flag = 1 - flag;
    }
}

BOOST_AUTO_TEST_CASE(weights_come_in_any_unit_but_must_be_usable)
{
    std::mt19937 random(4);
    dense::sample s(support::skewed(30, 100, random), true, false, random);
    std::vector<int> in(30);
    const auto run = [&]
    {
        return bg::correlation_partition(s.graph, in.data(), s.weights())
            .correlation;
    };
    const auto scale = [&](double factor)
    {
        for (std::size_t v = 0; v < 30; ++v)
            for (auto e = out_edges(v, s.graph); e.first != e.second; ++e.first)
                get(boost::edge_weight, s.graph)[*e.first] *= factor;
    };
    const double before = run();
    for (const double factor : {1e300, 1e-300, 1e-300})
    {
        scale(factor);
        check_close({run()}, {before});
    }
    scale(-1);
    BOOST_CHECK_THROW(run(), std::domain_error);
}

BOOST_AUTO_TEST_CASE(maps_are_keyed_by_the_callers_vertices)
{
    struct town
    {
        std::size_t number;
        bool in_core;
        double score;
    };
    struct road
    {
        int traffic;
    };
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, town,
        road>
        g;
    std::mt19937 random(6);
    const edge_list list = support::skewed(25, 120, random);
    // Indices fall, with gaps.
    std::vector<void*> towns(list.size);
    for (std::size_t v = list.size; v-- != 0;)
        towns[v] = add_vertex({3 * v + 7, false, 0}, g);
    dense::matrix a = dense::zeros(list.size);
    for (const auto& e : list.edges)
    {
        add_edge(towns[e.first], towns[e.second], {2}, g);
        a[e.second][e.first] = a[e.first][e.second]
            += e.first == e.second ? 0 : 2;
    }
    bg::minres_coreness(g, get(&town::score, g), boost::dummy_property_map(),
        get(&road::traffic, g), get(&town::number, g));
    const auto found = bg::correlation_partition(g, get(&town::in_core, g),
        get(&road::traffic, g), get(&town::number, g));
    const std::vector<double> w = plain_minres(a);
    std::vector<int> in;
    for (std::size_t v = 0; v < list.size; ++v)
    {
        BOOST_CHECK_SMALL(g[towns[v]].score - w[v], 1e-6);
        in.push_back(g[towns[v]].in_core);
    }
    BOOST_CHECK_GT(found.correlation, 0);
    check_close({found.correlation},
        {plain_correlation(a, in, bg::ideal_pattern::diagonal)});
}

BOOST_AUTO_TEST_CASE(minres_agrees_with_the_dense_iteration)
{
    std::mt19937 random(5);
    for (int round = 0; round < 16; ++round)
    {
        const std::size_t n = 25;
        const reading how(round);
        const dense::sample s(support::skewed(n, 120, random), how.weighted,
            how.options.directed, random);
        dense::matrix a = s.cells;
        for (std::size_t i = 0; i < n; ++i)
            for (std::size_t j = 0; j < n; ++j)
                a[i][j] = (s.cells[i][j] + s.cells[j][i]) / 2;
        const std::vector<double> w = plain_minres(a);

        std::vector<double> score(n), cells, model;
        std::vector<int> in(n);
        const auto found = how.weighted
            ? bg::minres_coreness(
                s.graph, score.data(), in.data(), s.weights(), how.options)
            : bg::minres_coreness(
                s.graph, score.data(), in.data(), how.options);
        BOOST_CHECK(found.converged && found.bounded);
        double best = 0;
        for (std::size_t i = 0; i < n; ++i)
        {
            BOOST_CHECK_SMALL(score[i] - w[i], 1e-6);
            std::vector<double> top;
            for (std::size_t j = 0; j < n; ++j)
            {
                top.push_back(w[j] >= w[i]);
                cells.insert(cells.end(), i != j, a[i][j]);
                model.insert(model.end(), i != j, w[i] * w[j]);
            }
            best = std::max(best, dense::pearson(w, top));
        }
        BOOST_CHECK_SMALL(
            found.correlation - dense::pearson(cells, model), 1e-6);
        BOOST_CHECK_SMALL(found.concentration - best, 1e-6);
        BOOST_CHECK_SMALL(
            dense::pearson(w, {in.begin(), in.end()}) - best, 1e-6);
    }
}

// Two like halves slow the plain iteration down, and a hub leads it along a
// valley.
BOOST_AUTO_TEST_CASE(minres_reaches_the_plain_optimum_in_fewer_sweeps)
{
    std::mt19937 random(7);
    for (const bool has_hub : {false, true})
    {
        const auto chance = [&](std::size_t u, std::size_t v)
        {
            if (has_hub)
                return v == 0 ? 0.9 : 0.05;
            return u % 2 == v % 2 ? 0.5 : 0.02;
        };
        const edge_list list = dense::planted(40, chance, random);
        const std::vector<double> w = plain_minres(dense::links_of(list));
        std::vector<double> score(list.size);
        const auto found = bg::minres_coreness(
            support::graph_of(list), score.data(), boost::dummy_property_map());
        BOOST_CHECK(found.converged && found.bounded);
        BOOST_CHECK_LT(found.sweeps, 80u);
        for (std::size_t v = 0; v < list.size; ++v)
            BOOST_CHECK_SMALL(score[v] - w[v], 1e-7);
    }
}

BOOST_AUTO_TEST_CASE(minres_on_stars_and_on_graphs_without_a_core)
{
    std::vector<double> score(1001);
    std::vector<int> in(1001);
    const auto run = [&](const edge_list& list)
    {
        return bg::minres_coreness(
            support::graph_of(list), score.data(), in.data());
    };
    for (const std::size_t leaves : {2, 5, 1000})
    {
        const auto star = run(support::complete_bipartite(1, leaves));
        BOOST_CHECK(!star.bounded && star.core_size == 1 && in[0] == 1);
        BOOST_CHECK_SMALL(star.correlation - 1, 1e-6);
    }
    // One edge between leaves is enough for a finite optimum.
    edge_list wheel = support::complete_bipartite(1, 1000);
    wheel.link(1, 2);
    const auto finite = run(wheel);
    BOOST_CHECK(finite.bounded && finite.converged);

    for (const edge_list& list :
        {edge_list(), edge_list{4, {}}, support::complete(2),
            support::complete(7), support::complete_bipartite(3, 3)})
    {
        const auto found = run(list);
        BOOST_CHECK(found.bounded && found.converged);
        BOOST_CHECK_EQUAL(found.core_size, 0u);
        BOOST_CHECK_EQUAL(found.correlation, 0);
    }
}

BOOST_AUTO_TEST_SUITE_END()
