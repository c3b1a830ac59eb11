// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer for weights, direction and two modes: how often it is right,
// which the counters say, and its time beside that for the links alone.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "planter.hpp"
#include "programs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/core_and_tiers.hpp>
#include <boost/graph/core_periphery/sequence_core_and_tiers.hpp>

namespace core_periphery::benchmarks
{
namespace
{

struct weighted_arc
{
    double weight = 1;
};

using flow_graph = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::bidirectionalS, boost::no_property, weighted_arc>;
using pair_weight = std::function<double(std::size_t, std::size_t)>;

// With columns, there are two modes, and they are numbered after the rows.
struct flow_family
{
    std::string name;
    std::size_t rows, columns;
    bool directed;
    // Gives each pair's weight, which is 0 for no link.
    std::function<pair_weight(planter&)> draw;
    std::size_t core_rows = 0, core_columns = 0;

    flow_graph make(const pair_weight& weight) const
    {
        flow_graph g(rows + columns);
        for (std::size_t u = 0; u < rows; ++u)
            for (std::size_t v = columns != 0 ? rows : 0;
                 v < (columns != 0 || directed ? rows + columns : u); ++v)
                if (const double w = u == v ? 0 : weight(u, v); w > 0)
                    add_edge(u, v, {w}, g);
        return g;
    }

