// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Compares the library's answers with the naive ones.

#ifndef CORE_PERIPHERY_TEST_ALGORITHMS_CHECKS_HPP
#define CORE_PERIPHERY_TEST_ALGORITHMS_CHECKS_HPP

#include "naive.hpp"

#include <boost/graph/core_periphery.hpp>
#include <boost/test/unit_test.hpp>

namespace bg = boost::graph;
using vertex_list = std::vector<std::size_t>;
using support::edge_list;

template <class Check>
void for_each_method(const Check& check)
{
    check(bg::mcc_degree(), naive::method::mcc_degree);
    check(bg::mcc_eigenvector(), naive::method::mcc_eigenvector);
    check(bg::rich_core(), naive::method::rich_core);
}

inline void check_close(
    const std::vector<double>& found, const std::vector<double>& expected)
{
    BOOST_REQUIRE_EQUAL(found.size(), expected.size());
    double error = 0;
    for (std::size_t i = 0; i < found.size(); ++i)
        error += std::abs(found[i] - expected[i]);
    BOOST_CHECK_SMALL(error, 1e-10 * static_cast<double>(1 + found.size()));
}

inline double density_of(std::size_t vertices, std::size_t edges)
{
    return vertices < 2 ? 0
                        : 2.0 * static_cast<double>(edges)
            / static_cast<double>(vertices * (vertices - 1));
}

inline void check_core(
    const bg::core_periphery_result& found, const naive::answer& expected)
{
    BOOST_CHECK_EQUAL(found.core_size, expected.core.size());
    BOOST_CHECK_EQUAL(found.core_edges, expected.core_edges);
    check_close({found.core_density},
        {density_of(expected.core.size(), expected.core_edges)});
}

inline void check_flags(
    const std::vector<int>& in_core, const naive::answer& expected)
{
    std::vector<int> flags(expected.ranking.size(), 0);
    for (const std::size_t v : expected.core)
        flags[v] = 1;
    BOOST_CHECK(in_core == flags);
}

inline void check_clique(const bg::clique_result& found,
    const vertex_list& members, const naive::answer& expected)
{
    BOOST_CHECK(members == expected.clique);
    BOOST_CHECK_EQUAL(found.size, expected.clique.size());
    BOOST_CHECK_EQUAL(found.initial_size, expected.initial_clique);
    BOOST_CHECK_EQUAL(found.upper_bound, expected.clique_bound);
    BOOST_CHECK_EQUAL(
        found.proven_maximum, found.size == expected.clique_bound);
}

inline std::vector<double> ranks_of(const naive::answer& expected)
{
    std::vector<double> ranks(expected.ranking.size());
    for (std::size_t r = 0; r < ranks.size(); ++r)
        ranks[expected.ranking[r]] = static_cast<double>(r + 1);
    return ranks;
}

inline void check_profile(const std::vector<bg::vertex_profile>& profile,
    const naive::answer& expected)
{
    std::vector<double> rank, level, centrality, d_plus;
    std::vector<int> in_core;
    for (const bg::vertex_profile& p : profile)
    {
        rank.push_back(static_cast<double>(p.rank));
        level.push_back(p.level);
        centrality.push_back(p.centrality);
        d_plus.push_back(p.d_plus);
        in_core.push_back(p.in_core);
    }
    check_close(rank, ranks_of(expected));
    check_close(level, expected.level);
    check_close(centrality, expected.centrality);
    check_close(d_plus, expected.d_plus);
    check_flags(in_core, expected);
}

#endif
