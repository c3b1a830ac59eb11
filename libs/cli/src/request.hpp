// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the command line asks for.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_REQUEST_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_REQUEST_HPP

#include <boost/graph/core_periphery/options.hpp>
#include <core_periphery/io/read_options.hpp>

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace core_periphery::cli
{

// Ends the command with exit status 2.
struct wrong_call : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// Choices keep the words of the command line, checked.
struct request
{
    std::vector<std::string> files;
    io::read_options reading;
    std::vector<std::string> layers;
    bool flatten = false;
    std::optional<double> min_weight;
    std::optional<double> density;

    // Also "weighted-rich-core".
    std::string method = "mcc-d";
    std::string ties = "file";
    std::uint64_t seed = 1;
    std::optional<double> tolerance;
    std::string clique = "greedy";
    boost::graph::core_periphery_options options;

    std::size_t stability_samples = 0;
    std::size_t null_samples = 0;
    bool compare = false;

    bool json = false;
    std::string vertices_path;
    std::string graphml_path;
    std::string report_path;

    bool is_weighted() const { return method == "weighted-rich-core"; }
    bool needs_vertices() const
    {
        return !(vertices_path + graphml_path + report_path).empty();
    }
};

// Nothing if it has printed the help or the version instead.
std::optional<request> parse_command_line(int argc, const char* const* argv);

} // namespace core_periphery::cli

#endif
