// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What richness_traits open to a caller's model.

#include "checks.hpp"

#include <mutex>
#include <thread>

namespace
{

// MCC-D, which notes the levels that it is asked about.
struct lazy_model
{
    std::set<std::size_t>* asked;

    template <class Graph>
    static vertex_list coreness_of(const Graph& g)
    {
        vertex_list k(num_vertices(g));
        bg::coreness(g, k.data());
        return k;
    }

    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap, RichnessMap out) const
    {
        const vertex_list k = coreness_of(g);
        for (std::size_t v = 0; v < k.size(); ++v)
            put(out, v, bg::richness_value{static_cast<double>(k[v]), 0, 0});
    }

    template <class Graph, class IndexMap, class CentralityMap>
    void centrality(const Graph& g, IndexMap, const vertex_list& members,
        CentralityMap out) const
    {
        const vertex_list k = coreness_of(g);
        BOOST_TEST(asked->insert(k[members[0]]).second);
        for (const std::size_t v : members)
        {
            std::set<std::size_t> inside;
            for (const auto u :
                boost::make_iterator_range(adjacent_vertices(v, g)))
                if (u != v && k[u] >= k[v])
                    inside.insert(u);
            put(out, v, static_cast<double>(inside.size()));
        }
    }
};

using undirected_weighted
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_weight_t, double>>;

// The later vertex is the richer.
struct weighted_model
{
    template <class IndexMap, class RichnessMap>
    void operator()(
        const undirected_weighted& g, IndexMap, RichnessMap out) const
    {
        for (std::size_t v = 0; v < num_vertices(g); ++v)
            put(out, v, bg::richness_value{static_cast<double>(v), 0, 0});
    }

    static auto edge_weights(const undirected_weighted& g)
    {
        return get(boost::edge_weight, g);
    }
};

// Rich-core, which notes the threads that it runs on.
template <bool IsSafe>
struct watched_model
{
    std::mutex* lock;
    std::set<std::thread::id>* threads;

    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap, RichnessMap out) const
    {
        for (const auto v : boost::make_iterator_range(vertices(g)))
            put(out, v,
                bg::richness_value{static_cast<double>(degree(v, g)), 0, 0});
        const std::lock_guard<std::mutex> held(*lock);
        threads->insert(std::this_thread::get_id());
    }
};

} // namespace

template <>
struct boost::graph::richness_traits<lazy_model> : default_richness_traits
{
    static constexpr bool has_lazy_centrality = true;
};

template <>
struct boost::graph::richness_traits<weighted_model> : default_richness_traits
{
    static constexpr bool has_edge_weights = true;
};

template <>
struct boost::graph::richness_traits<watched_model<true>>
    : default_richness_traits
{
    static constexpr bool is_thread_safe = true;
};

BOOST_AUTO_TEST_SUITE(own_models)

BOOST_AUTO_TEST_CASE(lazy_centralities_are_found_only_where_they_matter)
{
    std::mt19937 random(1);
    for (int round = 0; round < 30; ++round)
    {
        const auto g = support::graph_of(support::any_graph(40, random));
        std::set<std::size_t> asked;
        vertex_list found, expected;
        bg::core_periphery_members(g, back_inserter(found), lazy_model{&asked});
        bg::core_periphery_members(g, back_inserter(expected));
        BOOST_CHECK(found == expected);
    }

    edge_list list = support::complete(6);
    list.add_clique(6, 4);
    list.add_clique(10, 3);
    std::set<std::size_t> asked;
    bool in_core[13];
    bg::core_periphery_partition(
        support::graph_of(list), +in_core, lazy_model{&asked});
    BOOST_CHECK(asked == std::set<std::size_t>({5}));
}

BOOST_AUTO_TEST_CASE(edge_weights_add_up_in_d_plus)
{
    const edge_list list{4, {{0, 1}, {0, 2}, {1, 2}, {2, 3}}};
    const double weights[] = {0.5, 0.25, 8, 2};
    const undirected_weighted g(
        list.edges.begin(), list.edges.end(), +weights, 4);
    std::vector<double> d_plus(4);
    bg::d_plus(g, d_plus.data(), weighted_model());
    check_close(d_plus, {0.75, 8, 2, 0});
    BOOST_TEST(bg::core_periphery_partition(g, d_plus.data(), weighted_model())
                   .core_size
        == 3u);
}

BOOST_AUTO_TEST_CASE(only_a_thread_safe_model_leaves_the_calling_thread)
{
    std::mt19937 random(1);
    const auto g = support::graph_of(support::skewed(500, 1000, random));
    bg::core_periphery_options options;
    options.threads = 2;
    const auto statistics = [&](const auto& richness)
    {
        return bg::core_periphery_significance(
            g, 49, std::mt19937(), richness, options)
            .null_statistics;
    };
    std::mutex lock;
    std::set<std::thread::id> threads;
    const std::vector<double> expected = statistics(bg::rich_core());
    BOOST_CHECK(statistics(watched_model<false>{&lock, &threads}) == expected);
    BOOST_CHECK(
        threads == std::set<std::thread::id>({std::this_thread::get_id()}));
    BOOST_CHECK(statistics(watched_model<true>{&lock, &threads}) == expected);
}

BOOST_AUTO_TEST_CASE(the_order_of_layers_changes_no_sum_of_fractions)
{
    using layer = boost::adjacency_list<boost::vecS, boost::vecS,
        boost::undirectedS, double>;
    // Each vertex has the same three values, so both tie.
    for (const std::vector<double>& values :
        {std::vector<double>{0.1, 0.2, 0.3}, {-1e17, 1, 1e17}})
        for (const double as_level : {0, 1})
        {
            const auto richness = [&](const layer& g, auto, auto out)
            {
                for (const std::size_t v : {0, 1})
                    put(out, v, bg::richness_value{as_level * g[v], 0, g[v]});
            };
            vertex_list order{0, 1, 2};
            do
            {
                std::vector<layer> layers(3, layer(2));
                for (const std::size_t l : {0, 1, 2})
                {
                    layers[l][0] = values[order[l]];
                    layers[l][1] = values[(order[l] + 1) % 3];
                }
                vertex_list rank(2);
                bg::multiplex_richness_rank(layers, rank.data(), richness);
                BOOST_CHECK(rank == vertex_list({1, 2}));
            } while (std::next_permutation(order.begin(), order.end()));
        }
}

BOOST_AUTO_TEST_SUITE_END()
