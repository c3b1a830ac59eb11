// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core-periphery command: file to graph to findings to output.

#include "analysis.hpp"
#include "console.hpp"
#include "load.hpp"
#include "output_file.hpp"

#include <boost/graph/core_periphery/exceptions.hpp>
#include <core_periphery/report/writers.hpp>

#include <iostream>
#include <list>

namespace core_periphery::cli
{

namespace
{

struct output
{
    output_file file;
    void (*writer)(std::ostream&, const report::full_findings&);

    output(const std::string& path, decltype(writer) how)
        : file(path), writer(how)
    {
    }
};

std::list<output> open_outputs(const request& asked)
{
    std::list<output> outputs;
    for (const auto& [path, writer] :
        {std::pair(asked.vertices_path, &report::write_csv),
            std::pair(asked.graphml_path, &report::write_graphml),
            std::pair(asked.report_path, &report::write_html)})
    {
        if (path.empty())
            continue;
        for (const output& earlier : outputs)
            if (earlier.file.replaces(path))
                throw wrong_call(
                    "two outputs would both be written to " + path);
        outputs.emplace_back(path, writer);
    }
    return outputs;
}

void protect_inputs(
    const std::list<output>& outputs, const std::vector<std::string>& inputs)
{
    for (const output& each : outputs)
        for (const std::string& input : inputs)
            if (input == "-" ? each.file.replaces_standard_input()
                             : each.file.replaces(input))
                throw wrong_call(each.file.path()
                    + " is an input, and will not be written over");
}

void run(request asked, console& messages)
{
    asked.reading.progress = [&](std::uint64_t done, std::uint64_t total)
    { messages.progress("reading", done, total); };
    asked.options.progress
        = [&](const boost::graph::core_periphery_progress& now)
    {
        messages.progress(now.stage, now.done, now.total);
        return true;
    };
    std::list<output> outputs = open_outputs(asked);
    protect_inputs(outputs, asked.files);
    io::network net = read_requested(asked);
    protect_inputs(outputs, net.companion_files);

    report::findings found;
    for (const io::note& note : net.notes)
    {
        messages.say(note.warning ? "warning" : "note", note.text);
        if (note.warning)
            found.warnings.push_back(note.text);
    }
    const std::size_t warnings_said = found.warnings.size();
    if (net.layers.size() > 1)
        for (const io::layer& layer : net.layers)
            found.layers.push_back({layer.name});
    const report::labelled_graph network
        = make_graphs(std::move(net), asked, found.source);
    report::vertex_findings each;
    analyse(network, asked, found, each);

    messages.clear_progress();
    bool has_printed = false;
    for (output& out : outputs)
    {
        out.file.write(
            [&](std::ostream& stream) {
                out.writer(stream, {found, network, each});
            });
        has_printed = has_printed || out.file.path() == "-";
    }
    for (output& out : outputs)
        out.file.commit();
    if (!has_printed)
        output_file("-").write(
            [&](std::ostream& stream) {
                (asked.json ? report::write_json : report::write_summary)(
                    stream, found);
            });
    for (std::size_t i = warnings_said; i < found.warnings.size(); ++i)
        messages.say("warning", found.warnings[i]);
}

} // namespace

} // namespace core_periphery::cli

int main(int argc, char** argv)
{
    using namespace core_periphery::cli;
    console messages;
    try
    {
        if (auto asked = parse_command_line(argc, argv))
            run(std::move(*asked), messages);
        return 0;
    }
    catch (const wrong_call& fault)
    {
        messages.say("error", fault.what());
        std::cerr << "core-periphery --help lists the options.\n";
        return 2;
    }
    catch (const boost::graph::not_converged&)
    {
        messages.say("error",
            "an eigenvector has not converged, as happens on long paths and "
            "large meshes; use --method mcc-d, or raise --max-iterations");
    }
    catch (const std::bad_alloc&)
    {
        messages.say("error", "there is not enough memory for this network");
    }
    catch (const std::exception& fault)
    {
        messages.say("error", fault.what());
    }
    return 1;
}
