// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Awkward shapes at a million and at a tenth of it. A ratio near 10 is linear,
// one near 100 quadratic.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "contenders.hpp"

#include <iterator>

namespace core_periphery::benchmarks
{
namespace
{

namespace bg = boost::graph;

struct shape
{
    const char* name;
    edge_list (*make)(std::size_t);
    std::size_t edges;
};

// Giving up is an answer too, and its time is what must stay bounded.
template <class Work>
void time_or_give_up(benchmark::State& state, const Work& work)
{
    for ([[maybe_unused]] auto run : state)
        try
        {
            work();
        }
        catch (const bg::not_converged&)
        {
            state.SetLabel("not converged");
        }
}

template <class Richness>
void partition_and_clique(const subject& s, benchmark::State& state)
{
    const bgl_graph& g = graph_of(s);
    std::vector<char> in_core(num_vertices(g));
    time_or_give_up(state,
        [&]
        {
            std::vector<std::size_t> members;
            bg::core_periphery_partition(
                g, in_core.data(), Richness(), on_threads(1));
            bg::greedy_rank_clique(
                g, std::back_inserter(members), Richness(), on_threads(1));
        });
}

template <class Richness>
void many_layers(std::size_t count, benchmark::State& state)
{
    const std::vector<small_layer> parts = small_layers(count, 1);
    std::vector<boost::simple_graph> layers;
    std::vector<const std::uint32_t*> indices;
    indices.reserve(parts.size());
    for (const small_layer& part : parts)
        indices.push_back(part.shared.data());
    std::vector<char> in_core(parts.back().shared.back() + 1);
    time_or_give_up(state,
        [&]
        {
            layers.clear();
            for (const small_layer& part : parts)
                layers.emplace_back(part.graph.edges.begin(),
                    part.graph.edges.end(), part.graph.vertices);
            std::vector<std::size_t> members;
            bg::multiplex_core_periphery_partition(
                layers, in_core.data(), Richness(), indices, on_threads(1));
            bg::multiplex_greedy_rank_clique(layers,
                std::back_inserter(members), Richness(), indices,
                on_threads(1));
        });
}

template <class Richness>
void add_shapes(const std::string& topic)
{
    const shape shapes[] = {{"star", star, 1000000}, {"path", path, 1000000},
        {"grid", grid, 2000000}, {"clique", clique, 4000000},
        {"small_components", small_components, 1000000},
        {"many_shells", many_shells, 4000000}};
    for (const std::size_t divisor : {1, 10})
    {
        const char* const size = divisor == 1 ? "full" : "tenth";
        for (const shape& kind : shapes)
        {
            const subject s{std::string(kind.name) + "_" + size,
                [=] { return std::vector{kind.make(kind.edges / divisor)}; }};
            measure(topic, kind.name, size,
                [s](benchmark::State& state)
                { partition_and_clique<Richness>(s, state); });
        }
        measure(topic, "small_layers", size,
            [=](benchmark::State& state)
            { many_layers<Richness>(1000 / divisor, state); });
    }
    compare(topic, "full", "tenth");
}

} // namespace

void add_shape_benchmarks()
{
    add_shapes<bg::mcc_degree>("shapes_mcc_d");
    add_shapes<bg::rich_core>("shapes_rich_core");
    add_shapes<bg::mcc_eigenvector>("shapes_mcc_e");
}

} // namespace core_periphery::benchmarks
