// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Every process also holds the whole graph, and checks its own part by it.

#include <boost/graph/use_mpi.hpp>

#include "support/data.hpp"
#include "support/graphs.hpp"

#include <boost/graph/core_periphery.hpp>
#include <boost/graph/distributed/core_periphery.hpp>
#include <boost/graph/distributed/mpi_process_group.hpp>
#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <core_periphery/io/read_network.hpp>

#include <array>

namespace
{

namespace bg = boost::graph;
using group = bg::distributed::mpi_process_group;
using support::edge_list;

template <class Direction>
using spread_graph = boost::adjacency_list<boost::vecS,
    boost::distributedS<group, boost::vecS>, Direction>;
using undirected = spread_graph<boost::undirectedS>;

struct mpi_session
{
    boost::mpi::environment environment;
};

BOOST_TEST_GLOBAL_FIXTURE(mpi_session);

template <class Graph, class Vertex>
std::size_t global_index(const Graph& g, const Vertex& v)
{
    return g.distribution().global(v.owner, v.local);
}

// Runs call(map) on a distributed property map, and compares what it wrote.
template <class Graph, class Call>
auto check_written(
    const Graph& g, const std::vector<int>& expected, const Call& call)
{
    std::vector<int> own(num_vertices(g), -1), wanted;
    auto result = call(boost::make_iterator_property_map(
        own.begin(), get(boost::vertex_index, g)));
    for (const auto v : boost::make_iterator_range(vertices(g)))
        wanted.push_back(expected[global_index(g, v)]);
    BOOST_CHECK(own == wanted);
    return result;
}

template <class Check>
void for_each_richness(const Check& check)
{
    check(bg::mcc_degree());
    check(bg::mcc_eigenvector());
    check(bg::rich_core());
}

template <class Graph>
void check_graph(const edge_list& list, bool random_ties = false)
{
    const Graph g(list.edges.begin(), list.edges.end(), list.size);
    const boost::simple_graph whole(
        list.edges.begin(), list.edges.end(), list.size);
    std::vector<int> expected(list.size);
    const std::size_t largest = bg::coreness(whole, expected.data());
    BOOST_TEST(check_written(
                   g, expected, [&](auto map) { return bg::coreness(g, map); })
        == largest);
    for_each_richness(
        [&](auto richness)
        {
            std::mt19937 random(1);
            if (random_ties)
                richness = richness.with_random_ties(random);
            const auto core = bg::core_periphery_partition(
                whole, expected.data(), richness);
            const auto found = check_written(g, expected,
                [&](auto map)
                { return bg::core_periphery_partition(g, map, richness); });
            BOOST_CHECK(found.core_size == core.core_size
                && found.core_edges == core.core_edges
                && found.core_density == core.core_density);

            std::vector<std::size_t> wanted;
            std::vector<typename Graph::vertex_descriptor> members;
            const auto alone = bg::greedy_rank_clique(
                whole, back_inserter(wanted), richness);
            const auto together
                = bg::greedy_rank_clique(g, back_inserter(members), richness);
            BOOST_CHECK(together.upper_bound == alone.upper_bound
                && together.initial_size == alone.initial_size);
            BOOST_CHECK(std::equal(wanted.begin(), wanted.end(),
                members.begin(), members.end(),
                [&](std::size_t i, const auto& v)
                { return i == global_index(g, v); }));
        });
}

void check_layers(const std::vector<edge_list>& lists, std::size_t n,
    const bg::core_periphery_options& options)
{
    std::vector<std::unique_ptr<undirected>> layers;
    std::vector<boost::simple_graph> whole;
    for (const edge_list& list : lists)
    {
        layers.push_back(std::make_unique<undirected>(
            list.edges.begin(), list.edges.end(), n));
        whole.emplace_back(list.edges.begin(), list.edges.end(), n);
    }
    for_each_richness(
        [&](auto richness)
        {
            std::vector<int> expected(n);
            const auto core = bg::multiplex_core_periphery_partition(
                whole, expected.data(), richness, options);
            const auto found = check_written(*layers[0], expected,
                [&](auto map)
                {
                    return bg::multiplex_core_periphery_partition(
                        layers, map, richness, options);
                });
            BOOST_CHECK(found.core_edges == core.core_edges
                && found.layer_densities == core.layer_densities);
        });
}

std::vector<edge_list> public_layers(const char* path)
{
    const auto net = core_periphery::io::read_network(support::data_path(path));
    std::vector<edge_list> lists(net.layers.size());
    for (std::size_t l = 0; l < lists.size(); ++l)
        lists[l] = {net.labels.size(),
            {net.layers[l].edges.begin(), net.layers[l].edges.end()}};
    return lists;
}

} // namespace

