// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "job.hpp"

#include <boost/algorithm/string/join.hpp>
#include <core_periphery/cli/detail/flags.hpp>
#include <core_periphery/report/writers.hpp>

#include <algorithm>
#include <iostream>
#include <map>

namespace core_periphery::mpi
{

namespace
{

namespace po = boost::program_options;
using analysis::option;

// The command's options that work here, with their values where not all do.
const std::map<std::string, option::values>& offered()
{
    static const std::map<std::string, option::values> options
        = {{"method", {"mcc-d", "mcc-e", "rich-core"}},
            {"clique", {"greedy", "none"}}, {"tolerance", {}},
            {"max_iterations", {}}, {"format", {}}, {"delimiter", {}},
            {"quote", {}}, {"comments", {}}, {"header", {}}, {"row_names", {}},
            {"source_column", {}}, {"target_column", {}}, {"weight_column", {}},
            {"blank_ends", {}}, {"missing_label", {}}, {"ragged", {}}};
    return options;
}

bool is_offered(const analysis::setting& named)
{
    const auto row = offered().find(named.name);
    if (row == offered().end())
        return false;
    const option::values& values = row->second;
    return named.value.empty() || values.empty()
        || std::find(values.begin(), values.end(), named.value) != values.end();
}

// The same row, but it refuses what only the command can do.
option narrowed(option row)
{
    if (is_offered({row.name}) && !offered().at(row.name).empty())
    {
        row.placeholder = boost::join(offered().at(row.name), "|");
        row.help = "the first is the default";
    }
    row.set = [name = row.name, set = row.set](
                  analysis::job& to, const option::values& given)
    {
        set(to, given);
        const analysis::setting named{name, boost::join(given, ",")};
        if (!is_offered(named))
            throw analysis::bad_settings("core-periphery takes "
                + analysis::message(named) + ", but not this program");
    };
    return row;
}

} // namespace

std::optional<job> parse_job(int argc, const char* const* argv)
{
    job call;
    call.reading.threads = 1;
    call.asked.options.threads = 1;
    po::options_description shown("Options", 80, 36);
    po::options_description all;
    for (const option& row : analysis::option_table())
        cli::detail::add_flag(
            is_offered({row.name}) ? shown : all, narrowed(row), call);
    // The readers advise it, but it is not in the table.
    cli::detail::add_flag(all,
        narrowed({"preview", option::topic::reading, option::kind::toggle, "",
            "", [](auto&, auto&) {}}),
        call);
    cli::detail::add_value(shown, "vertices", "DIR",
        "write each process's vertices as a CSV part into this new or empty "
        "folder",
        [&call](const std::string& path) { call.vertices_folder = path; });
    auto add = shown.add_options();
    add("json", po::bool_switch(&call.json),
        "print JSON in place of the summary");
    add("stats", po::bool_switch(&call.stats),
        "note the seconds, rounds and bytes exchanged");
    add("timeout", po::value(&call.timeout)->value_name("SECONDS"),
        "give up on a process that is silent for so long (default 600)");
    add("help,h", "print this");

    if (cli::detail::parse_words(argc, argv, all.add(shown), call.files)
            .count("help")
        != 0)
    {
        std::cout << "Usage: mpirun -np N " << program_name
                  << " [options] PATH...\n"
                     "Each PATH is a part of one edge list, plain or "
                     "compressed, or a folder\n"
                     "of parts. The ids are integers, and ties go to the lower "
                     "id.\n\n"
                  << shown;
        return std::nullopt;
    }
    if (call.files.empty())
        throw analysis::bad_settings(
            "name an edge list, its parts or their folder");
    if (!(call.timeout > 0))
        throw analysis::bad_settings("--timeout needs a number above 0");
    analysis::validate(call.asked);
    if (call.vertices_folder == "-")
        throw analysis::bad_settings("--vertices needs a folder");
    // The summary shows what follows the last slash.
    for (std::string& path : call.files)
        while (path.size() > 1 && path.back() == '/')
            path.pop_back();
    return call;
}

std::string as_advice(const analysis::setting& named)
{
    return (is_offered(named) ? "" : "core-periphery ")
        + report::as_flag(named);
}

} // namespace core_periphery::mpi
