// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "flag_table.hpp"

#include <boost/tokenizer.hpp>

#include <algorithm>
#include <iostream>
#include <sys/resource.h>
#include <thread>

namespace core_periphery::cli
{

namespace
{

namespace po = boost::program_options;

constexpr double largest_number = std::numeric_limits<double>::max();

double not_negative(const std::string& text)
{
    return number_from(text, 0.0, largest_number, "a number of 0 or more");
}

// An item in double quotes may hold commas.
std::vector<std::string> list_from(const std::string& text)
{
    const boost::tokenizer<boost::escaped_list_separator<char>> items(
        text, {"", ",", "\""});
    return {items.begin(), items.end()};
}

io::file_format format_from(const std::string& text)
{
    if (const auto format = io::format_from_name(text))
        return *format;
    std::string names;
    for (const io::file_format format : io::all_formats())
        names.append(names.empty() ? "one of " : ", ")
            .append(io::format_name(format));
    throw bad_value{names};
}

char delimiter_from(const std::string& text)
{
    if (text == "tab" || text == "\\t")
        return '\t';
    if (text == "space")
        return ' ';
    if (text.size() != 1)
        throw bad_value{"one character, tab or space"};
    return text[0];
}

// The flags that request has no field for.
struct other_flags
{
    std::string header;
    std::string pairs;
    bool weighted = false;
    bool help = false;
    bool version = false;
};

flag_group method_flags(request& asked)
{
    flag_group group("Method");
    group.choice("method", {"mcc-d", "mcc-e", "rich-core"}, asked.method,
        "mcc-d (default), mcc-e or rich-core");
    group.choice("clique", {"greedy", "exact", "none"}, asked.clique,
        "greedy (default), exact or none");
    group.value("time-limit", "SECONDS",
        "stop the exact search after this long",
        [&](const std::string& text)
        { asked.options.time_limit = not_negative(text); });
    group.choice("ties", {"file", "label", "random"}, asked.ties,
        "order of equals: file (default), label or random");
    group.value("seed", "N", "for all that is random (default 1)",
        [&](const std::string& text)
        {
            asked.seed = number_from<std::uint64_t>(
                text, 0, UINT64_MAX, "a whole number of 0 or more");
        });
    group.value("tolerance", "X", "centralities this close tie (default 1e-10)",
        [&](const std::string& text) { asked.tolerance = not_negative(text); });
    group.count("max-iterations", asked.options.max_iterations,
        "for one eigenvector (default 10000)");
    return group;
}

flag_group trust_flags(request& asked)
{
    flag_group group("Whether to trust the core");
    group.count(
        "stability", asked.stability_samples, "try N random orders of ties");
    group.count(
        "null-model", asked.null_samples, "test against N rewired networks");
    group.toggle("compare", asked.compare, "show all methods side by side");
    return group;
}

flag_group output_flags(request& asked)
{
    flag_group group("Output");
    group.toggle("json", asked.json, "print JSON in place of the summary");
    group.text("vertices", "OUT.csv", asked.vertices_path,
        "write a row for each vertex");
    group.text("graphml", "OUT.graphml", asked.graphml_path,
        "write the network with its results");
    group.text(
        "report", "OUT.html", asked.report_path, "write a page with figures");
    return group;
}

flag_group reading_flags(request& asked, other_flags& other)
{
    io::read_options& reading = asked.reading;
    flag_group group("Reading (worked out from the file unless given)");
    group.value("format", "NAME",
        "edgelist, multiplex, matrix, mtx, metis, dimacs, gml, graphml, gexf, "
        "pajek, dl, dot, sif or mpx",
        [&](const std::string& text) { reading.format = format_from(text); });
    group.choice("header", {"yes", "no"}, other.header,
        "whether the first row names the columns");
    group.value("delimiter", "CHAR", "between cells; also tab or space",
        [&](const std::string& text)
        { reading.delimiter = delimiter_from(text); });
    group.text(
        "encoding", "NAME", reading.encoding, "such as latin1 or shift_jis");
    group.text("source-column", "COLUMN", reading.source_column,
        "by name, or by position from 1");
    group.text("target-column", "COLUMN", reading.target_column, "likewise");
    group.text("weight-column", "COLUMN", reading.weight_column,
        "likewise, or an edge attribute");
    group.text("layer-column", "COLUMN", reading.layer_column,
        "likewise, or an edge attribute");
    return group;
}

flag_group weight_flags(request& asked, other_flags& other)
{
    flag_group group("Weights");
    group.toggle("weighted", other.weighted, "rich-core by strength");
    group.value("min-weight", "W", "drop edges that weigh less",
        [&](const std::string& text)
        {
            asked.min_weight = number_from(
                text, -largest_number, largest_number, "a number");
        });
    group.value("density", "D", "keep the heaviest pairs, up to this share",
        [&](const std::string& text)
        {
            asked.density = number_from(
                text, 1e-300, 1.0, "a number above 0 and at most 1");
        });
    return group;
}

flag_group layer_flags(request& asked, other_flags& other)
{
    flag_group group("Layers");
    group.toggle("multiplex", asked.reading.multiplex,
        "rows are: layer source target [weight]");
    group.value("layers", "A,B,...", "keep these, by name or position",
        [&](const std::string& text) { asked.layers = list_from(text); });
    group.toggle("flatten", asked.flatten, "join the layers into one");
    group.value("layer-weights", "W,W,...", "one a layer; 0 leaves it out",
        [&](const std::string& text)
        {
            std::vector<double>& weights = asked.options.layer_weights;
            for (const std::string& item : list_from(text))
                weights.push_back(number_from(item, 0.0, largest_number,
                    "numbers of 0 or more, with commas between"));
            if (*std::max_element(weights.begin(), weights.end()) == 0)
                throw bad_value{"a weight above 0"};
        });
    group.toggle("normalize-layers", asked.options.normalize_layers,
        "scale each layer's richness to its maximum");
    group.choice("pairs", {"any", "every"}, other.pairs,
        "cliques link in any layer (default) or all");
    return group;
}

flag_group general_flags(request& asked, other_flags& other)
{
    flag_group group("General");
    group.value("threads", "N", "default: all cores; results are the same",
        [&](const std::string& text)
        {
            asked.reading.threads
                = number_from(text, 0, 1024, "a whole number up to 1024");
            asked.options.threads
                = static_cast<unsigned>(asked.reading.threads);
        });
    group.toggle("help,h", other.help, "print this");
    group.toggle("version", other.version, "print the version");
    return group;
}

void refuse_if(bool conflict, const char* why)
{
    if (conflict)
        throw wrong_call(why);
}

void combine_flags(
    request& asked, const other_flags& other, const po::variables_map& given)
{
    refuse_if(
        asked.files.empty(), "name a network file, or - for standard input");
    refuse_if(std::count(asked.files.begin(), asked.files.end(), "-") > 1,
        "standard input can be read only once");
    refuse_if(other.weighted && given.count("method") != 0
            && asked.method != "rich-core",
        "--weighted ranks by strength, and goes with rich-core only; for MCC, "
        "choose edges with --min-weight or --density");
    refuse_if(other.weighted && asked.null_samples != 0,
        "--null-model keeps degrees and not strengths, so it cannot test a "
        "--weighted core");
    refuse_if(given.count("time-limit") != 0 && asked.clique != "exact",
        "--time-limit needs --clique exact");
    refuse_if(asked.flatten
            && (!asked.options.layer_weights.empty()
                || asked.options.normalize_layers || other.pairs == "every"),
        "--flatten leaves no layers for --layer-weights, --normalize-layers or "
        "--pairs every");
    refuse_if(asked.json + (asked.vertices_path == "-")
                + (asked.graphml_path == "-") + (asked.report_path == "-")
            > 1,
        "only one result can go to standard output");

    if (other.weighted)
        asked.method = "weighted-rich-core";
    asked.reading.weights = other.weighted || asked.min_weight || asked.density;
    if (!other.header.empty())
        asked.reading.header = other.header == "yes";
    if (other.pairs == "every")
        asked.options.pairs = boost::graph::linked_in::every_layer;
}

// Each thread reserves address space for its stack and its heap, and OpenMP
// ends the program when it cannot start one.
void fit_threads_to_memory_limit(request& asked)
{
    constexpr rlim_t bytes_a_thread = 256 << 20;
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) != 0)
        return;
    const rlim_t most = std::max<rlim_t>(limit.rlim_cur / bytes_a_thread, 1);
    unsigned& threads = asked.options.threads;
    if (most < (threads != 0 ? threads : std::thread::hardware_concurrency()))
    {
        threads = static_cast<unsigned>(most);
        asked.reading.threads = static_cast<int>(most);
    }
}

} // namespace

