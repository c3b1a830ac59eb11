// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"

namespace
{

void check_multiplex(
    const std::vector<edge_list>& lists, const naive::multiplex_rule& rule)
{
    const std::vector<support::graph> layers = support::graphs_of(lists);
    bg::core_periphery_options options;
    options.layer_weights = rule.weights;
    options.normalize_layers = rule.normalize;
    options.pairs = rule.every_layer ? bg::linked_in::every_layer
                                     : bg::linked_in::any_layer;
    for_each_method(
        [&](auto richness, naive::method method)
        {
            const naive::answer expected = naive::solve(lists, method, rule);
            const std::size_t n = expected.ranking.size();
            std::vector<int> in_core(n, 7);
            const auto core = bg::multiplex_core_periphery_partition(
                layers, in_core.data(), richness, options);
            check_core(core, expected);
            check_flags(in_core, expected);
            std::vector<double> values;
            for (const std::size_t edges : expected.layer_core_edges)
                values.push_back(density_of(core.core_size, edges));
            check_close(core.layer_densities, values);

            vertex_list members, clique;
            bg::multiplex_core_periphery_members(
                layers, back_inserter(members), richness, options);
            BOOST_CHECK(members == expected.core);
            const auto found = bg::multiplex_greedy_rank_clique(
                layers, back_inserter(clique), richness, options);
            check_clique(found, clique, expected);

            std::vector<bg::vertex_profile> profile(n);
            bg::multiplex_core_periphery_profile(
                layers, profile.data(), richness, options);
            check_profile(profile, expected);
            values.resize(n);
            bg::multiplex_in_core_centrality(
                layers, values.data(), richness, options);
            check_close(values, expected.centrality);
            bg::multiplex_richness_rank(
                layers, values.data(), richness, options);
            check_close(values, ranks_of(expected));
            bg::multiplex_d_plus(layers, values.data(), richness, options);
            check_close(values, expected.d_plus);
            bg::multiplex_coreness(layers, values.data(), options);
            if (method != naive::method::rich_core)
                check_close(values, expected.level);
        });
}

} // namespace

BOOST_AUTO_TEST_SUITE(multiplexes)

BOOST_AUTO_TEST_CASE(random_multiplexes_agree_with_the_naive_version)
{
    for (unsigned seed = 0; seed < 240; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random(seed);
        std::vector<edge_list> layers(1 + seed % 10);
        naive::multiplex_rule rule{{}, seed % 7 == 0, seed % 11 < 3};
        for (edge_list& layer : layers)
        {
            layer = support::any_graph(18, random);
            rule.weights.push_back(seed % 3 == 0
                    ? static_cast<double>(random() % 4 + rule.weights.empty())
                    : 1);
        }
        check_multiplex(layers, rule);
    }
}

BOOST_AUTO_TEST_CASE(special_multiplexes_agree_with_the_naive_version)
{
    const edge_list full = support::complete(6);
    check_multiplex({}, {});
    check_multiplex({{}}, {{1}});
    check_multiplex({full, full}, {{1, 1}});
    check_multiplex({support::grid(3, 4), {}, full}, {{1, 1, 1}, true, true});
}

BOOST_AUTO_TEST_CASE(unusable_layer_weights_are_refused)
{
    const auto layers
        = support::graphs_of({support::complete(3), support::complete(3)});
    bool in_core[3];
    bg::core_periphery_options options;
    for (const std::vector<double>& weights : {std::vector<double>{1}, {0, 0},
             {1, -1}, {1, std::nan("")}, {1, HUGE_VAL}})
    {
        options.layer_weights = weights;
        BOOST_CHECK_THROW(
            bg::multiplex_core_periphery_partition(layers, +in_core, options),
            std::invalid_argument);
    }
}

BOOST_AUTO_TEST_SUITE_END()
