// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The command from text to its answer: beside python-igraph's coreness, beside
// gzip, and beside itself on other threads, labels and sizes.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "generators.hpp"
#include "programs.hpp"

#include <cstdlib>

namespace core_periphery::benchmarks
{
namespace
{

input_text small_layers_text(std::size_t count)
{
    return {std::to_string(count) + "_layers_multiplex.edges", 3000 * count,
        [=](std::FILE* out)
        {
            std::size_t number = 0;
            for (const small_layer& layer : small_layers(count, 1))
            {
                ++number;
                for (const auto& [u, v] : layer.graph.edges)
                    std::fprintf(out, "%zu %u %u 1\n", number, layer.shared[u],
                        layer.shared[v]);
            }
        }};
}

void add(const std::string& graph, const std::string& contender,
    const std::string& program, const input_text& input,
    text_source from = text_source::file)
{
    measure("command", graph, contender, program_on(program, input, from));
}

void add_sizes()
{
    add("chung_lu", "igraph",
        "/usr/bin/python3 -c 'import igraph, sys; "
        "igraph.Graph.Read_Edgelist(sys.argv[1], "
        "directed=False).simplify().coreness()'",
        usual_text(14));
    add("chung_lu", "ours", our_command, usual_text(14));
    add("chung_lu", "tenfold", our_command, usual_text(140));
    add("small_layers", "ours", our_command, small_layers_text(100));
    add("small_layers", "tenfold", our_command, small_layers_text(1000));
    for (const char* const counter : {"", "megabytes"})
    {
        compare("command", "igraph", "ours", counter);
        compare("command", "tenfold", "ours", counter);
    }
}

void add_threads_and_inputs()
{
    for (const std::string count : {"1", "2"})
        add("chung_lu", "threads_" + count,
            std::string(our_command).append(" --threads ").append(count),
            usual_text(14));
    add("chung_lu", "text_labels", our_command,
        usual_text(14, "_users.txt", "user_"));
    add("chung_lu", "gzipped", our_command, usual_text(14, ".txt.gz"));
    add("chung_lu", "gzip_test", "gzip -t", usual_text(14, ".txt.gz"));
    add("chung_lu", "piped", our_command, usual_text(14),
        text_source::piped_file);
    compare("command", "threads_1", "threads_2");
    compare("command", "text_labels", "ours");
    compare("command", "gzipped", "gzip_test");

    // With so few vertices, nearly all memory goes to the edges.
    const input_text dense = chung_lu_text("dense_40m.txt", 100000, 40000000);
    add("dense", "ours", our_command, dense);
    add("dense", "piped", our_command, dense, text_source::piped_file);
    compare("command", "piped", "ours", "bytes_an_edge");
}

void add_billion_edges()
{
    add("generated", "140_million", our_command, usual_text(140),
        text_source::generator);
    add("generated", "billion", our_command,
        chung_lu_text("billion", 50000000, 1000000000), text_source::generator);
    compare("command", "billion", "140_million", "nanoseconds_an_edge");
    compare("command", "billion", "140_million", "megabytes");
}

} // namespace

void add_command_benchmarks()
{
    add_sizes();
    add_threads_and_inputs();
    // It takes minutes, and more memory than many machines have.
    if (std::getenv("CORE_PERIPHERY_BILLION_EDGES") != nullptr)
        add_billion_edges();
#ifdef CORE_PERIPHERY_MPI_COMMAND
    for (const std::string processes : {"1", "2", "4"})
        add("chung_lu", "mpi_" + processes,
            CORE_PERIPHERY_MPIRUN " " + processes
                + " \"" CORE_PERIPHERY_MPI_COMMAND "\"",
            usual_text(14));
    compare("command", "mpi_2", "threads_1");
    compare("command", "mpi_4", "mpi_1", "megabytes");
#endif
}

} // namespace core_periphery::benchmarks
