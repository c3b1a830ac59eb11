// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The whole command with --method auto, as a multiple of the default. The
// hardest graphs are those with even degrees and little to find.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "planter.hpp"
#include "programs.hpp"
#include "subjects.hpp"

namespace core_periphery::benchmarks
{
namespace
{

// The first tenth of the vertices share that many further edges.
edge_list at_random(std::size_t edges, std::size_t core_edges)
{
    planter random(1, 0);
    edge_list list{150000, {}};
    const auto below
        = [&](double count) { return std::uint32_t(random.uniform() * count); };
    for (std::size_t i = 0; i < edges + core_edges; ++i)
    {
        const double count = i < edges ? 150000 : 15000;
        list.edges.push_back({below(count), below(count)});
    }
    return list;
}

// A ring with six neighbours on each side, of which a tenth are rewired.
edge_list small_world()
{
    planter random(1, 0);
    constexpr std::uint32_t n = 200000;
    edge_list list{n, {}};
    for (std::uint32_t v = 0; v < n; ++v)
        for (std::uint32_t step = 1; step <= 6; ++step)
            list.edges.emplace_back(v,
                random.uniform() < 0.1 ? std::uint32_t(random.uniform() * n)
                                       : (v + step) % n);
    return list;
}

input_text text_of(const subject& graph)
{
    return {graph.name + ".edges.txt", 0,
        [=](std::FILE* out)
        {
            for (const edge_list& layer : graph.make_layers())
                for (const auto& [u, v] : layer.edges)
                    std::fprintf(out, "%u %u\n", u, v);
        }};
}

} // namespace

void add_auto_time_benchmarks()
{
    std::vector<subject> graphs = large_graphs();
    graphs.push_back(
        {"faint_core", [] { return std::vector{at_random(1900000, 100000)}; }});
    graphs.push_back(
        {"random", [] { return std::vector{at_random(2000000, 0)}; }});
    graphs.push_back(
        {"small_world", [] { return std::vector{small_world()}; }});
    graphs.push_back({"grid", [] { return std::vector{grid(720000)}; }});
    const std::string command = our_command + " --clique none";
    for (const subject& graph : graphs)
    {
        measure("auto_time", graph.name, "auto",
            program_on(command + " --method auto", text_of(graph)));
        measure("auto_time", graph.name, "default",
            program_on(command, text_of(graph)));
    }
    compare("auto_time", "auto", "default");
    compare("auto_time", "auto", "default", "megabytes");
}

} // namespace core_periphery::benchmarks