BOOST_AUTO_TEST_CASE(random_graphs_agree_with_the_sequential_code)
{
    for (unsigned seed = 0; seed < 60; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random(seed);
        const edge_list list = support::any_graph(seed < 10 ? 3 : 120, random);
        if (seed % 3 == 0)
            check_graph<spread_graph<boost::directedS>>(list);
        else
            check_graph<undirected>(list, seed % 4 == 0);
    }
    check_graph<undirected>(support::grid(12, 12));
}

BOOST_AUTO_TEST_CASE(deep_cores_agree_with_the_sequential_code)
{
    for (unsigned seed = 0; seed < 6; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        // Vertex v draws up to v / 3 neighbours, which gives many shells.
        std::mt19937 random(seed);
        edge_list list{40 + 50 * seed, {}};
        for (std::size_t v = 1; v < list.size; ++v)
            for (std::size_t links = random() % (1 + v / 3); links != 0;
                 --links)
                list.edges.emplace_back(v, random() % list.size);
        check_graph<undirected>(list);
    }
}

// One cascade for each k would take a round or more for each of 200 shells.
BOOST_AUTO_TEST_CASE(the_rounds_of_the_peel_do_not_follow_the_shells)
{
    namespace dist = bg::cp_detail::dist;
    edge_list list{400, {}};
    for (std::size_t u = 0; u < list.size; ++u)
        for (std::size_t v = (std::max)(u + 1, list.size - 1 - u);
             v < list.size; ++v)
            list.edges.emplace_back(u, v);
    const undirected g(list.edges.begin(), list.edges.end(), list.size);
    const auto rounds = dist::call_collectively("test", g, {},
        [&](dist::process_team& team, const auto& context)
        {
            const auto cores
                = dist::peel_parts(dist::copy_part(g, team, context), context);
            BOOST_TEST(cores.max_coreness == 200u);
            return team.sent().rounds;
        });
    BOOST_TEST(rounds < 100u);
}

BOOST_AUTO_TEST_CASE(lists_longer_than_a_round_arrive_whole_and_in_order)
{
    namespace dist = bg::cp_detail::dist;
    using item = std::array<std::size_t, 4096>;
    dist::process_team team(
        boost::mpi::communicator(MPI_COMM_WORLD, boost::mpi::comm_duplicate));
    const auto length = [&](std::size_t from, std::size_t to)
    { return (from + 3) * (to + 1) % 7 * team.quota<item>() / 2; };
    dist::mail<item> outbox(team.size());
    for (std::size_t p = 0; p < team.size(); ++p)
        for (std::size_t i = 0; i < length(team.rank(), p); ++i)
            outbox[p].push_back({i});
    std::vector<std::size_t> arrived(team.size());
    team.exchange(outbox,
        [&](std::size_t p, const item& x)
        { BOOST_CHECK(x[0] == arrived[p]++); });
    for (std::size_t p = 0; p < team.size(); ++p)
        BOOST_TEST(arrived[p] == length(p, team.rank()));
}

BOOST_AUTO_TEST_CASE(random_multiplexes_agree_with_the_sequential_code)
{
    for (unsigned seed = 0; seed < 24; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random(seed);
        std::vector<edge_list> lists(1 + seed % 4);
        bg::core_periphery_options options;
        options.normalize_layers = seed % 5 == 0;
        for (edge_list& list : lists)
        {
            list = support::any_graph(30, random);
            options.layer_weights.push_back(seed % 3 == 0
                    ? static_cast<double>(
                        random() % 3 + options.layer_weights.empty())
                    : 1);
        }
        check_layers(lists, 30, options);
    }
}

