// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Every map is read and written at the vertex that the caller means.

#include "same_answer.hpp"

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>

BOOST_AUTO_TEST_SUITE(keys)

using numbers = std::vector<std::size_t>;

struct town
{
    bool in_core = false;
    double size = 0;
};

struct road
{
    double traffic = 0;
};

using road_map = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::undirectedS, town, road>;
using linked_map = boost::adjacency_list<boost::vecS, boost::listS,
    boost::undirectedS, town>;
using region = boost::subgraph<
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, town,
        boost::property<boost::edge_index_t, int, road>>>;

struct not_first
{
    bool operator()(std::size_t v) const { return v != 0; }
};
using without_first
    = boost::filtered_graph<road_map, boost::keep_all, not_first>;

// A clique on 1 to 4, with a ring through it and a tail to 0.
support::edge_list demo()
{
    return {8,
        {{1, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 4}, {1, 5}, {2, 6}, {3, 7},
            {5, 6}, {0, 7}}};
}

template <class Graph>
auto fill_demo(Graph& g)
{
    auto added = fill(g, demo());
    for (std::size_t v = 1; v < 8; ++v)
        g[added[v]].size = 10 - static_cast<double>(v);
    return added;
}

struct by_size
{
    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap, RichnessMap out) const
    {
        for (const auto v : boost::make_iterator_range(vertices(g)))
            put(out, v, bg::richness_value{g[v].size, 0, 0});
    }
};

// Two triangles joined by an edge, whose edges weigh 1 to 7, as two regions
// that overlap. The second numbers its vertices backwards.
struct two_regions
{
    two_regions()
    {
        const support::edge_list all{
            6, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {3, 5}, {4, 5}}};
        double weight = 0;
        for (const auto& e : all.edges)
        {
            root[add_edge(e.first, e.second, root).first].traffic = ++weight;
            if (e.second <= 3)
                add_edge(e.first, e.second, {weight}, plain[0]);
            if (e.first >= 2)
                add_edge(e.first, e.second, {weight}, plain[1]);
        }
        for (const std::size_t v : {0, 1, 2, 3})
        {
            add_vertex(v, *layers[0]);
            add_vertex(5 - v, *layers[1]);
        }
    }

    region root{6};
    std::vector<region*> layers{
        &root.create_subgraph(), &root.create_subgraph()};
    std::vector<road_map> plain = std::vector<road_map>(2);
};

template <class Layers, class Richness>
std::vector<double> d_plus_of(const Layers& layers, const Richness& richness)
{
    std::vector<double> d_plus(6);
    bg::multiplex_d_plus(layers, d_plus.data(), richness);
    return d_plus;
}

BOOST_FIXTURE_TEST_CASE(subgraphs_share_the_roots_weights, two_regions)
{
    // Strengths are 3 4 9 4 in the first region, and 4 15 12 13 in the second.
    const std::vector<double> expected{1.5, 1.5, 2, 2, 6, 3};
    const auto own = bg::weighted_rich_core(&road::traffic);
    BOOST_CHECK(d_plus_of(plain, own) == expected);
    BOOST_CHECK(d_plus_of(layers, own) == expected);
    for (region* owner : {&root, layers[1]})
        BOOST_CHECK(d_plus_of(layers,
                        bg::weighted_rich_core(get(&road::traffic, *owner)))
            == expected);
    const auto each = std::vector<decltype(get(&road::traffic, root))>{
        get(&road::traffic, *layers[0]), get(&road::traffic, *layers[1])};
    BOOST_CHECK(d_plus_of(layers, bg::weighted_rich_core(each)) == expected);

    using reversed = boost::reverse_graph<region>;
    const reversed whole(root);
    BOOST_CHECK(d_plus_of(std::vector<reversed>{reversed(*layers[0]),
                              reversed(*layers[1])},
                    bg::weighted_rich_core(get(&road::traffic, whole)))
        == expected);
}

