// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the one answer must withstand, and that it agrees with itself.

#include "blocks.hpp"

#include <numeric>

BOOST_AUTO_TEST_SUITE(verdicts)

namespace
{

using namespace blocks;
using kind = bg::core_kind;
using layer_lists = std::vector<edge_list>;

struct whole_answer
{
    std::vector<int> in, tier;
    bg::core_and_tiers_result result;

    explicit whole_answer(const layer_lists& lists)
        : in(lists[0].size, -1),
          tier(lists[0].size, -1),
          result(lists.size() == 1
                  ? bg::core_and_tiers(
                      support::graph_of(lists[0]), in.data(), tier.data())
                  : bg::multiplex_core_and_tiers(
                      support::graphs_of(lists), in.data(), tier.data()))
    {
    }
};

// Keeps each edge with one chance, after each vertex has gone with another.
edge_list sample_of(
    const edge_list& whole, double kept, double missing, std::mt19937& random)
{
    const auto happens = [&](double chance)
    { return double(random()) < chance * 4294967296.0; };
    std::vector<bool> is_missing;
    while (is_missing.size() < whole.size)
        is_missing.push_back(happens(missing));
    edge_list part{whole.size, {}};
    for (const auto& e : whole.edges)
        if (happens(kept) && !is_missing[e.first] && !is_missing[e.second])
            part.edges.push_back(e);
    return part;
}

// Small ones with many ties and symmetries, larger ones, and some of layers.
layer_lists any_network(int round, std::mt19937& random)
{
    switch (round % 6)
    {
    case 0:
        return {support::skewed(150, 600, random)};
    case 1:
        return {two_blocks(100, 20, {.04, .08, .3}, random)};
    case 2:
    {
        const edge_list whole = support::skewed(80, 500, random);
        return {
            sample_of(whole, .5, .1, random), sample_of(whole, .5, .1, random)};
    }
    default:
        return {support::any_graph(40, random)};
    }
}

void check_under_renumbering(layer_lists lists, std::mt19937& random)
{
    const whole_answer before(lists);
    std::vector<std::size_t> name(lists[0].size);
    std::iota(name.begin(), name.end(), 0);
    std::shuffle(name.begin(), name.end(), random);
    for (edge_list& list : lists)
    {
        for (auto& e : list.edges)
            e = {name[e.second], name[e.first]};
        std::shuffle(list.edges.begin(), list.edges.end(), random);
    }
    const whole_answer after(lists);
    BOOST_CHECK_EQUAL(int(before.result.kind), int(after.result.kind));
    std::size_t moved = 0;
    for (std::size_t v = 0; v < name.size(); ++v)
        moved += before.in[v] != after.in[name[v]]
            || before.tier[v] != after.tier[name[v]];
    BOOST_CHECK_EQUAL(moved, 0u);
}

// How many of 20 are said to have any structure, as layers or as snapshots.
template <class Make>
void check_no_structure(const Make& make_layer)
{
    int as_layers = 0, as_snapshots = 0;
    for (unsigned seed = 0; seed < 20; ++seed)
    {
        std::mt19937 random(seed);
        const edge_list shared = support::erdos_renyi(120, .06, random);
        layer_lists lists;
        while (lists.size() < 6)
            lists.push_back(make_layer(shared, random));
        as_layers += whole_answer(lists).result.kind != kind::none;
        as_snapshots
            += bg::sequence_block_model_partition(
                   support::graphs_of(lists), boost::dummy_property_map())
                   .judgement.kind
            != kind::none;
    }
    BOOST_CHECK_LE(as_layers, 1);
    BOOST_CHECK_LE(as_snapshots, 1);
}

// Large enough for the quick fits: 6,000 vertices with 140,000 edges at random,
// and further edges among the first 600.
edge_list large_graph(std::size_t core_edges, std::mt19937& random)
{
    edge_list list{6000, {}};
    for (std::size_t i = 0; i < 140000 + core_edges; ++i)
    {
        const std::size_t among = i < core_edges ? 600 : 6000;
        list.edges.push_back({random() % among, random() % among});
    }
    return list;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_large_graph_keeps_its_faint_core_and_gains_no_false_one)
{
    std::mt19937 random(10);
    BOOST_CHECK(
        whole_answer({large_graph(0, random)}).result.kind == kind::none);

    // A member's degree is less than two deviations above the others'.
    const edge_list list = large_graph(3900, random);
    const whole_answer found({list});
    BOOST_CHECK(found.result.kind == kind::core);
    std::size_t wrong = 0;
    for (std::size_t v = 0; v < list.size; ++v)
        wrong += (found.in[v] != 0) != (v < 600);
    BOOST_CHECK_LT(wrong, 120u);
    check_under_renumbering({list}, random);
}

BOOST_AUTO_TEST_CASE(large_flows_keep_their_core)
{
    std::mt19937 random(11);
    const auto g = support::graph_of(large_graph(20000, random));
    std::vector<int> in(6000), tier(6000);
    const auto found = bg::core_and_tiers(
        g, in.data(), tier.data(), boost::static_property_map<double>(2.5));
    BOOST_CHECK(found.kind == kind::core && in == first_of(6000, 600));
}

BOOST_AUTO_TEST_CASE(renumbering_changes_nothing)
{
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round)
    {
        BOOST_TEST_INFO_SCOPE("round " << round);
        check_under_renumbering(any_network(round, random), random);
    }
    for (int round = 0; round < 10; ++round)
    {
        check_under_renumbering(
            {support::example_network("les_miserables.txt")}, random);
        check_under_renumbering({support::grid(7, 9)}, random);
    }
}

