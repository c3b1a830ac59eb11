// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/read_network.hpp>

#include "formats/format_table.hpp"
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

// An option that a format cannot honour must not pass in silence.
void check_options(file_format format, const read_options& options)
{
    const auto reject = [format](const std::string& value, format_trait needed,
                            const char* flag)
    {
        if (!value.empty() && !entry_of(format).has(needed))
            fail_at(0, flag, " does not apply to this file's format, ",
                format_title(format));
    };
    reject(options.source_column, takes_end_columns, "--source-column");
    reject(options.target_column, takes_end_columns, "--target-column");
    reject(options.weight_column, takes_weight_column, "--weight-column");
    reject(options.layer_column, takes_layer_column, "--layer-column");
    reject(options.network_name, takes_network_name, "--network");
}

void run_reader(file_format format, text_input& in, network_builder& out,
    const table_sample& sample)
{
    if (const auto read = entry_of(format).read)
        read(in, out);
    else if (format == file_format::adjacency_matrix)
        read_adjacency_matrix(in, out, sample);
    else
        read_edge_table(in, out, sample,
            format == file_format::multiplex_edges || out.options().multiplex);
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
    if (!format || entry_of(*format).read == nullptr)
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