std::optional<request> parse_command_line(int argc, const char* const* argv)
{
    request asked;
    other_flags other;
    const flag_group groups[]
        = {method_flags(asked), trust_flags(asked), output_flags(asked),
            reading_flags(asked, other), weight_flags(asked, other),
            layer_flags(asked, other), general_flags(asked, other)};
    po::options_description all(80, 50);
    for (const flag_group& group : groups)
        all.add(group.flags());

    po::variables_map given;
    try
    {
        // A new flag would break scripts that had relied on abbreviations.
        const po::parsed_options parsed
            = po::command_line_parser(argc, argv)
                  .options(all)
                  .style(po::command_line_style::default_style
                      & ~po::command_line_style::allow_guessing)
                  .run();
        asked.files
            = po::collect_unrecognized(parsed.options, po::include_positional);
        po::store(parsed, given);
        po::notify(given);
    }
    catch (const po::error& fault)
    {
        throw wrong_call(fault.what());
    }

    if (other.help)
        std::cout << "Usage: core-periphery [options] FILE...\n"
                     "Finds the core of a network, and a clique. Several files "
                     "are the layers of a\n"
                     "multiplex; - is standard input.\n"
                  << all;
    else if (other.version)
        std::cout << "core-periphery " CORE_PERIPHERY_VERSION "\n";
    if (other.help || other.version)
        return std::nullopt;
    combine_flags(asked, other, given);
    fit_threads_to_memory_limit(asked);
    return asked;
}

} // namespace core_periphery::cli