BOOST_FIXTURE_TEST_CASE(any_subgraphs_map_serves_all_of_them, two_regions)
{
    std::vector<double> expected(6);
    bg::multiplex_richness_rank(plain, expected.data());
    const auto sizes = [&]
    {
        std::vector<double> found;
        for (std::size_t v = 0; v < 6; ++v)
            found.push_back(std::exchange(root[v].size, 0));
        return found;
    };
    const auto first = get(&town::size, *layers[0]);
    const auto second = get(&town::size, *layers[1]);
    bg::multiplex_richness_rank(layers, second);
    numbers again(6);
    bg::multiplex_richness_rank(
        layers, again.data(), bg::ranked_by(first, std::less<>()));
    BOOST_CHECK(std::equal(again.begin(), again.end(), expected.begin()));
    BOOST_CHECK(sizes() == expected);
    bg::multiplex_richness_rank(
        layers, std::vector<std::decay_t<decltype(first)>>{first, second});
    BOOST_CHECK(sizes() == expected);
}

BOOST_AUTO_TEST_CASE(a_small_layers_map_is_refused_and_one_each_is_taken)
{
    const std::vector<support::edge_list> lists{support::complete(3), demo()};
    std::vector<road_map> layers(2);
    std::vector<boost::property_map<road_map, bool town::*>::type> maps;
    for (const std::size_t l : {0, 1})
    {
        fill(layers[l], lists[l]);
        maps.push_back(get(&town::in_core, layers[l]));
    }
    BOOST_CHECK_THROW(bg::multiplex_core_periphery_partition(layers, maps[0]),
        std::invalid_argument);
    BOOST_CHECK_THROW(bg::multiplex_core_periphery_fit(layers, maps[0]),
        std::invalid_argument);
    BOOST_CHECK_THROW(bg::core_periphery_partition(layers[1], maps[0]),
        std::invalid_argument);
    BOOST_CHECK_THROW(
        bg::multiplex_core_periphery_partition(layers, decltype(maps){maps[1]}),
        std::invalid_argument);
    BOOST_CHECK_THROW(bg::multiplex_core_periphery_partition(
                          layers, decltype(maps){maps[1], maps[0]}),
        std::invalid_argument);
    BOOST_CHECK_THROW(
        bg::flatten_layers(layers, get(&town::in_core, layers[0])),
        std::invalid_argument);
    BOOST_TEST(bg::core_periphery_fit(layers[1], maps[1]).core_size == 0u);

    bool expected[8];
    const auto core = bg::multiplex_core_periphery_partition(layers, +expected);
    bg::multiplex_core_periphery_partition(layers, maps);
    for (const road_map& layer : layers)
        for (std::size_t v = 0; v < num_vertices(layer); ++v)
            BOOST_TEST(layer[v].in_core == expected[v]);
    BOOST_TEST(core.core_edges > 0u);
    BOOST_TEST(bg::multiplex_core_periphery_fit(layers, maps).core_edges
        == core.core_edges);
}

