// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"

namespace
{

boost::simple_graph rewired_copy(
    const boost::simple_graph& g, std::uint64_t seed)
{
    namespace cp = bg::cp_detail;
    const bg::core_periphery_options options;
    return cp::simple_graph_access::make(
        cp::share(cp::rewire(cp::rows_of(g), seed, {"test", options})));
}

boost::simple_graph simple_graph_of(const edge_list& list)
{
    return {list.edges.begin(), list.edges.end(), list.size};
}

} // namespace

BOOST_AUTO_TEST_SUITE(stability_and_significance)

BOOST_AUTO_TEST_CASE(karate_is_as_stable_as_known)
{
    const auto g = support::graph_of(support::example_network("karate.txt"));
    std::mt19937 random(1);
    std::vector<double> share(34);
    const auto rich = bg::core_periphery_stability(
        g, share.data(), 600, random, bg::rich_core());
    BOOST_CHECK(rich.min_core_size == 8 && rich.max_core_size == 10);
    const auto eigen = bg::core_periphery_stability(
        g, share.data(), 600, random, bg::mcc_eigenvector());
    BOOST_CHECK(eigen.min_core_size == 5 && eigen.max_core_size == 5);
    const auto degree
        = bg::core_periphery_stability(g, share.data(), 600, random);
    BOOST_CHECK(degree.min_core_size == 5 && degree.max_core_size == 6);
    const auto sixes = static_cast<double>(std::count(degree.core_sizes.begin(),
                           degree.core_sizes.end(), 6))
        / 600;
    BOOST_CHECK_SMALL(sixes - 2.0 / 3, 0.06);
    check_close(
        {std::accumulate(share.begin(), share.end(), 0.0)}, {5 + sixes});
    BOOST_CHECK_THROW(bg::core_periphery_stability(g, share.data(), 0, random),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(stability_finds_the_richness_once)
{
    int calls = 0;
    std::mt19937 random(1);
    double share[6];
    bg::core_periphery_stability(support::graph_of(support::complete(6)),
        +share, 50, random, bg::mcc([&](const auto&, auto) { ++calls; }));
    BOOST_TEST(calls == 1);
}

BOOST_AUTO_TEST_CASE(equal_leaves_of_a_multiplex_take_turns)
{
    const edge_list star = support::complete_bipartite(1, 4);
    std::mt19937 random(1);
    double share[5];
    bg::multiplex_core_periphery_stability(
        support::graphs_of({star, star}), +share, 1000, random);
    BOOST_TEST(share[0] == 1);
    for (const int leaf : {1, 2, 3, 4})
        BOOST_CHECK_SMALL(share[leaf] - 0.25, 0.05);
}

BOOST_AUTO_TEST_CASE(rewiring_keeps_degrees_and_changes_all_it_can)
{
    std::mt19937 random(1);
    for (unsigned seed = 0; seed < 300; ++seed)
    {
        const auto g = simple_graph_of(
            support::any_graph(seed % 2 == 0 ? 7 : 40, random));
        bool changed = false;
        for (unsigned attempt = 0; attempt < 20 && !changed; ++attempt)
        {
            const auto other = rewired_copy(g, 20 * seed + attempt);
            for (unsigned v = 0; v < num_vertices(g); ++v)
            {
                BOOST_REQUIRE_EQUAL(degree(v, other), degree(v, g));
                const auto row = adjacent_vertices(v, g);
                changed = changed
                    || !std::is_permutation(row.first, row.second,
                        adjacent_vertices(v, other).first);
            }
        }
        BOOST_CHECK_EQUAL(
            changed, bg::cp_detail::is_rewirable(bg::cp_detail::rows_of(g)));
    }
}

BOOST_AUTO_TEST_CASE(rewiring_is_uniform)
{
    // Of the 70 graphs on six vertices of degree 2, 10 are two triangles.
    edge_list triangles = support::complete(3);
    triangles.add_clique(3, 3);
    const auto g = simple_graph_of(triangles);
    double kept = 0;
    vertex_list ignored;
    for (unsigned seed = 0; seed < 3000; ++seed)
        kept += bg::greedy_rank_clique(
                    rewired_copy(g, seed), back_inserter(ignored))
                    .size
            == 3;
    BOOST_CHECK_SMALL(kept / 3000 - 1.0 / 7, 0.02);
}

BOOST_AUTO_TEST_CASE(a_clique_among_poor_vertices_is_found_with_any_threads)
{
    std::mt19937 random(1);
    edge_list list = support::skewed(500, 1000, random);
    list.add_clique(496, 8);
    std::set<std::vector<double>> samples;
    for (const unsigned threads : {1, 5})
    {
        bg::core_periphery_options options;
        options.threads = threads;
        random.seed(2);
        const auto test = bg::core_periphery_significance(
            support::graph_of(list), 39, random, options);
        BOOST_TEST(test.p_value == 0.025);
        samples.insert(test.null_statistics);
        std::shuffle(list.edges.begin(), list.edges.end(), random);
    }
    BOOST_TEST(samples.size() == 1u);

    edge_list other = support::skewed(500, 600, random);
    other.add_clique(496, 8);
    other.link(496, 0);
    BOOST_TEST(bg::multiplex_core_periphery_significance(
                   support::graphs_of({list, other}), 19, random)
                   .p_value
        == 0.05);
}

BOOST_AUTO_TEST_CASE(the_statistic_of_a_lone_triangle_is_known)
{
    // Three edges, where three pairs of degree 2 among 12 arcs predict one.
    const edge_list list{9, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {5, 6}, {7, 8}}};
    std::mt19937 random(1);
    check_close(
        {bg::core_periphery_significance(support::graph_of(list), 1, random)
                .statistic},
        {std::sqrt(2 * (3 * std::log(3.0) - 2))});
}

BOOST_AUTO_TEST_CASE(graphs_that_cannot_be_rewired_draw_no_samples)
{
    std::mt19937 random(1);
    for (const edge_list& list : {support::complete(30),
             support::complete_bipartite(1, 30), edge_list{3, {}}, edge_list{}})
    {
        const auto test = bg::core_periphery_significance(
            support::graph_of(list), 1000000000, random);
        BOOST_CHECK(!test.rewirable && test.p_value == 1
            && test.null_statistics.empty());
    }
}

BOOST_AUTO_TEST_SUITE_END()
