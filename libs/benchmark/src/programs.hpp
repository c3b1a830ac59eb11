// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Whole programs, timed on generated text.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_PROGRAMS_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_PROGRAMS_HPP

#include <benchmark/benchmark.h>

#include <cstdio>
#include <filesystem>
#include <functional>
#include <string>

namespace core_periphery::benchmarks
{

inline const std::string our_command = "\"" CORE_PERIPHERY_COMMAND "\"";

struct input_text
{
    std::string name;
    // 0 if it is not known.
    std::size_t edges;
    std::function<void(std::FILE*)> write;
};

input_text chung_lu_text(const std::string& name, std::size_t vertices,
    std::size_t edges, const std::string& prefix = "");

// The graph that chung_lu makes.
input_text usual_text(std::size_t millions, const std::string& ending = ".txt",
    const std::string& prefix = "");

// These two give a path as a word for the shell. The file is written once, in
// the build folder.
std::string in_quotes(const std::filesystem::path& path);
std::string file_of(const input_text& input);

enum class text_source
{
    file,
    piped_file,
    generator // which then shares the processors
};

// Runs the shell command with the text as its last argument, and counts its
// peak memory too.
std::function<void(benchmark::State&)> program_on(const std::string& program,
    const input_text& input, text_source from = text_source::file);

} // namespace core_periphery::benchmarks

#endif
