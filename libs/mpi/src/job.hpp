// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the command line asks for: a part of what the command can do.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_JOB_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_JOB_HPP

#include <core_periphery/analysis/message.hpp>
#include <core_periphery/analysis/option_table.hpp>

namespace core_periphery::mpi
{

constexpr const char* program_name = "core-periphery-mpi";

struct job : analysis::job
{
    std::vector<std::string> files;
    std::string vertices_folder;
    bool json = false;
    bool stats = false;
    double timeout = 600;
};

// Nothing if it has printed the help instead.
std::optional<job> parse_job(int argc, const char* const* argv);

// As a flag, after the command's name if only the command has it.
std::string as_advice(const analysis::setting& named);

} // namespace core_periphery::mpi

#endif
