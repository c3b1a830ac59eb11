// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The command from a text file to its answer, beside python-igraph's coreness
// and beside itself on ten times the input.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "generators.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <sstream>

namespace core_periphery::benchmarks
{
namespace
{

namespace fs = std::filesystem;

struct input_file
{
    std::string name;
    std::function<void(std::ostream&)> write;
};

// Written once, in the build folder.
fs::path path_of(const input_file& input)
{
    fs::path path = fs::path(CORE_PERIPHERY_SCRATCH_DIR) / input.name;
    if (!fs::exists(path))
    {
        const fs::path partial = path.string() + ".partial";
        std::ofstream out(partial);
        out.exceptions(std::ios::failbit | std::ios::badbit);
        input.write(out);
        out.close();
        fs::rename(partial, path);
    }
    return path;
}

input_file chung_lu_file(std::size_t millions)
{
    return {"chung_lu_" + std::to_string(millions) + "m.txt",
        [=](std::ostream& out)
        {
            for (const auto& [u, v] : chung_lu(millions * 1000000, 1).edges)
                out << u << ' ' << v << '\n';
        }};
}

input_file small_layers_file(std::size_t count)
{
    return {std::to_string(count) + "_layers_multiplex.edges",
        [=](std::ostream& out)
        {
            std::size_t number = 0;
            for (const small_layer& layer : small_layers(count, 1))
            {
                ++number;
                for (const auto& [u, v] : layer.graph.edges)
                    out << number << ' ' << layer.shared[u] << ' '
                        << layer.shared[v] << " 1\n";
            }
        }};
}

// GNU time stands in between, as a child of ours would inherit our peak memory.
auto program_on(const std::string& program, const input_file& input)
{
    return [=](benchmark::State& state)
    {
        const fs::path usage
            = fs::path(CORE_PERIPHERY_SCRATCH_DIR) / "usage.txt";
        std::ostringstream line;
        line << "env time -f %M -o " << usage << ' ' << program << ' '
             << path_of(input) << " >/dev/null 2>&1";
        for ([[maybe_unused]] auto run : state)
            if (std::system(line.str().c_str()) != 0)
            {
                state.SkipWithError(("failed: " + line.str()).c_str());
                return;
            }
        double kilobytes = 0;
        std::ifstream(usage) >> kilobytes;
        state.counters["megabytes"] = kilobytes * 1024 / 1e6;
    };
}

} // namespace

void add_command_benchmarks()
{
    const std::string ours = "\"" CORE_PERIPHERY_COMMAND "\"";
    const std::string igraph = "/usr/bin/python3 -c 'import igraph, sys; "
                               "igraph.Graph.Read_Edgelist(sys.argv[1], "
                               "directed=False).simplify().coreness()'";
    measure(
        "command", "chung_lu", "igraph", program_on(igraph, chung_lu_file(14)));
    measure("command", "chung_lu", "ours", program_on(ours, chung_lu_file(14)));
    measure(
        "command", "chung_lu", "tenfold", program_on(ours, chung_lu_file(140)));
    measure("command", "small_layers", "ours",
        program_on(ours, small_layers_file(100)));
    measure("command", "small_layers", "tenfold",
        program_on(ours, small_layers_file(1000)));
#ifdef CORE_PERIPHERY_MPI_COMMAND
    for (const std::string processes : {"1", "2", "4"})
        measure("command", "chung_lu", "mpi_" + processes,
            program_on(CORE_PERIPHERY_MPIRUN " " + processes
                    + " \"" CORE_PERIPHERY_MPI_COMMAND "\"",
                chung_lu_file(14)));
    measure("command", "chung_lu", "1_thread",
        program_on(ours + " --threads 1", chung_lu_file(14)));
    compare("command", "mpi_2", "1_thread");
    compare("command", "mpi_4", "mpi_1", "megabytes");
#endif
    for (const char* const counter : {"", "megabytes"})
    {
        compare("command", "igraph", "ours", counter);
        compare("command", "tenfold", "ours", counter);
    }
}

} // namespace core_periphery::benchmarks