BOOST_AUTO_TEST_CASE(tiers_fall_outwards_and_say_whether_the_core_is_the_first)
{
    std::mt19937 random(2);
    int cores = 0, agreeing = 0;
    for (int round = 0; round < 120; ++round)
    {
        const whole_answer found(any_network(round, random));
        const auto& tiers = found.result.tiering.tiers;
        std::size_t leading = 0, same_as_core = 0;
        for (std::size_t t = 0; t < tiers.size(); ++t)
        {
            BOOST_CHECK(
                t == 0 || tiers[t].mean_degree < tiers[t - 1].mean_degree);
            leading += tiers[t].size;
            bool is_core = leading == found.result.core_size;
            for (std::size_t v = 0; v < found.in.size(); ++v)
                is_core = is_core
                    && (found.tier[v] <= int(t + 1)) == (found.in[v] == 1);
            same_as_core = is_core ? t + 1 : same_as_core;
        }
        BOOST_CHECK_EQUAL(found.result.core_tiers, same_as_core);
        BOOST_CHECK(found.result.has_core() || tiers.size() == 1);
        cores += found.result.has_core();
        agreeing += same_as_core != 0;
    }
    BOOST_CHECK(cores > 50 && 10 * agreeing >= 9 * cores);
}

BOOST_AUTO_TEST_CASE(missing_vertices_are_no_structure)
{
    for (const double missing : {.05, .3})
        check_no_structure(
            [&](const edge_list&, std::mt19937& random)
            {
                return sample_of(
                    support::erdos_renyi(120, .12, random), 1, missing, random);
            });
}

BOOST_AUTO_TEST_CASE(shared_pairs_are_no_structure)
{
    for (const double kept : {.3, 1.0})
        check_no_structure([&](const edge_list& shared, std::mt19937& random)
            { return sample_of(shared, kept, 0, random); });
}

BOOST_AUTO_TEST_CASE(a_core_outlasts_missing_vertices)
{
    std::mt19937 random(3);
    layer_lists lists;
    while (lists.size() < 8)
        lists.push_back(sample_of(
            two_blocks(150, 25, {.07, .2, .5}, random), 1, .25, random));
    const whole_answer found(lists);
    BOOST_CHECK(
        found.result.kind == kind::core && found.in == first_of(150, 25));

    const auto chained = bg::sequence_assess_core(
        support::graphs_of(lists), boost::dummy_property_map());
    // A member may not have arrived yet, or may have left for good.
    const std::vector<std::size_t>& core = chained.snapshots[4].core_indices;
    BOOST_CHECK(core.size() >= 24 && core.back() < 25);
}

BOOST_AUTO_TEST_CASE(a_sequence_without_a_core_has_nobody_in_one)
{
    std::mt19937 random(4);
    const layer_lists lists(4, support::erdos_renyi(100, .06, random));
    std::vector<std::vector<int>> in(4, std::vector<int>(100, -1));
    const std::vector<int*> maps{
        in[0].data(), in[1].data(), in[2].data(), in[3].data()};
    const auto graphs = support::graphs_of(lists);
    BOOST_CHECK_NE(
        bg::sequence_block_model_partition(graphs, maps).snapshots[1].core_size,
        0u);
    const auto assessed = bg::sequence_assess_core(graphs, maps);
    BOOST_CHECK(assessed.judgement.kind == kind::none
        && assessed.snapshots[1].core_size == 0 && in[1] == first_of(100, 0));
}

