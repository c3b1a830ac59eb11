// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"

#include <boost/graph/page_rank.hpp>

namespace
{

using weighted_graph
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, boost::property<boost::edge_weight_t, double>>;

weighted_graph with_weights(
    const edge_list& list, const std::vector<double>& weights)
{
    return {list.edges.begin(), list.edges.end(), weights.begin(), list.size};
}

// A model written against the concept alone.
struct later_is_richer
{
    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap index, RichnessMap out) const
    {
        for (const auto v : boost::make_iterator_range(vertices(g)))
            put(out, v,
                bg::richness_value{static_cast<double>(get(index, v)), 0, 0});
    }
};

BOOST_CONCEPT_ASSERT((bg::RichnessConcept<later_is_richer, support::graph>));
BOOST_CONCEPT_ASSERT(
    (bg::RichnessConcept<bg::mcc_eigenvector, support::graph>));

template <class Richness>
vertex_list ranks_by(const support::graph& g, const Richness& richness)
{
    vertex_list rank(num_vertices(g));
    bg::richness_rank(g, rank.data(), richness);
    return rank;
}

} // namespace

BOOST_AUTO_TEST_SUITE(richness_models)

BOOST_AUTO_TEST_CASE(own_centralities_reproduce_the_built_in_ones)
{
    const auto by_degree = bg::mcc(
        [](const auto& core, auto out)
        {
            for (const auto v : boost::make_iterator_range(vertices(core)))
                put(out, v, static_cast<double>(degree(v, core)));
        });
    const auto by_eigenvector = bg::mcc([](const auto& core, auto out)
        { bg::eigenvector_centrality(core, out); });
    std::mt19937 random(1);
    for (int round = 0; round < 50; ++round)
    {
        const auto g = support::graph_of(support::any_graph(40, random));
        BOOST_CHECK(ranks_by(g, by_degree) == ranks_by(g, bg::mcc_degree()));
        BOOST_CHECK(
            ranks_by(g, by_eigenvector) == ranks_by(g, bg::mcc_eigenvector()));
    }
}

BOOST_AUTO_TEST_CASE(page_rank_plugs_in)
{
    const auto star = support::graph_of({4, {{0, 2}, {1, 2}, {3, 2}}});
    const auto richness
        = bg::mcc([](const auto& core, auto out) { bg::page_rank(core, out); });
    BOOST_CHECK(ranks_by(star, richness) == vertex_list({2, 3, 1, 4}));
}

