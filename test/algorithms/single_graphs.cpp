// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"

namespace
{

void check_graph(const edge_list& list)
{
    const support::graph g = support::graph_of(list);
    std::vector<double> values(list.size);
    for_each_method(
        [&](auto richness, naive::method method)
        {
            const naive::answer expected = naive::solve(list, method);
            std::vector<int> in_core(list.size, 7);
            check_core(
                bg::core_periphery_partition(g, in_core.data(), richness),
                expected);
            check_flags(in_core, expected);

            vertex_list members, clique;
            check_core(
                bg::core_periphery_members(g, back_inserter(members), richness),
                expected);
            BOOST_CHECK(members == expected.core);
            const auto found
                = bg::greedy_rank_clique(g, back_inserter(clique), richness);
            check_clique(found, clique, expected);

            std::vector<bg::vertex_profile> profile(list.size);
            check_core(bg::core_periphery_profile(g, profile.data(), richness),
                expected);
            check_profile(profile, expected);
            bg::in_core_centrality(g, values.data(), richness);
            check_close(values, expected.centrality);
            bg::richness_rank(g, values.data(), richness);
            check_close(values, ranks_of(expected));
            bg::d_plus(g, values.data(), richness);
            check_close(values, expected.d_plus);
            bg::coreness(g, values.data());
            if (method != naive::method::rich_core)
                check_close(values, expected.level);
        });
    bg::eigenvector_centrality(g, values.data());
    if (list.size != 0)
        check_close(values, naive::eigenvector(list));
}

// The eigenvector of a grid is a product of sines.
void check_grid(std::size_t rows, std::size_t columns)
{
    const auto wave = [](std::size_t i, std::size_t n)
    {
        const auto length = static_cast<double>(n + 1);
        return std::sqrt(2 / length)
            * std::sin(std::acos(-1) * static_cast<double>(i + 1) / length);
    };
    std::vector<bg::vertex_profile> profile(rows * columns);
    bg::core_periphery_profile(support::graph_of(support::grid(rows, columns)),
        profile.data(), bg::mcc_eigenvector());
    double error = 0;
    for (std::size_t v = 0; v < profile.size(); ++v)
        error = std::max(error,
            std::abs(profile[v].centrality
                - wave(v / columns, rows) * wave(v % columns, columns)));
    BOOST_CHECK_SMALL(error, 1e-10);
    // Mirror images tie, so the lower index goes first.
    for (std::size_t v = 0; v < profile.size() / 2; ++v)
        BOOST_REQUIRE_LT(profile[v].rank, profile[profile.size() - 1 - v].rank);
}

} // namespace

BOOST_AUTO_TEST_SUITE(single_graphs)

BOOST_AUTO_TEST_CASE(random_graphs_agree_with_the_naive_version)
{
    for (unsigned seed = 0; seed < 400; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random(seed);
        check_graph(support::any_graph(seed % 20 == 0 ? 90 : 30, random));
    }
}

BOOST_AUTO_TEST_CASE(special_graphs_agree_with_the_naive_version)
{
    edge_list twins = support::complete(5);
    twins.add_clique(5, 5);
    // The star has the larger eigenvalue only in the 1-core.
    edge_list apart = support::complete_bipartite(1, 20);
    apart.add_clique(21, 4);
    // Both have the eigenvalue 2.
    edge_list tied = support::complete_bipartite(1, 4);
    tied.add_clique(5, 3);
    for (const edge_list& g : {edge_list{0, {}}, edge_list{1, {}},
             edge_list{5, {}}, edge_list{1, {{0, 0}}},
             edge_list{3, {{0, 1}, {1, 0}, {0, 1}, {2, 2}, {1, 2}}},
             support::complete(2), support::complete(9),
             support::complete_bipartite(1, 12),
             support::complete_bipartite(3, 7), support::grid(5, 6), twins,
             apart, tied})
        check_graph(g);
}

BOOST_AUTO_TEST_CASE(a_long_path_and_a_large_grid_converge)
{
    check_grid(1, 2000);
    check_grid(100, 100);
}

BOOST_AUTO_TEST_CASE(the_order_of_the_edges_changes_nothing)
{
    std::mt19937 random(1);
    edge_list list = support::skewed(400, 1500, random);
    std::vector<double> before(list.size), after(list.size);
    bg::in_core_centrality(
        support::graph_of(list), before.data(), bg::mcc_eigenvector());
    std::shuffle(list.edges.begin(), list.edges.end(), random);
    bg::in_core_centrality(
        support::graph_of(list), after.data(), bg::mcc_eigenvector());
    BOOST_CHECK(before == after);
}

BOOST_AUTO_TEST_CASE(skipping_shells_gives_the_core_of_the_full_ranking)
{
    for (unsigned seed = 0; seed < 10; ++seed)
    {
        std::mt19937 random(seed);
        const auto g = support::graph_of(support::skewed(1500, 9000, random));
        vertex_list rank(num_vertices(g)), quick, full;
        bg::richness_rank(g, rank.data(), bg::mcc_eigenvector());
        bg::core_periphery_members(
            g, back_inserter(quick), bg::mcc_eigenvector());
        bg::core_periphery_members(
            g, back_inserter(full), bg::ranked_by(rank.data(), std::less<>()));
        BOOST_CHECK(!quick.empty() && quick == full);
    }
}

BOOST_AUTO_TEST_CASE(karate_and_les_miserables_match_the_published_table)
{
    // The core's vertices and edges, and the clique, by each method.
    const std::map<std::string, vertex_list> table{
        {"karate.txt", {6, 12, 5, 5, 10, 5, 9, 20, 3}},
        {"les_miserables.txt", {10, 45, 10, 10, 45, 10, 17, 73, 4}}};
    for (const auto& row : table)
    {
        const auto g = support::graph_of(support::example_network(row.first));
        vertex_list found;
        for_each_method(
            [&](auto richness, naive::method)
            {
                vertex_list ignored;
                const auto core = bg::core_periphery_members(
                    g, back_inserter(ignored), richness);
                found.insert(found.end(),
                    {core.core_size, core.core_edges,
                        bg::greedy_rank_clique(
                            g, back_inserter(ignored), richness)
                            .size});
            });
        BOOST_TEST(found == row.second, boost::test_tools::per_element());
    }
}

BOOST_AUTO_TEST_SUITE_END()
