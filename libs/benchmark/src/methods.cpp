// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The time of the other methods beside MCC-D's, and how it grows. All start
// from a simple_graph, on one thread.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "contenders.hpp"

#include <random>

namespace core_periphery::benchmarks
{
namespace
{

namespace bg = boost::graph;

struct timed_call
{
    boost::simple_graph g;
    std::vector<char> in_core;
    std::vector<double> numbers;
    bg::core_periphery_options options = on_threads(1);
};

using timed_method = std::function<void(timed_call&, benchmark::State&)>;

// Each run has a fresh graph, since a simple_graph remembers its k-cores.
auto on_fresh_graphs(const subject& s, const timed_method& method)
{
    return [=](benchmark::State& state)
    {
        const bgl_graph& g = graph_of(s);
        timed_call call;
        call.in_core.resize(num_vertices(g));
        call.numbers.resize(num_vertices(g));
        for ([[maybe_unused]] auto run : state)
        {
            state.PauseTiming();
            call.g = bg::make_simple_graph(g);
            state.ResumeTiming();
            method(call, state);
        }
    };
}

// The clock runs during the third sweep alone.
void time_one_sweep(timed_call& call, benchmark::State& state,
    const std::string& stage, const std::function<void()>& fit)
{
    call.options.progress = [&](const bg::core_periphery_progress& p)
    {
        if (p.stage == stage && p.done == 2)
            state.ResumeTiming();
        if (p.stage != stage || p.done != 3)
            return true;
        state.PauseTiming();
        return false;
    };
    state.PauseTiming();
    try
    {
        fit();
        state.SkipWithError("the fit ended within three sweeps");
    }
    catch (const bg::operation_cancelled&)
    {
        state.ResumeTiming();
    }
}

void block_model_sweep(timed_call& call, benchmark::State& state)
{
    time_one_sweep(call, state, "fitting the block model",
        [&] {
            bg::block_model_partition(
                call.g, call.in_core.data(), call.options);
        });
}

void minres_sweep(timed_call& call, benchmark::State& state)
{
    time_one_sweep(call, state, "fitting the scores",
        [&]
        {
            bg::minres_coreness(
                call.g, call.numbers.data(), call.in_core.data(), call.options);
        });
}

timed_method kojaku_masuda(std::size_t runs, bg::expected_by null)
{
    return [=](timed_call& call, benchmark::State& state)
    {
        call.options.runs = runs;
        call.options.pairs_null = null;
        state.counters["Q"]
            = bg::kojaku_masuda_partition(call.g, call.numbers.data(),
                call.in_core.data(), 0, std::mt19937(1), call.options)
                  .quality;
    };
}

} // namespace

void add_method_benchmarks()
{
    const std::pair<std::string, timed_method> methods[] = {
        {"mcc_d",
            [](timed_call& call, benchmark::State&) {
                bg::core_periphery_partition(
                    call.g, call.in_core.data(), call.options);
            }},
        {"block_model_sweep", block_model_sweep},
        {"correlation",
            [](timed_call& call, benchmark::State& state)
            {
                state.counters["r"] = bg::correlation_partition(
                    call.g, call.in_core.data(), call.options)
                                          .correlation;
            }},
        {"minres_sweep", minres_sweep},
        {"kojaku_masuda_run", kojaku_masuda(1, bg::expected_by::degrees)},
        {"rossa",
            [](timed_call& call, benchmark::State&)
            { bg::rossa_profile(call.g, call.numbers.data(), call.options); }},
        {"rich_club", [](timed_call& call, benchmark::State&) {
             benchmark::DoNotOptimize(
                 bg::rich_club_curve(call.g, call.options));
         }}};
    const subject tenth{
        "chung_lu_1400k", [] { return std::vector{chung_lu(1400000, 1)}; }};
    for (const auto& [size, s] :
        {std::pair("full", large_graphs().back()), std::pair("tenth", tenth)})
        for (const auto& [name, method] : methods)
            measure("methods", size, name, on_fresh_graphs(s, method));
    for (const auto& named : methods)
        if (named.first != "mcc_d")
            compare("methods", named.first, "mcc_d");

    for (const subject& s : public_networks({"paper/facebook_combined.txt"}))
    {
        measure("ten_runs", s.name, "degrees",
            on_fresh_graphs(s, kojaku_masuda(10, bg::expected_by::degrees)));
        measure("ten_runs", s.name, "density",
            on_fresh_graphs(s, kojaku_masuda(10, bg::expected_by::density)));
    }
}

} // namespace core_periphery::benchmarks
