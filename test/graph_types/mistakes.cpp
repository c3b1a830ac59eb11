// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A mistake that types cannot show must throw, and a throw must leave every
// output as it was.

#include "same_answer.hpp"

BOOST_AUTO_TEST_SUITE(mistakes)

struct site
{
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
