// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The command's long jobs: beside an earlier release of it, beside wc, and
// beside graph-tool and NetworKit. What is missing is skipped with a reason.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "programs.hpp"
#include "subjects.hpp"

#include <boost/graph/core_periphery/rich_club_curve.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <chrono>
#include <cstdlib>
#include <fstream>
#include <random>

namespace core_periphery::benchmarks
{
namespace
{

using timed_body = std::function<void(benchmark::State&)>;

const char* const long_jobs = "long_jobs";

std::filesystem::path in_scratch(const char* name)
{
    return std::filesystem::path(CORE_PERIPHERY_SCRATCH_DIR) / name;
}

timed_body skipped_because(const std::string& reason)
{
    return [=](benchmark::State& state)
    { state.SkipWithError(("skipped: " + reason).c_str()); };
}

void add_beside_earlier(
    const std::string& job, const std::string& flags, const input_text& input)
{
    const char* const earlier = std::getenv("CORE_PERIPHERY_EARLIER_COMMAND");
    measure(
        long_jobs, job, "ours", program_on(our_command + ' ' + flags, input));
    measure(long_jobs, job, "earlier",
        earlier != nullptr
            ? program_on(in_quotes(earlier) + ' ' + flags, input)
            : skipped_because("CORE_PERIPHERY_EARLIER_COMMAND does not name an "
                              "earlier core-periphery"));
}

void add_facebook_groups()
{
    const std::string path
        = CORE_PERIPHERY_DATA_DIR "/paper/facebook_combined.txt";
    const auto copy = [path](std::FILE* out)
    {
        std::ifstream in(path);
        for (std::string line; std::getline(in, line);)
            std::fprintf(out, "%s\n", line.c_str());
    };
    if (std::filesystem::exists(path))
        add_beside_earlier("kojaku_masuda", "--method kojaku-masuda",
            {"facebook.txt", 88234, copy});
    else
        measure(long_jobs, "kojaku_masuda", "ours",
            skipped_because("there is no data folder"));
}

// make is handed the command that runs the module's script in peers/.
timed_body python_peer(const std::string& module,
    const std::function<timed_body(const std::string&)>& make)
{
    return [=](benchmark::State& state)
    {
        const char* const named = std::getenv("CORE_PERIPHERY_PEER_PYTHON");
        const std::string python
            = in_quotes(named != nullptr ? named : "/usr/bin/python3");
        const std::string probe
            = python + " -c 'import " + module + "' 2>/dev/null";
        if (std::system(probe.c_str()) != 0)
            return skipped_because(python + " cannot import " + module
                + "; CORE_PERIPHERY_PEER_PYTHON names another Python")(state);
        make(python + ' '
            + in_quotes(CORE_PERIPHERY_PEERS_DIR "/with_" + module + ".py"))(
            state);
    };
}

// The script times the swaps alone, and prints what one takes.
timed_body networkit_swaps(const std::string& script, const input_text& input)
{
    return [=](benchmark::State& state)
    {
        const std::filesystem::path printed = in_scratch("printed.txt");
        const std::string line
            = script + ' ' + file_of(input) + " >" + in_quotes(printed);
        for ([[maybe_unused]] auto run : state)
            if (std::system(line.c_str()) != 0)
                return state.SkipWithError(("failed: " + line).c_str());
        std::ifstream(printed) >> state.counters["nanoseconds_a_swap"].value;
    };
}

// One sample takes two walks of five swaps an edge. Making their graphs and
// curves counts against us.
void our_swaps(benchmark::State& state)
{
    const edge_list list = chung_lu(1400000, 1);
    const boost::simple_graph g(
        list.edges.begin(), list.edges.end(), list.vertices);
    const auto start = std::chrono::steady_clock::now();
    double swaps = 0;
    for ([[maybe_unused]] auto run : state)
    {
        benchmark::DoNotOptimize(boost::graph::normalized_rich_club_curve(
            g, 1, std::mt19937(1), on_threads(1)));
        swaps += 10 * static_cast<double>(num_edges(g));
    }
    const std::chrono::duration<double, std::nano> taken
        = std::chrono::steady_clock::now() - start;
    state.counters["nanoseconds_a_swap"] = taken.count() / swaps;
}

} // namespace

void add_long_job_benchmarks()
{
    const input_text full = usual_text(14);
    const input_text tenth
        = chung_lu_text("chung_lu_1400k.txt", 233334, 1400000);
    // graph-tool takes over a minute on ten times as many edges.
    const input_text small = chung_lu_text("chung_lu_14k.txt", 2334, 14000);

    add_beside_earlier("block_model", "--method block-model", full);
    add_beside_earlier("minres", "--method minres", full);
    add_beside_earlier("null_model", "--null-model 19", tenth);
    add_beside_earlier("rich_club", "--null-model 19 --rich-club", tenth);
    add_facebook_groups();
    add_beside_earlier("mcc_e_vertices",
        "--method mcc-e --vertices " + in_quotes(in_scratch("vertices.csv")),
        full);
    add_beside_earlier("default", "", full);
    compare(long_jobs, "earlier", "ours");
    compare(long_jobs, "ours", "earlier", "megabytes");

    for (const std::string count : {"1", "2"})
        measure(long_jobs, "default", "threads_" + count,
            program_on(
                std::string(our_command).append(" --threads ").append(count),
                full));
    compare(long_jobs, "threads_1", "threads_2");

    measure(long_jobs, "block_model", "wc", program_on("wc -w", full));
    compare(long_jobs, "ours", "wc");

    measure(long_jobs, "small_block_model", "ours",
        program_on(our_command + " --method block-model", small));
    measure(long_jobs, "small_block_model", "graph_tool",
        python_peer("graph_tool",
            [=](const std::string& script)
            { return program_on(script, small); }));
    compare(long_jobs, "graph_tool", "ours");

    measure(long_jobs, "swaps", "ours", our_swaps);
    measure(long_jobs, "swaps", "networkit",
        python_peer("networkit",
            [=](const std::string& script)
            { return networkit_swaps(script, tenth); }));
    compare(long_jobs, "ours", "networkit", "nanoseconds_a_swap");
}

} // namespace core_periphery::benchmarks
