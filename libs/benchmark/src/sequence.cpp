// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cores over time: how well a moving core is recovered, and what windows cost.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "planter.hpp"
#include "programs.hpp"

#include <boost/graph/core_periphery/block_model_partition.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/multiplex_block_model_partition.hpp>
#include <boost/graph/core_periphery/sequence_block_model_partition.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <cstdio>

namespace core_periphery::benchmarks
{
namespace
{

using snapshot_graphs = std::vector<boost::simple_graph>;
using snapshot_cores = std::vector<std::vector<char>>;

struct moving_family
{
    const char* name;
    chances p;
    // The share of the core that is replaced before each snapshot.
    std::function<double(std::size_t)> change;
    // Whether all chances are doubled and halved in turn.
    bool has_tides = false;
};

std::vector<moving_family> moving_families()
{
    const chances usual{.08, .012, .006};
    const auto steady
        = [](double share) { return [=](std::size_t) { return share; }; };
    return {{"slow", usual, steady(.05)},
        {"fast", {.12, .015, .006}, steady(.25)},
        {"break", usual, [](std::size_t t) { return t == 6 ? .5 : 0; }},
        {"still", {.06, .01, .006}, steady(0)},
        {"tides", usual, steady(.05), true}};
}

// The core is the first so many of `order`. Members change places with others.
void move_core(std::vector<std::uint32_t>& order, std::size_t core,
    double share, planter& random)
{
    const auto moves = std::size_t(share * double(core) + random.uniform());
    const auto draw_into = [&](std::size_t place, std::size_t end)
    {
        std::swap(order[place],
            order[place + std::size_t(random.uniform() * double(end - place))]);
    };
    for (std::size_t i = 0; i < moves; ++i)
    {
        draw_into(i, core);
        draw_into(core + i, order.size());
        std::swap(order[i], order[core + i]);
    }
}

// 600 vertices, a core of 50, and 12 snapshots.
snapshot_graphs plant_moving_core(
    const moving_family& family, std::uint64_t seed, snapshot_cores& cores)
{
    constexpr std::uint32_t n = 600, core = 50;
    planter random(seed, n);
    std::vector<std::uint32_t> order(n);
    std::iota(order.begin(), order.end(), 0);
    move_core(order, core, 1, random);
    snapshot_graphs graphs;
    for (std::size_t t = 0; t < 12; ++t)
    {
        move_core(order, core, family.change(t), random);
        std::vector<char>& in_core = cores.emplace_back(n);
        for (std::size_t i = 0; i < core; ++i)
            in_core[order[i]] = 1;
        const double volume = !family.has_tides ? 1 : t % 2 == 0 ? 2 : 0.5;
        edge_list list;
        for (std::uint32_t u = 0; u < n; ++u)
            for (std::uint32_t v = 0; v < u; ++v)
                if (random.uniform() < volume
                        * chance_of(family.p, in_core[u] != 0, in_core[v] != 0))
                    list.edges.emplace_back(u, v);
        graphs.emplace_back(std::move(list.edges), n);
    }
    return graphs;
}

using sequence_finder
    = std::function<void(const snapshot_graphs&, const std::vector<char*>&)>;

std::vector<std::pair<std::string, sequence_finder>> sequence_finders()
{
    namespace bg = boost::graph;
    return {
        {"mcc_d",
            [](const snapshot_graphs& graphs, const std::vector<char*>& maps)
            {
                for (std::size_t t = 0; t < graphs.size(); ++t)
                    bg::core_periphery_partition(graphs[t], maps[t]);
            }},
        {"block_model",
            [](const snapshot_graphs& graphs, const std::vector<char*>& maps)
            {
                for (std::size_t t = 0; t < graphs.size(); ++t)
                    bg::block_model_partition(graphs[t], maps[t]);
            }},
        {"one_core",
            [](const snapshot_graphs& graphs, const std::vector<char*>& maps)
            { bg::multiplex_block_model_partition(graphs, maps); }},
        {"chained",
            [](const snapshot_graphs& graphs, const std::vector<char*>& maps)
            { bg::sequence_block_model_partition(graphs, maps); }}};
}

// The counters are means over 20 seeds; the times mean nothing. A false change
// is one of a vertex whose planted role has stayed, as a share of the core.
void score_sequence(const moving_family& family, const sequence_finder& find,
    benchmark::State& state)
{
    for ([[maybe_unused]] auto run : state)
    {
        double score = 0, snapshots = 0, false_changes = 0, members = 0;
        for (std::uint64_t seed = 0; seed < 20; ++seed)
        {
            snapshot_cores planted;
            const snapshot_graphs graphs
                = plant_moving_core(family, seed, planted);
            snapshot_cores found(
                planted.size(), std::vector<char>(planted[0].size()));
            std::vector<char*> maps;
            for (std::vector<char>& core : found)
                maps.push_back(core.data());
            find(graphs, maps);
            for (std::size_t t = 0; t < found.size(); ++t, ++snapshots)
            {
                score
                    += matthews_correlation({found[t].begin(), found[t].end()},
                        {planted[t].begin(), planted[t].end()});
                for (std::size_t v = 0; t != 0 && v < found[t].size(); ++v)
                {
                    members += planted[t][v];
                    false_changes += planted[t][v] == planted[t - 1][v]
                        && found[t][v] != found[t - 1][v];
                }
            }
        }
        state.counters["matthews"] = score / snapshots;
        state.counters["false_changes"] = false_changes / members;
    }
}

// The usual 14 million edges, each at a random second of some three years.
input_text timed_chung_lu()
{
    constexpr std::size_t edges = 14'000'000;
    return {"chung_lu_14m_timed.txt", edges,
        [](std::FILE* out)
        {
            std::mt19937 random(1);
            chung_lu_in_parts(edges / 6 + 1, edges, 1,
                [&](const edge_list& part)
                {
                    for (const auto& [u, v] : part.edges)
                        std::fprintf(out, "%u %u %u\n", u, v,
                            unsigned(1'500'000'000 + random() % 100'000'000));
                });
        }};
}

// In each window n vertices have 2 n edges, and a tenth of them are a slowly
// changing core with 40% of the ends. If they pass, a tenth of the vertices are
// new in each window, so that vertices times windows outgrows the edges.
input_text moving_text(std::size_t n, std::size_t windows, bool pass)
{
    return {"moving_" + std::to_string(n) + '_' + std::to_string(windows)
            + (pass ? "_passing.txt" : ".txt"),
        2 * n * windows,
        [=](std::FILE* out)
        {
            planter random(1, 0);
            std::vector<std::uint32_t> order(n);
            std::iota(order.begin(), order.end(), 0);
            auto newcomer = std::uint32_t(n);
            const auto place_below = [&](std::size_t end)
            { return std::size_t(random.uniform() * double(end)); };
            const auto end = [&] {
                return order[place_below(
                    random.uniform() < 1.0 / 3 ? n / 10 : n)];
            };
            for (std::size_t t = 0; t < windows; ++t)
            {
                move_core(order, n / 10, .05, random);
                for (std::size_t i = 0; pass && i < n / 10; ++i)
                    order[place_below(n)] = newcomer++;
                for (std::size_t i = 0; i < 2 * n; ++i)
                {
                    const std::uint32_t u = end();
                    std::fprintf(out, "%u %u %zu\n", u, end(), t);
                }
            }
        }};
}

void add_costs_of_windows()
{
    const std::string whole
        = "\"" CORE_PERIPHERY_COMMAND "\" --source-column 1 --target-column 2";
    measure(
        "windows", "chung_lu", "whole", program_on(whole, timed_chung_lu()));
    measure("windows", "chung_lu", "hundred",
        program_on(whole + " --time-column 3 --windows 100", timed_chung_lu()));

    const std::string chained
        = whole + " --time-column 3 --window 1 --method block-model";
    for (const bool pass : {false, true})
    {
        const char* const graph = pass ? "passing" : "staying";
        measure("windows", graph, "chained",
            program_on(chained, moving_text(10'000, 30, pass)));
        measure("windows", graph, "tenfold_windows",
            program_on(chained, moving_text(10'000, 300, pass)));
        measure("windows", graph, "tenfold_edges",
            program_on(chained, moving_text(100'000, 30, pass)));
    }
    for (const char* const counter : {"", "megabytes"})
    {
        compare("windows", "hundred", "whole", counter);
        compare("windows", "tenfold_windows", "chained", counter);
        compare("windows", "tenfold_edges", "chained", counter);
    }
}

} // namespace

void add_sequence_benchmarks()
{
    for (const moving_family& family : moving_families())
        for (const auto& named : sequence_finders())
            measure("moving_cores", family.name, named.first,
                [=](benchmark::State& state)
                { score_sequence(family, named.second, state); });
    add_costs_of_windows();
}

} // namespace core_periphery::benchmarks
