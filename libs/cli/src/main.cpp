// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core-periphery command: file to network to findings to output.

#include "output_file.hpp"
#include "read_partition.hpp"
#include "request.hpp"
#include "signals.hpp"

#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/cli/detail/console.hpp>
#include <core_periphery/io/preview.hpp>
#include <core_periphery/io/read_network.hpp>
#include <core_periphery/report/escape.hpp>
#include <core_periphery/report/writers.hpp>

#include <iostream>
#include <list>

namespace core_periphery::cli
{

namespace
{

using analysis::full_findings;

struct output
{
    using writer = void (*)(std::ostream&, const full_findings&);

    output_file file;
    writer write;

    output(const std::string& path, writer how) : file(path), write(how) { }
};

void write_page(std::ostream& out, const full_findings& found)
{
    report::write_html(out, found, report::as_flag);
}

std::list<output> open_outputs(const request& call)
{
    std::list<output> outputs;
    int printed = call.json;
    for (const auto& [path, writer] :
        {std::pair(call.vertices_path, &report::write_csv),
            std::pair(call.graphml_path, &report::write_graphml),
            std::pair(call.report_path, &write_page)})
    {
        if (path.empty())
            continue;
        const output_file& added = outputs.emplace_back(path, writer).file;
        printed += added.path() == "-";
        for (const output& earlier : outputs)
            if (&earlier.file != &added && earlier.file.collides_with(added))
                throw wrong_call(
                    "two outputs would both be written to " + path);
    }
    if (printed > 1)
        throw wrong_call("only one result can go to standard output");
    return outputs;
}

void protect_inputs(
    const std::list<output>& outputs, const std::vector<std::string>& inputs)
{
    for (const output& each : outputs)
        for (const std::string& input : inputs)
            if (each.file.changes(input))
                throw wrong_call(each.file.path()
                    + " is an input, and will not be written over");
}

analysis::labelled_graph load(request& call, const std::list<output>& outputs)
{
    protect_inputs(outputs, call.files);
    protect_inputs(outputs, {call.partition_path});
    call.reading.nonnegative_weights = call.asked.refuses_negative_weights();
    io::network net = io::read_layers(call.files, call.reading);
    protect_inputs(outputs, net.companion_files);
    if (call.asked.partition)
        call.asked.partition
            = read_partition(call.partition_path, net, call.reading.encoding);

    const bool joins_files = call.files.size() > 1 && net.layers.size() > 1;
    analysis::labelled_graph graph
        = analysis::prepare(std::move(net), call.asked);
    graph.source.files = call.files;
    if (joins_files)
        graph.source.format = "one or more layers each";
    return graph;
}

// The first Ctrl-C in the search for a clique only stops the search.
full_findings analyse(analysis::labelled_graph graph, analysis::settings asked)
{
    std::optional<gentle_interrupt> interrupt;
    asked.stop_search = [&]
    { return (interrupt ? *interrupt : interrupt.emplace()).happened(); };
    return analysis::analyse(std::move(graph), asked);
}

void write_results(const full_findings& found, bool as_json,
    std::list<output>& outputs, detail::console& messages)
{
    bool has_printed = false;
    for (output& out : outputs)
    {
        if (out.file.is_drafted())
            messages.announce("writing");
        else
            messages.clear_progress();
        out.file.write([&](std::ostream& to) { out.write(to, found); });
        has_printed = has_printed || out.file.path() == "-";
    }
    messages.clear_progress();
    for (output& out : outputs)
        out.file.commit();
    const auto print = as_json ? report::write_json : report::write_summary;
    if (!has_printed)
        output_file("-").write(
            [&](std::ostream& to) { print(to, found.whole, report::as_flag); });
}

// The columns of a refused table are shown too, as they tell what to try next.
void preview(const request& call, detail::console& messages)
{
    const io::preview shown = io::preview_files(call.files, call.reading);
    messages.clear_progress();
    output_file("-").write(
        [&](std::ostream& to)
        {
            for (const std::string& line : io::preview_lines(shown))
                to << report::for_terminal(line) << '\n';
        });
    for (const io::note& note : shown.notes)
        messages.say(note.warning ? "warning" : "note", note.text);
    if (!shown.refusal.empty())
        throw std::runtime_error(shown.refusal);
}

void run(request call, detail::console& messages)
{
    call.reading.progress = [&](std::uint64_t done, std::uint64_t total)
    { messages.progress("reading", done, total); };
    call.asked.options.progress
        = [&](const boost::graph::core_periphery_progress& now)
    {
        messages.progress(now.stage, now.done, now.total);
        return true;
    };
    if (call.preview)
        return preview(call, messages);
    std::list<output> outputs = open_outputs(call);
    analysis::labelled_graph graph = load(call, outputs);

    std::size_t warnings_said = 0;
    for (const io::note& note : graph.source.notes)
    {
        messages.say(note.warning ? "warning" : "note", note.text);
        warnings_said += note.warning;
    }
    const full_findings found = cli::analyse(std::move(graph), call.asked);
    write_results(found, call.json, outputs, messages);
    for (std::size_t i = warnings_said; i < found.whole.warnings.size(); ++i)
        messages.say("warning", found.whole.warnings[i].text(report::as_flag));
}

} // namespace

} // namespace core_periphery::cli

int main(int argc, char** argv)
{
    using namespace core_periphery;
    cli::detail::console messages;
    try
    {
        if (auto call = cli::parse_command_line(argc, argv))
            cli::run(std::move(*call), messages);
        return 0;
    }
    catch (...)
    {
        return messages.say_failure("core-periphery");
    }
}
