// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/read_network.hpp>

#include "formats/readers.hpp"
#include "network/companion_files.hpp"
#include "network/detect_format.hpp"
#include "text/open_file.hpp"

#include <algorithm>
#include <cstdio>
#include <iostream>

namespace core_periphery::io
{

namespace detail
{

namespace
{

bool is_table(file_format format)
{
    return format == file_format::edge_list
        || format == file_format::multiplex_edges
        || format == file_format::adjacency_matrix;
}

// An option that a format cannot honour must not pass in silence.
void check_options(file_format format, const read_options& options)
{
    if (format == file_format::edge_list
        || format == file_format::multiplex_edges)
        return;
    const bool has_attributes = format == file_format::gml
        || format == file_format::graphml || format == file_format::gexf
        || format == file_format::dot;
    const auto reject = [format](bool given, const char* flag)
    {
        if (given)
            fail_at(0, flag, " does not apply to this file's format, ",
                format_title(format));
    };
    reject(!options.source_column.empty(), "--source-column");
    reject(!options.target_column.empty(), "--target-column");
    reject(!options.weight_column.empty() && !has_attributes
            && format != file_format::multinet,
        "--weight-column");
    reject(!options.layer_column.empty() && !has_attributes
            && format != file_format::sif,
        "--layer-column");
}

void run_reader(file_format format, text_input& in, network_builder& out,
    const table_sample& sample)
{
    switch (format)
    {
    case file_format::edge_list:
        return read_edge_table(in, out, sample, out.options().multiplex);
    case file_format::multiplex_edges:
        return read_edge_table(in, out, sample, true);
    case file_format::adjacency_matrix:
        return read_adjacency_matrix(in, out, sample);
    case file_format::matrix_market:
        return read_matrix_market(in, out);
    case file_format::metis:
        return read_metis(in, out);
    case file_format::dimacs:
        return read_dimacs(in, out);
    case file_format::gml:
        return read_gml(in, out);
    case file_format::graphml:
        return read_graphml(in, out);
    case file_format::gexf:
        return read_gexf(in, out);
    case file_format::pajek:
        return read_pajek(in, out);
    case file_format::ucinet_dl:
        return read_ucinet_dl(in, out);
    case file_format::dot:
        return read_dot(in, out);
    case file_format::sif:
        return read_sif(in, out);
    case file_format::multinet:
        return read_multinet(in, out);
    }
}

network read_any_format(text_input& in, const std::string& name, bool on_disk,
    const read_options& options)
{
    const std::string_view start = in.peek();
    if (in.reaches_end(start)
        && start.find_first_not_of(" \t\n") == std::string_view::npos)
        fail_at(0, "the file is empty");

    network_builder out(options);
    auto format
        = options.format ? options.format : announced_format(start, name);
    table_sample sample;
    if (!format || is_table(*format))
        sample = sample_table(in, options);
    if (!format)
        format = table_format(sample, name, out);
    check_options(*format, options);
    run_reader(*format, in, out, sample);

    if (on_disk && format == file_format::multiplex_edges)
        read_companion_files(name, out);
    if (!options.weight_column.empty()
        && std::none_of(out.layers().begin(), out.layers().end(),
            [](const layer& each) { return each.weighted; }))
        fail_at(0, "no edge has the attribute ", excerpt(options.weight_column),
            " that --weight-column names");
    if (in.guessed_code_page())
        out.warn(
            "the file is not UTF-8, so it was read as Windows-1252; if labels "
            "look wrong, name its encoding with --encoding");
    return out.finish(*format);
}

} // namespace

} // namespace detail

network read_network(const std::string& path, const read_options& options)
{
    network net;
    if (path == "-")
    {
        net = read_network(std::cin, "standard input", options);
        if (std::ferror(stdin) != 0)
            throw read_error("standard input", 0, "cannot read it to its end");
        return net;
    }
    detail::read_text_file(path, options,
        [&](detail::text_input& in)
        { net = detail::read_any_format(in, path, true, options); });
    return net;
}

network read_network(
    std::istream& stream, const std::string& name, const read_options& options)
{
    if (!stream)
        throw read_error(name, 0, "the stream is not open for reading");
    network net;
    detail::read_text(*stream.rdbuf(), 0, name, options,
        [&](detail::text_input& in)
        { net = detail::read_any_format(in, name, false, options); });
    return net;
}

} // namespace core_periphery::io