BOOST_AUTO_TEST_CASE(the_denser_of_two_communities_is_a_cluster)
{
    std::mt19937 random(5);
    const auto kind_at = [&](double between)
    {
        return whole_answer({two_blocks(200, 90, {.25, between, .7}, random)})
            .result.kind;
    };
    BOOST_CHECK(kind_at(.19) == kind::cluster);
    BOOST_CHECK(kind_at(.25) == kind::core);
}

BOOST_AUTO_TEST_CASE(hubs_beside_a_clique_are_the_runner_up)
{
    std::mt19937 random(6);
    edge_list list = power_law(10, 2.0 / 3, random);
    BOOST_CHECK(!whole_answer({list}).result.runner_up.has_core());
    list.add_clique(500, 25);
    const whole_answer found({list});
    const bg::runner_up_result& second = found.result.runner_up;
    BOOST_CHECK(found.in[500] == 1 && found.in[0] == 0);
    BOOST_REQUIRE(second.kind == kind::gradient);
    BOOST_CHECK(second.core_indices.size() == second.block_size
        && second.core_indices[0] == 0);
}

BOOST_AUTO_TEST_CASE(a_clear_core_is_stable_and_a_faint_one_is_not)
{
    std::mt19937 random(7);
    std::vector<double> share(100);
    const auto clear
        = support::graph_of(two_blocks(100, 15, {.03, .3, .9}, random));
    const auto steady
        = bg::assessment_stability(clear, share.data(), 10, random);
    BOOST_CHECK(
        steady.share_of(kind::core) == 1 && steady.core_sizes.size() == 10);
    for (std::size_t v = 0; v < 100; ++v)
        BOOST_CHECK_EQUAL(share[v], v < 15 ? 1 : 0);

    const auto faint
        = support::graph_of(support::example_network("les_miserables.txt"));
    const auto shaky
        = bg::assessment_stability(faint, share.data(), 20, random);
    BOOST_CHECK_LT(shaky.min_core_size, shaky.max_core_size);
    BOOST_CHECK_THROW(bg::assessment_stability(faint, share.data(), 0, random),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(the_screen_objects_to_clumps_in_space_and_not_to_cores)
{
    std::mt19937 random(8);
    const auto passes = [](const edge_list& list)
    {
        const auto g = support::graph_of(list);
        std::vector<char> in(list.size);
        bg::core_periphery_partition(g, in.data());
        return bg::screen_core(g, in.data()).has_core();
    };
    for (int round = 0; round < 10; ++round)
    {
        BOOST_CHECK(!passes(geometric(100, .2, random)));
        BOOST_CHECK(!passes(geometric(1000, .06, random)));
        BOOST_CHECK(passes(two_blocks(200, 20, {.02, .1, .7}, random)));
    }
}

BOOST_AUTO_TEST_CASE(empty_snapshots_do_not_vote_on_the_lasting_core)
{
    using members = std::vector<int>;
    bg::lasting_core lasting;
    lasting.add(members{0, 1, 2}, 9);
    lasting.add(members{0, 1}, 9);
    lasting.add(members{0, 2}, 9);
    lasting.add(members{0, 2}, 9);
    while (lasting.empty_snapshots() < 4)
        lasting.add(members{}, 0);
    BOOST_CHECK(lasting.contains(0) && !lasting.contains(1)
        && lasting.contains(2) && !lasting.contains(99));
    BOOST_CHECK_EQUAL(lasting.time_in_core(0), 0.5);
}

BOOST_AUTO_TEST_CASE(a_start_of_all_linked_vertices_is_tried_from_the_hubs)
{
    std::mt19937 random(9);
    edge_list list = two_blocks(40, 6, {.03, .5, 1}, random);
    std::vector<int> start = first_of(41, 40), in(41);
    list.size = 41;
    const auto fit = bg::block_model_partition(support::graph_of(list),
        in.data(), boost::dummy_property_map(), start.data());
    BOOST_CHECK(
        fit.verdict == bg::block_model_verdict::core && in == first_of(41, 6));
}

BOOST_AUTO_TEST_SUITE_END()
