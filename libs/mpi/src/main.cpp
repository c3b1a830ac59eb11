// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// core-periphery-mpi: the command for an edge list too large for one machine.

#include "find_together.hpp"
#include "vertex_folder.hpp"

#include <boost/mpi/environment.hpp>
#include <boost/mpi/timer.hpp>
#include <core_periphery/cli/detail/console.hpp>
#include <core_periphery/report/writers.hpp>

#include <iostream>
#include <sstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace core_periphery::mpi
{

namespace
{

analysis::findings find_with_stats(const job& call, dist::process_team& team,
    vertex_folder& folder, std::ostream& stats)
{
    const boost::mpi::timer timer;
    if (!call.vertices_folder.empty())
        folder.prepare();
    io::detail::table_share own = io::detail::read_share(call.files,
        call.reading, {team.rank(), team.size(), [&](const auto& sent) {
                           return team.from_each(sent);
                       }});
    const double reading = timer.elapsed();
    joint_findings found = find_together(std::move(own), call, team);
    if (!call.vertices_folder.empty())
        folder.write(found.own);
    const dist::traffic sent = team.sent();
    stats << reading << " s to read, " << timer.elapsed() - reading
          << " s for the rest; " << sent.rounds << " rounds, "
          << team.sum(sent.bytes) << " bytes between processes";
    return std::move(found.whole);
}

// Nothing is printed until all processes have succeeded.
void run(const job& call, const boost::mpi::communicator& world,
    cli::detail::console& messages)
{
    dist::process_team team(world, call.timeout);
    std::ostringstream stats;
    analysis::findings found;
    try
    {
        vertex_folder folder(call.vertices_folder, team);
        found = team.run(
            [&] { return find_with_stats(call, team, folder, stats); });
        folder.keep();
    }
    catch (const dist::lost_contact& fault)
    {
        // The first process may be the one that is lost, so any speaks.
        std::cerr.clear();
        messages.say("error",
            fault.what()
                + std::string("; if it is only slow, raise --timeout"));
        world.abort(1);
    }
    if (world.rank() != 0)
        return;
    for (const io::note& note : found.source.notes)
        if (!note.warning)
            messages.say("note", note.text);
    (call.json ? report::write_json : report::write_summary)(
        std::cout, found, as_advice);
    if (!std::cout.flush())
        throw std::runtime_error("cannot write to standard output");
    for (const analysis::message& warning : found.warnings)
        messages.say("warning", warning.text(as_advice));
    if (call.stats)
        messages.say("note", stats.str());
}

} // namespace

} // namespace core_periphery::mpi

int main(int argc, char** argv)
{
    using namespace core_periphery;
#ifdef __GLIBC__
    // Otherwise glibc keeps freed arrays of up to 32 MB, which add to the peak.
    mallopt(M_MMAP_THRESHOLD, 2 << 20);
#endif
    const boost::mpi::environment environment(argc, argv);
    const boost::mpi::communicator world;
    // All processes know the same, and the first speaks for them.
    if (world.rank() != 0)
    {
        std::cout.setstate(std::ios::failbit);
        std::cerr.setstate(std::ios::failbit);
    }
    cli::detail::console messages;
    try
    {
        if (const auto call = mpi::parse_job(argc, argv))
            mpi::run(*call, world, messages);
        return 0;
    }
    catch (...)
    {
        return messages.say_failure(mpi::program_name);
    }
}
