// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"

namespace
{

// Over the pairs for which the pattern is not negative.
template <class Pattern>
double plain_correlation(const support::graph& g, const Pattern& pattern)
{
    double n = 0, x = 0, y = 0, xy = 0;
    for (std::size_t u = 0; u < num_vertices(g); ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (pattern(u, v) >= 0)
            {
                ++n;
                x += edge(u, v, g).second;
                y += pattern(u, v);
                xy += edge(u, v, g).second * pattern(u, v);
            }
    const double spread = (n * x - x * x) * (n * y - y * y);
    return spread == 0 ? 0 : (n * xy - x * y) / std::sqrt(spread);
}

std::size_t errors_of(const support::graph& g, unsigned long core)
{
    std::size_t errors = 0;
    for (std::size_t u = 0; u < num_vertices(g); ++u)
        for (std::size_t v = 0; v < u; ++v)
            errors += (core >> u & 1) + (core >> v & 1)
                == (edge(u, v, g).second ? 0 : 2);
    return errors;
}

} // namespace

BOOST_AUTO_TEST_SUITE(fit_and_baseline)

BOOST_AUTO_TEST_CASE(the_fit_agrees_with_a_count_of_all_pairs)
{
    std::mt19937 random(1);
    for (int round = 0; round < 200; ++round)
    {
        const auto g = support::graph_of(support::any_graph(20, random));
        std::vector<int> in(num_vertices(g));
        for (int& flag : in)
            flag = random() % 3 == 0;
        double pairs[3] = {}, links[3] = {};
        for (std::size_t u = 0; u < in.size(); ++u)
            for (std::size_t v = 0; v < u; ++v)
            {
                ++pairs[in[u] + in[v]];
                links[in[u] + in[v]] += edge(u, v, g).second;
            }
        const auto ratio
            = [](double a, double b) { return b == 0 ? 0 : a / b; };
        const bg::fit_result fit = bg::core_periphery_fit(g, in.data());
        check_close(
            {fit.core_density, fit.between_density, fit.periphery_density,
                fit.persistence, fit.correlation, fit.full_correlation},
            {ratio(links[2], pairs[2]), ratio(links[1], pairs[1]),
                ratio(links[0], pairs[0]),
                ratio(2 * links[2], 2 * links[2] + links[1]),
                plain_correlation(g,
                    [&](std::size_t u, std::size_t v)
                    { return in[u] == in[v] ? in[u] : -1; }),
                plain_correlation(g,
                    [&](std::size_t u, std::size_t v)
                    { return in[u] | in[v]; })});
    }
}

BOOST_AUTO_TEST_CASE(the_persistence_curve_is_that_of_each_leading_set)
{
    const auto g = support::graph_of(support::example_network("karate.txt"));
    vertex_list rank(34);
    std::vector<double> curve(34), expected;
    bg::richness_rank(g, rank.data());
    bg::persistence_profile(g, curve.data());
    for (const std::size_t last : rank)
    {
        std::vector<char> leading(34);
        std::transform(rank.begin(), rank.end(), leading.begin(),
            [&](std::size_t r) { return r <= last; });
        expected.push_back(
            bg::core_periphery_fit(g, leading.data()).persistence);
    }
    check_close(curve, expected);
}

BOOST_AUTO_TEST_CASE(lip_gives_the_known_errors)
{
    bool in_core[77];
    const auto errors = [&](const char* name)
    {
        return bg::borgatti_everett_partition(
            support::graph_of(support::example_network(name)), +in_core)
            .errors;
    };
    BOOST_TEST(errors("karate.txt") == 23u);
    BOOST_TEST(errors("les_miserables.txt") == 119u);
}

BOOST_AUTO_TEST_CASE(lip_agrees_with_brute_force)
{
    std::mt19937 random(1);
    for (int round = 0; round < 150; ++round)
    {
        const auto g = support::graph_of(support::any_graph(8, random));
        std::size_t fewest = errors_of(g, 0);
        for (unsigned long core = 1; core >> num_vertices(g) == 0; ++core)
            fewest = std::min(fewest, errors_of(g, core));
        unsigned long in_core[8] = {}, core = 0;
        BOOST_TEST(
            bg::borgatti_everett_partition(g, +in_core).errors == fewest);
        for (std::size_t v = 0; v < 8; ++v)
            core |= in_core[v] << v;
        BOOST_TEST(errors_of(g, core) == fewest);
    }
}

BOOST_AUTO_TEST_SUITE_END()
