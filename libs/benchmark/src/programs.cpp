// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "programs.hpp"

#include "generators.hpp"

#include <charconv>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace core_periphery::benchmarks
{

namespace fs = std::filesystem;

namespace
{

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

} // namespace

std::string in_quotes(const fs::path& path)
{
    std::ostringstream text;
    text << path;
    return text.str();
}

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
    std::size_t edges, const std::string& prefix)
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

input_text usual_text(
    std::size_t millions, const std::string& ending, const std::string& prefix)
{
    const std::size_t edges = millions * 1000000;
    return chung_lu_text("chung_lu_" + std::to_string(millions) + "m" + ending,
        edges / 6 + 1, edges, prefix);
}

// GNU time stands in between, as a child of ours would inherit our peak memory.
std::function<void(benchmark::State&)> program_on(
    const std::string& program, const input_text& input, text_source from)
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
        if (edges == 0)
            return;
        state.counters["bytes_an_edge"] = kilobytes * 1024 / edges;
        state.counters["nanoseconds_an_edge"] = seconds * 1e9 / edges;
    };
}

} // namespace core_periphery::benchmarks
