// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"

#include <boost/graph/bron_kerbosch_all_cliques.hpp>

namespace
{

using set_graph
    = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;

// Checks that it is a clique.
vertex_list largest_clique(const support::graph& g, bg::clique_result& result,
    const bg::core_periphery_options& options = {})
{
    vertex_list members;
    result = bg::maximum_clique(g, back_inserter(members), options);
    BOOST_CHECK_EQUAL(result.size, members.size());
    BOOST_CHECK_EQUAL(result.proven_maximum, result.size == result.upper_bound);
    bool is_clique = true;
    for (std::size_t i = 0; i < members.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            is_clique = is_clique && members[j] < members[i]
                && edge(members[i], members[j], g).second;
    BOOST_CHECK(is_clique);
    return members;
}

std::size_t bron_kerbosch_size(const edge_list& list)
{
    set_graph g(list.size);
    for (const auto& e : list.edges)
        if (e.first != e.second)
            add_edge(e.first, e.second, g);
    // BGL gives 0 for vertices without edges.
    return std::max<std::size_t>(
        boost::bron_kerbosch_clique_number(g), list.size != 0);
}

// Every vertex of each part is linked to all of the others, so their cliques
// add up.
edge_list joined(const std::vector<edge_list>& parts)
{
    edge_list all;
    for (const edge_list& part : parts)
    {
        const std::size_t first = all.size;
        all.size += part.size;
        for (const auto& e : part.edges)
            all.link(first + e.first, first + e.second);
        for (std::size_t v = first; v < all.size; ++v)
            for (std::size_t u = 0; u < first; ++u)
                all.link(u, v);
    }
    return all;
}

} // namespace

BOOST_AUTO_TEST_SUITE(maximum_cliques)

BOOST_AUTO_TEST_CASE(sizes_agree_with_bron_kerbosch)
{
    bg::clique_result result;
    for (unsigned seed = 0; seed < 3000; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random(seed);
        const double density = seed % 101 / 100.0;
        const edge_list list = support::erdos_renyi(
            random() % (density < 0.6 ? 36 : 18), density, random);
        largest_clique(support::graph_of(list), result);
        BOOST_CHECK_EQUAL(result.size, bron_kerbosch_size(list));
        BOOST_CHECK(result.proven_maximum);
    }
}

BOOST_AUTO_TEST_CASE(neighbourhoods_of_every_width_are_searched_right)
{
    std::mt19937 random(1);
    bg::clique_result result;
    for (const std::size_t size : {10, 14, 20, 30, 40, 70, 100, 150, 280})
    {
        std::vector<edge_list> parts(size < 50 ? 3 : 2);
        std::size_t expected = 0;
        for (edge_list& part : parts)
            expected += bron_kerbosch_size(
                part = support::skewed(size, 2 * size, random));
        largest_clique(support::graph_of(joined(parts)), result);
        BOOST_CHECK_EQUAL(result.size, expected);
    }
}

BOOST_AUTO_TEST_CASE(the_clique_depends_on_neither_threads_nor_edge_order)
{
    bg::clique_result result;
    bg::core_periphery_options options;
    for (unsigned seed = 0; seed < 25; ++seed)
    {
        std::mt19937 random(seed);
        edge_list list = support::erdos_renyi(90, 0.4 + seed / 60.0, random);
        std::set<vertex_list> cliques;
        for (const unsigned threads : {1, 2, 7})
        {
            options.threads = threads;
            cliques.insert(
                largest_clique(support::graph_of(list), result, options));
            std::shuffle(list.edges.begin(), list.edges.end(), random);
        }
        BOOST_TEST(cliques.size() == 1u);
    }
}

BOOST_AUTO_TEST_CASE(a_stopped_search_gives_a_clique_and_a_true_bound)
{
    std::mt19937 random(1);
    const auto g = support::graph_of(support::erdos_renyi(130, 0.7, random));
    bg::clique_result best, result;
    largest_clique(g, best);
    std::vector<bg::core_periphery_options> stops(7);
    stops[0].time_limit = 0;
    for (std::size_t i = 0; i < 3; ++i)
    {
        stops[1 + i].work_limit = 300 * i;
        stops[4 + i].progress
            = [left = 5 * i](const bg::core_periphery_progress&) mutable
        { return left-- != 0; };
    }
    for (auto& options : stops)
    {
        options.threads = 1;
        largest_clique(g, result, options);
        BOOST_CHECK(result.size > 1 && !result.proven_maximum);
        BOOST_TEST(result.upper_bound >= best.size);
    }
    stops[0].time_limit = -1;
    BOOST_CHECK_THROW(
        largest_clique(g, result, stops[0]), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_multiplex_links_pairs_in_any_layer_or_in_every_one)
{
    const auto layers = support::graphs_of(
        {{4, {{0, 1}, {1, 2}, {0, 2}, {2, 3}}}, {4, {{0, 3}, {1, 3}, {3, 2}}}});
    vertex_list any, every;
    bg::multiplex_maximum_clique(layers, back_inserter(any));
    bg::core_periphery_options options;
    options.pairs = bg::linked_in::every_layer;
    bg::multiplex_maximum_clique(layers, back_inserter(every), options);
    BOOST_CHECK(any == vertex_list({0, 1, 2, 3}));
    BOOST_CHECK(every == vertex_list({2, 3}));
}

BOOST_AUTO_TEST_SUITE_END()
