// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Hands the option table to Boost.ProgramOptions, with the command's own flags.

#include "request.hpp"

#include <core_periphery/cli/detail/flags.hpp>

#include <algorithm>
#include <iostream>
#include <sys/resource.h>
#include <thread>

namespace core_periphery::cli
{

namespace
{

namespace po = boost::program_options;

using analysis::option;

void add_path(po::options_description& group, const char* name,
    const char* placeholder, std::string& path, const char* help)
{
    detail::add_value(group, name, placeholder, help,
        [&path](const std::string& text) { path = text; });
}

po::options_description flags_about(
    option::topic topic, const char* title, request& call)
{
    po::options_description group(title, 80, 46);
    for (const option& each : analysis::option_table())
        if (each.about == topic)
            detail::add_flag(group, each, call);
    return group;
}

po::options_description output_flags(request& call)
{
    po::options_description group("Output", 80, 46);
    group.add_options()("json", po::bool_switch(&call.json),
        "print JSON in place of the summary");
    add_path(group, "vertices", "OUT.csv", call.vertices_path,
        "write a row for each vertex");
    add_path(group, "graphml", "OUT.graphml", call.graphml_path,
        "write the network with its results");
    add_path(group, "report", "OUT.html", call.report_path,
        "write a page with figures");
    group.add_options()("preview", po::bool_switch(&call.preview),
        "only show how the files are read");
    return group;
}

po::options_description all_flags(request& call)
{
    using topic = option::topic;
    auto method = flags_about(topic::method, "Method", call);
    add_path(method, "partition", "FILE", call.partition_path,
        "judge this core: a label a line, or a file of --vertices");
    auto general = flags_about(topic::general, "General", call);
    general.add_options()("help,h", "print this")(
        "version", "print the version");

    po::options_description all(80, 46);
    all.add(method)
        .add(flags_about(topic::trust, "Whether to trust the core", call))
        .add(output_flags(call))
        .add(flags_about(topic::reading,
            "Reading (worked out from the file unless given)", call))
        .add(flags_about(
            topic::weights, "Weights, direction and two modes", call))
        .add(flags_about(topic::layers, "Layers", call))
        .add(flags_about(topic::time, "Cores over time", call))
        .add(general);
    return all;
}

void validate_call(request& call)
{
    if (call.files.empty())
        throw wrong_call("name a network file, or - for standard input");
    if (std::count(call.files.begin(), call.files.end(), "-")
            + (call.partition_path == "-") + (call.reading.vertex_table == "-")
        > 1)
        throw wrong_call("standard input can be read only once");
    if (!call.partition_path.empty())
        call.asked.partition.emplace();
    if (!call.preview)
        analysis::validate(call);
    else if (call.json
        || !(call.vertices_path + call.graphml_path + call.report_path).empty())
        throw wrong_call(
            "--preview analyses nothing, so there are no results to write");
}

analysis::extent extent_of_outputs(const request& call)
{
    if (!call.report_path.empty())
        return analysis::extent::figures;
    return (call.vertices_path + call.graphml_path).empty()
        ? analysis::extent::network
        : analysis::extent::vertices;
}

// Each thread reserves address space for its stack and its heap, and OpenMP
// ends the program when it cannot start one.
void fit_threads_to_memory_limit(request& call)
{
    constexpr rlim_t bytes_a_thread = 256 << 20;
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) != 0)
        return;
    const rlim_t most = std::max<rlim_t>(limit.rlim_cur / bytes_a_thread, 1);
    unsigned& threads = call.asked.options.threads;
    if (most < (threads != 0 ? threads : std::thread::hardware_concurrency()))
    {
        threads = static_cast<unsigned>(most);
        call.reading.threads = static_cast<int>(most);
    }
}

} // namespace

std::optional<request> parse_command_line(int argc, const char* const* argv)
{
    request call;
    const po::options_description all = all_flags(call);
    const po::variables_map given
        = detail::parse_words(argc, argv, all, call.files);
    if (given.count("help") != 0)
    {
        std::cout << "Usage: core-periphery [options] FILE...\n"
                     "Finds the core of a network, and a clique. Several files "
                     "are the layers of a\n"
                     "multiplex, or a table of edges and one of vertices; - is "
                     "standard input.\n"
                  << all;
        return std::nullopt;
    }
    if (given.count("version") != 0)
    {
        std::cout << "core-periphery " CORE_PERIPHERY_VERSION "\n";
        return std::nullopt;
    }
    call.asked.up_to = extent_of_outputs(call);
    validate_call(call);
    fit_threads_to_memory_limit(call);
    return call;
}

} // namespace core_periphery::cli