    bool is_core(std::size_t v) const
    {
        return v < rows ? v < core_rows : v - rows < core_columns;
    }
};

// For core to core, core to periphery, periphery to core, and the periphery.
using by_cell = std::array<double, 4>;

double block_weight(planter& random, bool from_core, bool to_core,
    const by_cell& chance, const by_cell& mean, double deviation)
{
    const std::size_t cell = (from_core ? 0 : 2) + (to_core ? 0 : 1);
    return random.uniform() < chance[cell]
        ? std::exp(mean[cell] + deviation * random.normal())
        : 0;
}

flow_family of_blocks(
    flow_family shape, by_cell chance, by_cell mean = {}, double deviation = 0)
{
    shape.draw = [=](planter& random) -> pair_weight
    {
        return [=, &random](std::size_t u, std::size_t v)
        {
            return block_weight(random, shape.is_core(u), shape.is_core(v),
                chance, mean, deviation);
        };
    };
    return shape;
}

std::vector<flow_family> flows_with_core()
{
    return {of_blocks({"full", 80, 0, false, {}, 15}, {1, 1, 1, 1},
                {2, .8, .8, 0}, 1.5),
        of_blocks({"by_weight", 300, 0, false, {}, 30}, {.15, .15, .15, .15},
            {2.5, 1, 1, 0}, 1.5),
        of_blocks({"both_faint", 300, 0, true, {}, 40}, {.12, .07, .07, .05},
            {1, .4, .4, 0}, 1.2),
        of_blocks({"one_way", 300, 0, true, {}, 30}, {.12, .12, .01, .06}),
        of_blocks({"guilds", 150, 400, false, {}, 20, 50}, {.4, .08, .1, .02})};
}

std::vector<flow_family> flows_without_core(std::size_t n)
{
    const double p = 12.0 / double(n);
    const auto counts = [p](planter& random) -> pair_weight
    {
        return [p, &random](std::size_t, std::size_t)
        {
            return random.uniform() < p
                ? std::ceil(-std::log(1 - random.uniform()) / 2)
                : 0;
        };
    };
    return {of_blocks({"lognormal", n, 0, false, {}}, {p, p, p, p}, {}, 2),
        {"counts", n, 0, true, counts},
        of_blocks({"arcs", n, 0, true, {}}, {p, p, p, p}),
        of_blocks({"two_modes", n, 2 * n, false, {}}, {p, p, p, p}),
        of_blocks({"communities", n, 0, false, {}, n / 2}, {.3, .3, .3, .3},
            {1.5, 0, 0, 1.5}, 1)};
}

std::vector<flow_family> smooth_flows(std::size_t n)
{
    const auto gravity = [](planter& random) -> pair_weight
    {
        return [&random,
                   mass = random.drawn_propensities(
                       [&] { return std::exp(random.normal()); })](
                   std::size_t u, std::size_t v)
        { return mass[u] * mass[v] * std::exp(random.normal()); };
    };
    const auto heavy_tails = [n](planter& random) -> pair_weight
    {
        return [n, &random, theta = random.pareto(2.5)](
                   std::size_t u, std::size_t v)
        {
            return double(
                random.uniform() * (1 + double(n) / (8 * theta[u] * theta[v]))
                < 1);
        };
    };
    return {{"gravity", n, 0, false, gravity},
        {"heavy_tails", n, n, false, heavy_tails}};
}

void score_flows(const flow_family& family, benchmark::State& state)
{
    namespace bg = boost::graph;
    const std::size_t n = family.rows + family.columns;
    std::vector<char> mode(family.rows), in_core(n);
    mode.resize(n, 1);
    std::vector<bool> planted;
    while (planted.size() < n)
        planted.push_back(family.is_core(planted.size()));
    bg::core_periphery_options options;
    options.directed = family.directed;
    const boost::dummy_property_map none;
    for ([[maybe_unused]] auto run : state)
        for (std::uint64_t seed = 0; seed < 20; ++seed)
        {
            planter random(seed, std::uint32_t(n));
            const flow_graph g = family.make(family.draw(random));
            const auto weights = get(&weighted_arc::weight, g);
            const bg::core_kind kind = family.columns != 0
                ? bg::two_mode_core_and_tiers(
                    g, mode.data(), in_core.data(), none, weights)
                      .kind
                : bg::core_and_tiers(g, in_core.data(), none, weights, options)
                      .kind;
            const double share = 0.05 / double(state.max_iterations);
            state.counters["core"] += kind == bg::core_kind::core ? share : 0;
            state.counters["gradient"]
                += kind == bg::core_kind::gradient ? share : 0;
            state.counters["matthews"] += share
                * matthews_correlation(
                    {in_core.begin(), in_core.end()}, planted);
        }
}

// The chances of "both_faint", doubled, for a core of 20 among 150 that slides
// on by so many in each of ten snapshots.
void score_moving_flows(std::size_t step, benchmark::State& state)
{
    namespace bg = boost::graph;
    const flow_family shape{"", 150, 0, true, {}};
    const auto is_core
        = [=](std::size_t v, std::size_t t) { return v - step * t < 20; };
    bg::core_periphery_options options;
    options.directed = true;
    const boost::dummy_property_map none;
    for ([[maybe_unused]] auto run : state)
        for (std::uint64_t seed = 0; seed < 10; ++seed)
        {
            planter random(seed, 0);
            std::vector<flow_graph> graphs;
            std::vector<std::vector<char>> cores(10, std::vector<char>(150));
            std::vector<char*> maps;
            const auto score = [&](const char* counter)
            {
                for (std::size_t t = 0; t < 10; ++t)
                {
                    std::vector<bool> planted;
                    while (planted.size() < 150)
                        planted.push_back(is_core(planted.size(), t));
                    state.counters[counter]
                        += matthews_correlation(
                               {cores[t].begin(), cores[t].end()}, planted)
                        / 100 / double(state.max_iterations);
                }
            };
            for (std::size_t t = 0; t < 10; ++t)
            {
                const flow_graph& g = graphs.emplace_back(shape.make(
                    [&](std::size_t u, std::size_t v)
                    {
                        return block_weight(random, is_core(u, t),
                            is_core(v, t), {.24, .14, .14, .1}, {1, .4, .4, 0},
                            1.2);
                    }));
                maps.push_back(cores[t].data());
                bg::core_and_tiers(
                    g, maps[t], none, get(&weighted_arc::weight, g), options);
            }
            score("apart");
            bg::sequence_core_and_tiers(
                graphs, maps, none, &weighted_arc::weight, options);
            score("chained");
        }
}

// A power law with lognormal weights. Its sources and targets may be two modes.
input_text weighted_text(std::size_t edges)
{
    return {"weighted_" + std::to_string(edges) + ".txt", edges,
        [=](std::FILE* out)
        {
            planter random(1, 0);
            chung_lu_in_parts(edges / 6 + 1, edges, 1,
                [&](const edge_list& part)
                {
                    for (const auto& [u, v] : part.edges)
                        std::fprintf(out, "%u %u %.4g\n", u, v,
                            std::exp(random.normal()));
                });
        }};
}

} // namespace

void add_flow_benchmarks()
{
    const auto add
        = [](const std::string& topic, const std::vector<flow_family>& families)
    {
        for (const flow_family& family : families)
            measure(topic, family.name + '_' + std::to_string(family.rows),
                "auto",
                [=](benchmark::State& state) { score_flows(family, state); });
    };
    add("flows_core", flows_with_core());
    for (const std::size_t n : {60, 300})
    {
        add("flows_none", flows_without_core(n));
        add("flows_smooth", smooth_flows(n));
    }
    for (const std::size_t step : {0, 1, 5})
        measure("flows_moving", std::to_string(step), "auto",
            [=](benchmark::State& state) { score_moving_flows(step, state); });

    const std::string command = our_command
        + " --clique none --source-column 1 --target-column 2 --method auto";
    for (const auto& [name, more] :
        {std::pair("plain", ""), {"weighted", " --weighted --weight-column 3"},
            {"directed", " --directed"},
            {"both", " --directed --weighted --weight-column 3"},
            {"two_mode", " --two-mode"}})
    {
        for (const std::size_t edges : {200'000, 2'000'000})
            measure("flows_time", std::to_string(edges), name,
                program_on(command + more, weighted_text(edges)));
        if (*more != 0)
            compare("flows_time", name, "plain");
    }
}

} // namespace core_periphery::benchmarks
