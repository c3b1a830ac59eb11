// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The command from text to its answer: beside python-igraph's coreness, beside
// gzip, and beside itself on other threads, labels and sizes.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "generators.hpp"

#include <charconv>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace core_periphery::benchmarks
{
namespace
{

namespace fs = std::filesystem;

struct input_text
{
    std::string name;
    std::size_t edges;
    std::function<void(std::FILE*)> write;
};

std::string in_quotes(const fs::path& path)
{
    std::ostringstream text;
    text << path;
    return text.str();
}

// Whether the shell command took the text and succeeded.
bool pipe_into(const std::string& command, const input_text& input)
{
    std::FILE* const pipe = popen(command.c_str(), "w");
    if (pipe == nullptr)
        return false;
    const auto handler = std::signal(SIGPIPE, SIG_IGN);
    input.write(pipe);
    const bool written = std::fflush(pipe) == 0 && std::ferror(pipe) == 0;
    const bool succeeded = pclose(pipe) == 0;
    std::signal(SIGPIPE, handler);
    return written && succeeded;
}

// Written once, in the build folder.
std::string file_of(const input_text& input)
{
    const fs::path path = fs::path(CORE_PERIPHERY_SCRATCH_DIR) / input.name;
    if (!fs::exists(path))
    {
        const fs::path partial = path.string() + ".partial";
        const std::string writer = path.extension() == ".gz" ? "gzip" : "cat";
        if (!pipe_into(writer + " >" + in_quotes(partial), input))
            throw std::runtime_error("cannot write " + in_quotes(path));
        fs::rename(partial, path);
    }
    return in_quotes(path);
}

input_text chung_lu_text(const std::string& name, std::size_t vertices,
    std::size_t edges, const std::string& prefix = "")
{
    return {name, edges,
        [=](std::FILE* out)
        {
            std::string text;
            const auto write_part = [&](const edge_list& part)
            {
                constexpr std::size_t most_digits = 10;
                text.resize(
                    2 * part.edges.size() * (prefix.size() + most_digits + 1));
                char* at = text.data();
                const auto write_label = [&](std::uint32_t v, char end)
                {
                    at = std::copy(prefix.begin(), prefix.end(), at);
                    at = std::to_chars(at, at + most_digits, v).ptr;
                    *at++ = end;
                };
                for (const auto& [u, v] : part.edges)
                {
                    write_label(u, ' ');
                    write_label(v, '\n');
                }
                std::fwrite(text.data(), 1, at - text.data(), out);
            };
            chung_lu_in_parts(vertices, edges, 1, write_part);
        }};
}

// The graph that chung_lu makes.
input_text usual_text(std::size_t millions, const std::string& ending = ".txt",
    const std::string& prefix = "")
{
    const std::size_t edges = millions * 1000000;
    return chung_lu_text("chung_lu_" + std::to_string(millions) + "m" + ending,
        edges / 6 + 1, edges, prefix);
}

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

enum class text_source
{
    file,
    piped_file,
    generator // which then shares the processors
};

// GNU time stands in between, as a child of ours would inherit our peak memory.
auto program_on(const std::string& program, const input_text& input,
    text_source from = text_source::file)
{
    return [=](benchmark::State& state)
    {
        const fs::path usage
            = fs::path(CORE_PERIPHERY_SCRATCH_DIR) / "usage.txt";
        const std::string line
            = (from == text_source::piped_file ? "cat " + file_of(input) + " | "
                                               : "")
            + "env time -f '%M %e' -o " + in_quotes(usage) + ' ' + program + ' '
            + (from == text_source::file ? file_of(input) : "-")
            + " >/dev/null 2>&1";
        for ([[maybe_unused]] auto run : state)
            if (from == text_source::generator
                    ? !pipe_into("ulimit -v 20000000; " + line, input)
                    : std::system(line.c_str()) != 0)
            {
                state.SkipWithError(("failed: " + line).c_str());
                return;
            }
        double kilobytes = 0;
        double seconds = 0;
        std::ifstream(usage) >> kilobytes >> seconds;
        const auto edges = static_cast<double>(input.edges);
        state.counters["megabytes"] = kilobytes * 1024 / 1e6;
        state.counters["bytes_an_edge"] = kilobytes * 1024 / edges;
        state.counters["nanoseconds_an_edge"] = seconds * 1e9 / edges;
    };
}

const char* const ours = "\"" CORE_PERIPHERY_COMMAND "\"";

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
    add("chung_lu", "ours", ours, usual_text(14));
    add("chung_lu", "tenfold", ours, usual_text(140));
    add("small_layers", "ours", ours, small_layers_text(100));
    add("small_layers", "tenfold", ours, small_layers_text(1000));
    for (const char* const counter : {"", "megabytes"})
    {
        compare("command", "igraph", "ours", counter);
        compare("command", "tenfold", "ours", counter);
    }
}

void add_threads_and_inputs()
{
    for (const std::string count : {"1", "2"})
        add("chung_lu", "threads_" + count, ours + (" --threads " + count),
            usual_text(14));
    add("chung_lu", "text_labels", ours, usual_text(14, "_users.txt", "user_"));
    add("chung_lu", "gzipped", ours, usual_text(14, ".txt.gz"));
    add("chung_lu", "gzip_test", "gzip -t", usual_text(14, ".txt.gz"));
    add("chung_lu", "piped", ours, usual_text(14), text_source::piped_file);
    compare("command", "threads_1", "threads_2");
    compare("command", "text_labels", "ours");
    compare("command", "gzipped", "gzip_test");

    // With so few vertices, nearly all memory goes to the edges.
    const input_text dense = chung_lu_text("dense_40m.txt", 100000, 40000000);
    add("dense", "ours", ours, dense);
    add("dense", "piped", ours, dense, text_source::piped_file);
    compare("command", "piped", "ours", "bytes_an_edge");
}

void add_billion_edges()
{
    add("generated", "140_million", ours, usual_text(140),
        text_source::generator);
    add("generated", "billion", ours,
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
