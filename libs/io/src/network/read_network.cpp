// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/read_network.hpp>

#include "archives/recorded_stream.hpp"
#include "arrays/npy_input.hpp"
#include "bytes/binary_files.hpp"
#include "bytes/widen_pipe.hpp"
#include "formats/announced_format.hpp"
#include "formats/read_json.hpp"
#include "formats/readers.hpp"
#include "network/read_contents.hpp"
#include "workbooks/workbook.hpp"

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/stream_buffer.hpp>

#include <cstdio>
#include <filesystem>
#include <iostream>

namespace core_periphery::io
{

namespace detail
{

namespace
{

// Takes bytes that can seek.
using container_reader = std::function<void(std::streambuf&)>;

// `read` takes the source for text, and `reread` for the container that it
// proves to be.
template <class Read, class Reread>
void try_text_then_container(const std::string& name, Read read, Reread reread)
{
    try
    {
        return read();
    }
    catch (const archive_error& error)
    {
        if (error.file() != name)
            throw;
    }
    try
    {
        reread();
    }
    catch (const bad_input& fault)
    {
        throw read_error(name, 0, fault.what());
    }
    catch (const std::bad_alloc&)
    {
        throw read_error(name, 0, "there is not enough memory to read it");
    }
}

void open_stream(std::streambuf& stream, const std::string& name,
    const read_options& options, const text_reader& as_text,
    const container_reader& as_container)
{
    recorded_stream recorded(stream);
    try_text_then_container(
        name, [&] { read_text(recorded, 0, name, options, as_text); },
        [&]
        {
            const std::string& bytes = recorded.whole();
            boost::iostreams::stream_buffer<boost::iostreams::array_source>
                held(bytes.data(), bytes.size());
            as_container(held);
        });
}

void open_path(const std::string& path, const read_options& options,
    const text_reader& as_text, const container_reader& as_container)
{
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
    {
        std::filebuf pipe = open_file(path);
        return open_stream(pipe, path, options, as_text, as_container);
    }
    try_text_then_container(
        path, [&] { read_text_file(path, options, as_text); },
        [&]
        {
            std::filebuf file = open_file(path);
            as_container(file);
        });
}

network read_container(
    std::streambuf& bytes, const source& from, const read_options& options)
{
    if (is_npy(bytes))
        return read_npy(bytes, from.name, options);
    const archive_file archive(bytes, options);
    if (is_npz(archive))
        return read_npz(archive, from.name, options);
    if (!is_workbook(archive))
    {
        reject_known_zip(archive.names());
        return read_archive(archive, from, options);
    }
    auto net = read_edges_among(
        {from.name, "sheet", sheets_of(archive, from.name)}, options);
    if (!net)
        fail_at(0,
            "the workbook's sheets are empty or hidden; --network reads a "
            "hidden one");
    return std::move(*net);
}

network read_file(const std::string& path, const read_options& options)
{
    const source from{path, open_on_disk};
    network net;
    open_path(
        path, options,
        [&](text_input& in) { net = read_text_network(in, from, options); },
        [&](std::streambuf& bytes)
        { net = read_container(bytes, from, options); });
    return net;
}

network with_vertex_file(network net, const read_options& options)
{
    if (!options.vertex_table.empty())
        join_vertex_file(net, options);
    return net;
}

} // namespace

network read_stream(
    std::streambuf& stream, const source& from, const read_options& options)
{
    network net;
    open_stream(
        stream, from.name, options,
        [&](text_input& in) { net = read_text_network(in, from, options); },
        [&](std::streambuf& bytes)
        { net = read_container(bytes, from, options); });
    return net;
}

vertex_table read_vertex_stream(std::streambuf& stream, const std::string& name,
    const read_options& options)
{
    read_options own;
    own.encoding = options.encoding;
    vertex_table table;
    open_stream(
        stream, name, own,
        [&](text_input& in)
        {
            if (starts_like_json(in.peek())
                && format_of_name(name).value_or(file_format::json)
                    == file_format::json)
                table = read_vertices_among(
                    {name, "list", read_json_lists(in)}, options);
            else
                table = read_vertex_table(in, name, options);
        },
        [&](std::streambuf& bytes)
        {
            const auto archive = is_npy(bytes)
                ? std::nullopt
                : std::optional(archive_file(bytes, own));
            if (!archive || !is_workbook(*archive))
                fail_at(0,
                    "a table of vertices must be text or a workbook; unpack "
                    "it, or save it as CSV");
            table = read_vertices_among(
                {name, "sheet", sheets_of(*archive, name)}, options);
        });
    return table;
}

void join_vertex_file(network& net, const read_options& options)
{
    std::filebuf file = open_file(options.vertex_table);
    apply_vertex_table(
        net, read_vertex_stream(file, options.vertex_table, options));
    net.companion_files.push_back(options.vertex_table);
}

} // namespace detail

network read_network(const std::string& path, const read_options& options)
{
    if (path != "-")
        return detail::with_vertex_file(
            detail::read_file(path, options), options);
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
    return detail::with_vertex_file(
        detail::read_stream(*stream.rdbuf(), {name}, options), options);
}

} // namespace core_periphery::io
