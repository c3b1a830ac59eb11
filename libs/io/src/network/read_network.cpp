// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/read_network.hpp>

#include "archives/recorded_stream.hpp"
#include "bytes/widen_pipe.hpp"
#include "formats/announced_format.hpp"
#include "formats/format_table.hpp"
#include "formats/readers.hpp"
#include "network/read_source.hpp"
#include "support/strings.hpp"
#include "tables/table_readers.hpp"
#include "text/open_file.hpp"

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/stream_buffer.hpp>

#include <algorithm>
#include <cstdio>
#include <filesystem>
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
    reject(options.target_layer_column, takes_end_columns,
        "--target-layer-column");
    reject(options.weight_column, takes_weight_column, "--weight-column");
    reject(options.layer_column, takes_layer_column, "--layer-column");
    reject(options.network_name, takes_network_name, "--network");
}

network read_any_format(
    text_input& in, const source& from, const read_options& options)
{
    const std::string& name = from.name;
    const std::string_view start = in.peek();
    if (in.reaches_end(start)
        && start.find_first_not_of(" \t\n") == std::string_view::npos)
        fail_at(0, "the file is empty");

    network_builder out(options);
    auto format
        = options.format ? options.format : announced_format(start, name);
    table_reading table;
    if (!format || entry_of(*format).read == nullptr)
    {
        const bool like_lgl = !format && might_be_lgl(start);
        table = decide_reading(in, name_of_table(name), format, options);
        format = table.format;
        if (like_lgl)
        {
            read_options as_lgl = options;
            as_lgl.format = file_format::lgl;
            table.said.offer("the lines that start with # for comments",
                "they name vertices", {"LGL", as_lgl}, options);
        }
    }
    check_options(*format, options);
    if (const auto read = entry_of(*format).read)
        read(in, out);
    else
        read_table(in, out, table);

    if (from.open_beside && format == file_format::multiplex_edges)
        read_companion_files(name, from.open_beside, out);
    if (!is_one_of(options.weight_column, {"", no_weights})
        && std::none_of(out.layers().begin(), out.layers().end(),
            [](const layer& each) { return each.weighted; }))
        fail_at(0, "no edge has the attribute ", excerpt(options.weight_column),
            " that --weight-column names");
    if (in.guessed_code_page())
        out.warn(
            "the file is not UTF-8, so it was read as Windows-1252; if labels "
            "look wrong, name its encoding with --encoding");
    network net = out.finish(*format);
    table.said.add_to(net);
    if (!options.vertex_table.empty())
        join_vertex_file(net, options);
    return net;
}

// `read` takes the source for text, and `reread` for the archive it proves to
// be.
template <class Read, class Reread>
network read_text_or_archive(
    const source& from, const read_options& options, Read read, Reread reread)
{
    try
    {
        network net;
        read([&](text_input& in) { net = read_any_format(in, from, options); });
        return net;
    }
    catch (const archive_error& error)
    {
        if (error.file() != from.name)
            throw;
    }
    try
    {
        return reread();
    }
    catch (const bad_input& fault)
    {
        throw read_error(from.name, 0, fault.what());
    }
    catch (const std::bad_alloc&)
    {
        throw read_error(from.name, 0, "there is not enough memory to read it");
    }
}

network read_file(const std::string& path, const read_options& options)
{
    const source from{path, open_on_disk};
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
    {
        std::filebuf pipe = open_file(path);
        return read_stream(pipe, from, options);
    }
    return read_text_or_archive(
        from, options,
        [&](const text_reader& read) { read_text_file(path, options, read); },
        [&]
        {
            std::filebuf file = open_file(path);
            return read_archive(file, from, options);
        });
}

} // namespace

network read_stream(
    std::streambuf& stream, const source& from, const read_options& options)
{
    recorded_stream recorded(stream);
    return read_text_or_archive(
        from, options,
        [&](const text_reader& read)
        { read_text(recorded, 0, from.name, options, read); },
        [&]
        {
            const std::string& bytes = recorded.whole();
            boost::iostreams::stream_buffer<boost::iostreams::array_source>
                held(bytes.data(), bytes.size());
            return read_archive(held, from, options);
        });
}

} // namespace detail

network read_network(const std::string& path, const read_options& options)
{
    if (path != "-")
        return detail::read_file(path, options);
    detail::widen_pipe(stdin);
    network net = read_network(std::cin, "standard input", options);
    if (std::ferror(stdin) != 0)
        throw read_error("standard input", 0, "cannot read it to its end");
    return net;
}

network read_network(
    std::istream& stream, const std::string& name, const read_options& options)
{
    if (!stream)
        throw read_error(name, 0, "the stream is not open for reading");
    return detail::read_stream(*stream.rdbuf(), {name}, options);
}

} // namespace core_periphery::io