BOOST_AUTO_TEST_CASE(one_map_cannot_serve_layers_whose_descriptors_collide)
{
    using grid = boost::grid_graph<2>;
    const std::vector<grid> layers{grid(grid::vertex_descriptor{{3, 3}}),
        grid(grid::vertex_descriptor{{4, 4}})};
    std::map<grid::vertex_descriptor, double> mean;
    BOOST_CHECK_THROW(
        bg::multiplex_coreness(layers, boost::make_assoc_property_map(mean)),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(gaps_in_the_indices_mislead_no_fit)
{
    road_map g;
    fill_demo(g);
    const std::vector<without_first> layers(2, without_first(g, {}, {}));
    bool in_core[8] = {false, true, true, true, true};
    const auto fit = bg::multiplex_core_periphery_fit(layers, +in_core);
    BOOST_CHECK(fit.core_edges == 6 && fit.between_edges == 3
        && fit.periphery_size == 3);

    numbers original;
    const auto flat = bg::flatten_layers(layers, back_inserter(original));
    BOOST_CHECK(original == numbers({1, 2, 3, 4, 5, 6, 7}));
    BOOST_TEST(num_edges(flat) == 10u);
}

BOOST_AUTO_TEST_CASE(renumbered_graphs_lead_back_to_the_callers_vertices)
{
    linked_map g;
    const auto added = fill_demo(g);
    std::map<void*, int> falling;
    for (std::size_t v = 0; v < 8; ++v)
        falling[added[v]] = 70 - 10 * static_cast<int>(v);
    const auto index = boost::make_assoc_property_map(falling);

    std::vector<void*> original;
    const auto simple
        = bg::make_simple_graph(g, back_inserter(original), index);
    BOOST_CHECK(std::equal(
        added.rbegin(), added.rend(), original.begin(), original.end()));
    for (const auto e : boost::make_iterator_range(edges(simple)))
        BOOST_TEST(
            edge(original[source(e, simple)], original[target(e, simple)], g)
                .second);

    const auto town_size = bg::mcc(
        [&](const boost::simple_graph& core, auto out, auto back)
        {
            for (const auto v : boost::make_iterator_range(vertices(core)))
                put(out, v, g[get(back, v)].size);
        });
    std::map<void*, std::size_t> rank;
    bg::richness_rank(
        g, boost::make_assoc_property_map(rank), town_size, index);
    for (std::size_t v = 1; v < 8; ++v)
        BOOST_TEST(rank[added[v]] == v);

    const auto test = bg::core_periphery_significance(
        g, 3, std::mt19937(), by_size(), index);
    BOOST_CHECK(test.core_indices == numbers({30, 40, 50, 60}));
}

BOOST_FIXTURE_TEST_CASE(
    a_centrality_knows_a_subgraphs_vertices_globally, two_regions)
{
    std::vector<double> mean(6);
    bg::multiplex_in_core_centrality(layers, mean.data(),
        bg::mcc(
            [](const boost::simple_graph& core, auto out, auto back)
            {
                for (const auto v : boost::make_iterator_range(vertices(core)))
                    put(out, v, static_cast<double>(get(back, v)));
            }));
    BOOST_CHECK(mean == std::vector<double>({0, 0.5, 2, 3, 2, 2.5}));
}

BOOST_AUTO_TEST_CASE(an_own_richness_meets_its_vertices_in_every_sample)
{
    road_map g;
    fill_demo(g);
    const without_first view(g, {}, {});
    std::set<numbers> degrees, neighbours;
    const auto richness = [&](const auto& sample, auto index, auto out)
    {
        numbers seen(num_vertices(sample));
        for (const auto v : boost::make_iterator_range(vertices(sample)))
        {
            seen[get(boost::vertex_index, sample, v)] = out_degree(v, sample);
            put(out, v, bg::richness_value{get(&town::size, sample, v), 0, 0});
            BOOST_TEST(get(index, v) == v - 1);
            for (const auto e :
                boost::make_iterator_range(out_edges(v, sample)))
                BOOST_CHECK(source(e, sample) == v
                    && edge(target(e, sample), v, sample).second);
        }
        degrees.insert(seen);
        const auto row = adjacent_vertices(7, sample);
        neighbours.emplace(row.first, row.second);
    };
    const numbers clique{1, 2, 3, 4};
    std::mt19937 random(1);
    BOOST_CHECK(
        bg::core_periphery_significance(view, 19, random, richness).core_indices
        == clique);
    BOOST_CHECK(bg::multiplex_core_periphery_significance(
                    std::vector<without_first>(2, view), 3, random, richness)
                    .core_indices
        == clique);
    BOOST_CHECK(degrees == std::set<numbers>({{0, 4, 4, 4, 3, 2, 2, 1}}));
    BOOST_TEST(neighbours.size() > 1u);
}

BOOST_AUTO_TEST_CASE(a_simple_graphs_samples_keep_its_vertices_under_any_index)
{
    const support::edge_list list = demo();
    const boost::simple_graph g(list.edges.begin(), list.edges.end(), 8);
    const int index[] = {7, 6, 5, 4, 3, 2, 1, 0};
    const auto richness = [&](const boost::simple_graph& sample, auto, auto out)
    {
        for (unsigned v = 0; v < 8; ++v)
        {
            BOOST_TEST(degree(v, sample) == degree(v, g));
            put(out, v, bg::richness_value{v == 0 ? 0 : 10.0 - v, 0, 0});
        }
    };
    BOOST_CHECK(
        bg::core_periphery_significance(g, 3, std::mt19937(), richness, +index)
            .core_indices
        == numbers({3, 4, 5, 6}));
    BOOST_CHECK(bg::core_periphery_significance(
                    support::graph_of(list), 3, std::mt19937(), richness)
                    .core_indices
        == numbers({1, 2, 3, 4}));
}

BOOST_AUTO_TEST_SUITE_END()
