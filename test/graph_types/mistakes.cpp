// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A mistake that types cannot show must throw, and a throw must leave every
// output as it was.

#include "same_answer.hpp"

BOOST_AUTO_TEST_SUITE(mistakes)

struct site
{
    int id = 0;
    int flag = 7;
    double score = 7;
};

using sites
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, site>;

// A clique of five with ten leaves, and the clique alone.
struct two_graphs
{
    two_graphs()
    {
        support::edge_list list = support::complete(5);
        fill(small, list);
        for (std::size_t leaf = 5; leaf < 15; ++leaf)
            list.link(leaf % 5, leaf);
        fill(g, list);
    }

    sites g, small;
    std::vector<int> whole = std::vector<int>(15, 7);
    std::vector<double> reals = std::vector<double>(15, 7);
};

template <class Values>
bool is_untouched(const Values& values)
{
    return std::all_of(
        values.begin(), values.end(), [](double x) { return x == 7; });
}

BOOST_FIXTURE_TEST_CASE(an_index_is_not_taken_for_a_core, two_graphs)
{
    const auto id = get(&site::id, g);
    const std::vector<const sites*> layers{&g, &g};
    for (const int first : {0, 100, -7})
    {
        for (int v = 0; v < 15; ++v)
            g[v].id = first + v;
        BOOST_CHECK_THROW(
            bg::block_model_partition(g, whole.data(), reals.data(), id),
            std::invalid_argument);
        BOOST_CHECK_THROW(bg::multiplex_block_model_partition(
                              layers, whole.data(), reals.data(), id),
            std::invalid_argument);
        BOOST_CHECK_THROW(
            bg::block_model_likelihood(g, id), std::invalid_argument);
        BOOST_CHECK_THROW(bg::core_periphery_fit(g, id), std::invalid_argument);
        BOOST_CHECK_THROW(bg::core_correlation(g, id), std::invalid_argument);
    }
    BOOST_CHECK(is_untouched(whole) && is_untouched(reals));
}

BOOST_FIXTURE_TEST_CASE(any_other_numbers_may_hold_a_core, two_graphs)
{
    BOOST_TEST(bg::core_periphery_fit(g, whole.data()).core_size == 15u);
    whole = {1, 2, 3, 4, -5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    BOOST_TEST(bg::core_periphery_fit(g, whole.data()).core_edges == 10u);

    enum class role
    {
        periphery,
        core
    };
    const role roles[] = {role::core, role::periphery};
    const char flags[] = {1, 0};
    const sites pair(2);
    BOOST_TEST(bg::core_periphery_fit(pair, +roles).core_size == 1u);
    BOOST_TEST(bg::core_periphery_fit(pair, +flags).core_size == 1u);
}

BOOST_FIXTURE_TEST_CASE(groups_and_core_are_not_swapped, two_graphs)
{
    std::vector<char> flags(15, 7);
    std::vector<std::uint8_t> bytes(15);
    const auto find = [&](auto group, auto in_core)
    { bg::kojaku_masuda_partition(g, group, in_core, 0, std::mt19937()); };
    BOOST_CHECK_THROW(find(flags.data(), whole.data()), std::invalid_argument);
    BOOST_CHECK(is_untouched(flags) && is_untouched(whole));

    find(whole.data(), flags.data());
    const std::vector<int> groups = whole;
    find(bytes.data(), whole.data());
    BOOST_CHECK(std::equal(groups.begin(), groups.end(), bytes.begin()));
    BOOST_CHECK(std::equal(flags.begin(), flags.end(), whole.begin()));
    find(flags.data(), boost::dummy_property_map());
    BOOST_CHECK(std::equal(groups.begin(), groups.end(), flags.begin()));
}

BOOST_FIXTURE_TEST_CASE(a_number_is_not_cut_to_a_flag, two_graphs)
{
    bool flags[15] = {};
    BOOST_CHECK_THROW(bg::coreness(g, +flags), std::range_error);
    BOOST_TEST(std::count(flags, flags + 15, true) == 0);
}

BOOST_FIXTURE_TEST_CASE(one_unfit_output_leaves_the_other_alone, two_graphs)
{
    const auto few_flags = get(&site::flag, small);
    const auto few_scores = get(&site::score, small);
    const std::vector<const sites*> layers{&small, &g};
    const auto check = [&](auto flags, auto scores)
    {
        BOOST_CHECK_THROW(
            bg::block_model_partition(g, flags, scores), std::invalid_argument);
        BOOST_CHECK_THROW(
            bg::multiplex_block_model_partition(layers, flags, scores),
            std::invalid_argument);
        BOOST_CHECK_THROW(
            bg::minres_coreness(g, scores, flags), std::invalid_argument);
        BOOST_CHECK_THROW(
            bg::kojaku_masuda_partition(g, scores, flags, 0, std::mt19937()),
            std::invalid_argument);
    };
    check(whole.data(), few_scores);
    check(few_flags, reals.data());
    BOOST_CHECK(is_untouched(whole) && is_untouched(reals));
    BOOST_CHECK(small[0].flag == 7 && small[0].score == 7);
}

BOOST_AUTO_TEST_SUITE_END()