BOOST_AUTO_TEST_CASE(a_map_or_an_own_model_ranks)
{
    const auto g = support::graph_of(support::complete(4));
    double scores[] = {0.5, 3, 0.5, -1};
    BOOST_CHECK(
        ranks_by(g, bg::ranked_by(+scores)) == vertex_list({2, 1, 3, 4}));
    BOOST_CHECK(ranks_by(g, later_is_richer()) == vertex_list({4, 3, 2, 1}));
    scores[1] = std::nan("");
    BOOST_CHECK_THROW(ranks_by(g, bg::ranked_by(+scores)), std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_map_is_compared_exactly_unless_a_tolerance_is_set)
{
    const auto g = support::graph_of(support::complete(4));
    double scores[] = {1, 1 + 1e-13, 1 + 2e-13, 2};
    BOOST_CHECK(
        ranks_by(g, bg::ranked_by(+scores)) == vertex_list({4, 3, 2, 1}));
    BOOST_CHECK(ranks_by(g, bg::ranked_by(+scores).with_tolerance(1e-3))
        == vertex_list({2, 3, 4, 1}));
    std::string names[] = {"b", "a", "d", "c"};
    BOOST_CHECK(
        ranks_by(g, bg::ranked_by(+names)) == vertex_list({3, 4, 1, 2}));
    BOOST_CHECK_THROW(ranks_by(g, bg::ranked_by(+names).with_tolerance(1)),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(random_ties_are_even_and_move_only_equals)
{
    const auto star = support::graph_of(support::complete_bipartite(1, 3));
    std::mt19937 random(1);
    std::map<vertex_list, int> orders;
    for (int round = 0; round < 1200; ++round)
        ++orders[ranks_by(star, bg::mcc_degree().with_random_ties(random))];
    BOOST_TEST(orders.size() == 6u);
    for (const auto& order : orders)
        BOOST_CHECK(order.first[0] == 1 && std::abs(order.second - 200) < 50);
}

BOOST_AUTO_TEST_CASE(a_wide_tolerance_ties_centralities)
{
    const auto path = support::graph_of(support::grid(1, 5));
    BOOST_CHECK(
        ranks_by(path, bg::mcc_eigenvector()) == vertex_list({4, 2, 1, 3, 5}));
    BOOST_CHECK(ranks_by(path, bg::mcc_eigenvector().with_tolerance(0.1))
        == vertex_list({4, 1, 2, 3, 5}));
    BOOST_CHECK_THROW(
        bg::mcc_eigenvector().with_tolerance(-1), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(weighted_les_miserables_peaks_at_52)
{
    const auto list = support::example_network("les_miserables.txt");
    const weighted_graph g = with_weights(list, list.weights);
    std::mt19937 random(1);
    std::set<std::size_t> sizes;
    for (int round = 0; round < 20; ++round)
    {
        const auto richness = bg::weighted_rich_core().with_random_ties(random);
        std::vector<double> d_plus(list.size);
        vertex_list core;
        bg::d_plus(g, d_plus.data(), richness);
        sizes.insert(
            bg::core_periphery_members(g, back_inserter(core), richness)
                .core_size);
        BOOST_TEST(d_plus[core.back()] == 52);
    }
    BOOST_CHECK(sizes == std::set<std::size_t>({5, 6}));
}

BOOST_AUTO_TEST_CASE(weights_add_up_over_arcs_and_layers)
{
    std::mt19937 random(1);
    for (int round = 0; round < 50; ++round)
    {
        const edge_list list = support::skewed(15, 60, random);
        std::vector<double> weights, strength(15), towards_earlier(15),
            towards_stronger(15);
        for (const auto& e : list.edges)
        {
            weights.push_back(static_cast<double>(random() % 5));
            for (const std::size_t v : {e.first, e.second})
                strength[v] += e.first == e.second ? 0 : weights.back();
        }
        for (std::size_t i = 0; i < weights.size(); ++i)
        {
            const std::size_t low
                = std::min(list.edges[i].first, list.edges[i].second);
            const std::size_t high
                = std::max(list.edges[i].first, list.edges[i].second);
            const std::size_t poorer
                = strength[low] < strength[high] ? low : high;
            towards_earlier[poorer] += low == high ? 0 : weights[i];
            towards_stronger[poorer]
                += strength[low] == strength[high] ? 0 : weights[i];
        }
        const weighted_graph g = with_weights(list, weights);
        const std::vector<const weighted_graph*> layers{&g, &g};
        std::vector<double> found(15);
        bg::d_plus(g, found.data(),
            bg::weighted_rich_core(get(boost::edge_weight, g)));
        check_close(found, towards_earlier);
        bg::multiplex_d_plus(layers, found.data(), bg::weighted_rich_core());
        check_close(found, towards_stronger);
    }
}

BOOST_AUTO_TEST_CASE(no_result_is_cut_to_fit_an_integer)
{
    std::vector<int> d_plus(3, 7);
    const auto write = [&](const std::vector<double>& weights)
    {
        bg::d_plus(with_weights(support::complete(3), weights), d_plus.data(),
            bg::weighted_rich_core());
    };
    BOOST_CHECK_THROW(write({0.5, 0.4, 0.3}), std::range_error);
    BOOST_CHECK_THROW(write({5e9, 4, 3}), std::range_error);
    BOOST_CHECK(d_plus == std::vector<int>(3, 7));
    write({5, 4, 3});
    BOOST_CHECK(d_plus == std::vector<int>({0, 5, 7}));
    unsigned char rank[256];
    BOOST_CHECK_THROW(
        bg::richness_rank(support::graph(256), +rank), std::range_error);
}

BOOST_AUTO_TEST_CASE(weights_are_rounded_up_to_units_on_request)
{
    std::mt19937 random(1);
    for (int round = 0; round < 50; ++round)
    {
        // In hundredths, and each pair's weight split over two arcs.
        const edge_list list = support::erdos_renyi(15, 0.4, random);
        edge_list arcs{15, {}};
        std::vector<double> halves, units, found(15), expected(15);
        for (const auto& e : list.edges)
        {
            const std::size_t weight = units.empty() ? 3
                : units.size() == 1                  ? 0
                                                     : 3 + random() % 40;
            const std::size_t rounded_up = (weight + 2) / 3;
            units.push_back(static_cast<double>(rounded_up));
            halves.insert(halves.end(), 2, static_cast<double>(weight) / 200);
            arcs.link(e.first, e.second);
            arcs.link(e.second, e.first);
        }
        bg::d_plus(with_weights(arcs, halves), found.data(),
            bg::weighted_rich_core().in_units_of_least_weight());
        bg::d_plus(with_weights(list, units), expected.data(),
            bg::weighted_rich_core());
        BOOST_CHECK(found == expected);
    }
}

BOOST_AUTO_TEST_CASE(negative_and_nan_weights_are_errors)
{
    double d_plus[2];
    for (const double weight : {-1.0, std::nan(""), HUGE_VAL})
        BOOST_CHECK_THROW(
            bg::d_plus(with_weights(support::complete(2), {weight}), +d_plus,
                bg::weighted_rich_core()),
            std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
