// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// core-periphery-mpi: the command for an edge list too large for one machine.

#include "find_together.hpp"

#include <boost/mpi/environment.hpp>
#include <boost/mpi/timer.hpp>
#include <boost/program_options.hpp>
#include <core_periphery/report/escape.hpp>
#include <core_periphery/report/writers.hpp>

#include <iostream>
#include <set>

namespace core_periphery::mpi
{

namespace
{

namespace po = boost::program_options;

// Those of the command that can force a reading of a plain edge table.
void add_reading_flags(po::options_description& flags, job& asked)
{
    const std::set<std::string> offered
        = {"format", "delimiter", "quote", "comments", "header", "row_names",
            "source_column", "target_column", "weight_column"};
    for (const analysis::option& each : analysis::option_table())
        if (offered.count(each.name) != 0)
            flags.add_options()(report::as_flag({each.name}).substr(2).c_str(),
                po::value<std::string>()
                    ->value_name(each.placeholder)
                    ->notifier([&](const std::string& text)
                        { each.set(asked, {text}); }),
                each.help.c_str());
}

// Nothing if it has written the help instead.
std::optional<job> parse_job(int argc, char** argv, std::ostream& out)
{
    job asked;
    asked.reading.threads = 1;
    po::options_description flags(
        "Usage: mpirun -np N core-periphery-mpi [options] FILE\nFILE has two "
        "integer ids a line; ties go to the lower id.\n\nOptions");
    auto add = flags.add_options();
    add("method", po::value(&asked.method)->value_name("NAME"),
        "mcc-d (default), mcc-e or rich-core");
    add("clique", po::value(&asked.clique)->value_name("NAME"),
        "greedy (default) or none");
    add("json", po::bool_switch(&asked.json),
        "print JSON in place of the summary");
    add("stats", po::bool_switch(&asked.stats),
        "note the seconds, rounds and bytes exchanged");
    add_reading_flags(flags, asked);
    add("help,h", "print this");
    const po::parsed_options parsed
        = po::command_line_parser(argc, argv)
              .options(flags)
              .style(po::command_line_style::default_style
                  & ~po::command_line_style::allow_guessing)
              .run();
    po::variables_map given;
    po::store(parsed, given);
    po::notify(given);
    if (given.count("help") != 0)
    {
        out << flags;
        return std::nullopt;
    }
    const auto files
        = po::collect_unrecognized(parsed.options, po::include_positional);
    if (files.size() != 1)
        throw po::error("name one edge list");
    if (asked.method != "mcc-d" && asked.method != "mcc-e"
        && asked.method != "rich-core")
        throw po::error("--method needs mcc-d, mcc-e or rich-core");
    if (asked.clique != "greedy" && asked.clique != "none")
        throw po::error("--clique needs greedy or none");
    asked.file = files.front();
    return asked;
}

void run(const job& asked, dist::process_team& team, std::ostream& out,
    std::ostream& messages)
{
    const boost::mpi::timer timer;
    slice own = read_slice(asked.file, asked.reading, team);
    const double reading = timer.elapsed();
    for (const io::note& note : own.source.notes)
        if (!note.warning)
            messages << "note: " << report::for_terminal(note.text) << '\n';
    const report::findings found = find_together(std::move(own), asked, team);
    (asked.json ? report::write_json : report::write_summary)(
        out, found, report::as_flag);
    if (team.rank() == 0 && !out.flush())
        throw std::runtime_error("cannot write to standard output");
    for (const analysis::message& warning : found.warnings)
        messages << "warning: "
                 << report::for_terminal(warning.text(report::as_flag)) << '\n';

    const dist::traffic sent = team.sent();
    const std::uint64_t bytes = team.sum(sent.bytes);
    if (asked.stats)
        messages << "note: " << reading << " s to read, "
                 << timer.elapsed() - reading << " s for the rest; "
                 << sent.rounds << " rounds, " << bytes
                 << " bytes between processes\n";
}

} // namespace

} // namespace core_periphery::mpi

int main(int argc, char** argv)
{
    using namespace core_periphery;
    const boost::mpi::environment environment(argc, argv);
    mpi::dist::process_team team{boost::mpi::communicator()};
    // All processes know the same, and the first speaks for them.
    std::ostream out(team.rank() == 0 ? std::cout.rdbuf() : nullptr);
    std::ostream messages(team.rank() == 0 ? std::cerr.rdbuf() : nullptr);
    const auto fail = [&](const char* cause, int status)
    {
        messages << "error: " << report::for_terminal(cause) << std::endl;
        return status;
    };
    try
    {
        if (const auto asked = mpi::parse_job(argc, argv, out))
            team.run([&] { mpi::run(*asked, team, out, messages); });
        return 0;
    }
    catch (const boost::program_options::error& fault)
    {
        return fail(fault.what(), 2);
    }
    catch (const analysis::bad_settings& fault)
    {
        return fail(fault.why().text(report::as_flag).c_str(), 2);
    }
    catch (const std::bad_alloc&)
    {
        return fail("there is not enough memory; use more machines", 1);
    }
    catch (const std::exception& fault)
    {
        return fail(fault.what(), 1);
    }
}