BOOST_AUTO_TEST_CASE(an_index_map_orders_the_ties)
{
    const edge_list star = support::complete_bipartite(1, 8);
    const undirected g(star.edges.begin(), star.edges.end(), star.size);
    using vertex = undirected::vertex_descriptor;
    const auto falling = boost::make_function_property_map<vertex>(
        [&](vertex v) { return 100 - 3 * global_index(g, v); });
    check_written(g, {1, 0, 0, 0, 0, 0, 0, 0, 1},
        [&](auto map) {
            return bg::core_periphery_partition(
                g, map, bg::mcc_degree(), falling);
        });
    std::vector<vertex> members;
    const auto same
        = boost::make_function_property_map<vertex>([](vertex) { return 1; });
    BOOST_CHECK_THROW(bg::greedy_rank_clique(
                          g, back_inserter(members), bg::mcc_degree(), same),
        boost::bad_graph);
}

BOOST_AUTO_TEST_CASE(an_error_on_one_process_reaches_all)
{
    const edge_list list = support::grid(6, 6);
    const undirected g(list.edges.begin(), list.edges.end(), list.size);
    const boost::mpi::communicator world;
    std::vector<undirected::vertex_descriptor> members;
    for (const int allowed : {0, 2, 4})
    {
        bg::core_periphery_options options;
        options.progress
            = [&, left = allowed](const bg::core_periphery_progress&) mutable
        {
            if (world.rank() == world.size() - 1 && left-- == 0)
                throw std::runtime_error("the last one failed");
            return true;
        };
        BOOST_CHECK_EXCEPTION(bg::greedy_rank_clique(g, back_inserter(members),
                                  bg::mcc_eigenvector(), options),
            std::runtime_error,
            [](const auto& error)
            { return error.what() == std::string("the last one failed"); });
    }
}

BOOST_AUTO_TEST_CASE(no_process_writes_if_one_cancels)
{
    const edge_list list = support::grid(6, 6);
    const undirected g(list.edges.begin(), list.edges.end(), list.size);
    const std::vector<const undirected*> layers{&g, &g};
    const boost::mpi::communicator world;
    const auto cancel_at_each_report = [&](const auto& call)
    {
        int reports = 0;
        int allowed = -1;
        bg::core_periphery_options options;
        options.progress = [&](const bg::core_periphery_progress&)
        { return reports++ != allowed || world.rank() != 0; };
        std::vector<int> own(num_vertices(g));
        const auto map = boost::make_iterator_property_map(
            own.begin(), get(boost::vertex_index, g));
        call(map, options);
        broadcast(world, reports, 0);
        BOOST_TEST(reports > 0);
        const std::vector<int> untouched(own.size(), -1);
        for (allowed = reports - 1; allowed >= 0; --allowed)
        {
            reports = 0;
            own = untouched;
            BOOST_CHECK_THROW(call(map, options), bg::operation_cancelled);
            BOOST_CHECK(own == untouched);
        }
    };
    cancel_at_each_report(
        [&](auto map, const auto& options) { bg::coreness(g, map, options); });
    cancel_at_each_report([&](auto map, const auto& options)
        { bg::core_periphery_partition(g, map, options); });
    cancel_at_each_report([&](auto map, const auto& options)
        { bg::multiplex_core_periphery_partition(layers, map, options); });
}

CORE_PERIPHERY_DATA_TEST(public_networks_agree_with_the_sequential_code)
{
    check_graph<undirected>(public_layers("paper/facebook_combined.txt")[0]);
    check_graph<undirected>(public_layers("paper/20150101.as-rel.txt")[0]);
    const auto lazega
        = public_layers("multiplex/Lazega-Law-Firm_multiplex.edges");
    check_layers(lazega, lazega[0].size, {});
}
