// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the command line asks for.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_REQUEST_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_REQUEST_HPP

#include <core_periphery/analysis/message.hpp>
#include <core_periphery/analysis/option_table.hpp>

namespace core_periphery::cli
{

// Ends the command with exit status 2.
using wrong_call = analysis::bad_settings;

struct request : analysis::job
{
    std::vector<std::string> files;
    std::string partition_path;

    bool preview = false;
    bool json = false;
    std::string vertices_path;
    std::string graphml_path;
    std::string report_path;
};

// Nothing if it has printed the help or the version instead.
std::optional<request> parse_command_line(int argc, const char* const* argv);

} // namespace core_periphery::cli

#endif
