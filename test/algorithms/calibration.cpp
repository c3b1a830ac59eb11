// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The rate at which the significance test rejects graphs without structure.
// With --log_level=message it prints the rates; the disabled case gives the
// manual's.

#include "checks.hpp"
#include "support/null_graphs.hpp"

namespace
{

template <class Richness>
int rejections(support::family kind, std::size_t n, std::size_t layers,
    int graphs, const Richness& richness)
{
    std::mt19937 random(1);
    int count = 0;
    for (int trial = 0; trial < graphs; ++trial)
    {
        const auto drawn
            = support::graphs_of(support::null_layers(kind, n, layers, random));
        const bg::significance_result test = layers == 1
            ? bg::core_periphery_significance(drawn[0], 19, random, richness)
            : bg::multiplex_core_periphery_significance(
                drawn, 19, random, richness);
        count += test.p_value <= 0.05;
    }
    return count;
}

// Equal statistics only lower the rate, so the bound is one-sided: three
// standard deviations.
template <class Richness>
int check_rates(
    const char* name, std::size_t n, int graphs, const Richness& richness)
{
    using support::family;
    int total = 0;
    for (const std::size_t layers : {1, 2})
    {
        std::string line;
        for (const family kind : {family::regular, family::two_degrees,
                 family::uniform, family::power_law})
        {
            const int count = rejections(kind, n, layers, graphs, richness);
            BOOST_TEST(
                count <= 0.05 * graphs + 3 * std::sqrt(0.05 * 0.95 * graphs));
            line += ' ' + std::to_string(count);
            total += count;
        }
        BOOST_TEST_MESSAGE(
            name << ", " << layers << " layers, of " << graphs << ':' << line);
    }
    return total;
}

} // namespace

BOOST_AUTO_TEST_SUITE(calibration)

BOOST_AUTO_TEST_CASE(a_twentieth_of_null_graphs_reject_at_most)
{
    // A test that never rejects would keep the bounds too.
    BOOST_TEST(check_rates("MCC-D", 60, 60, bg::mcc_degree()) >= 8);
}

BOOST_AUTO_TEST_CASE(in_full, *boost::unit_test::disabled())
{
    check_rates("MCC-D", 200, 1000, bg::mcc_degree());
    check_rates("MCC-E", 200, 1000, bg::mcc_eigenvector());
    check_rates("rich-core", 200, 1000, bg::rich_core());
}

BOOST_AUTO_TEST_CASE(the_result_names_the_core_that_was_tested)
{
    const auto g = support::graph_of(support::example_network("karate.txt"));
    std::vector<std::size_t> index(34);
    for (std::size_t v = 0; v < 34; ++v)
        index[v] = 100 - 2 * v;
    std::mt19937 random(1);
    std::set<std::size_t> sizes;
    for (int round = 0; round < 20; ++round)
    {
        const auto richness = bg::mcc_degree().with_random_ties(random);
        vertex_list core;
        bg::core_periphery_members(
            g, back_inserter(core), richness, index.data());
        for (std::size_t& v : core)
            v = index[v];
        std::sort(core.begin(), core.end());
        BOOST_CHECK(core
            == bg::core_periphery_significance(
                g, 1, random, richness, index.data())
                   .core_indices);

        const auto test
            = bg::core_periphery_significance(g, 1, std::mt19937(round));
        BOOST_TEST(test.core_indices.size() == test.core_size);
        sizes.insert(test.core_size);
    }
    BOOST_CHECK(sizes == std::set<std::size_t>({5, 6}));
}

BOOST_AUTO_TEST_SUITE_END()
