// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "read_slice.hpp"

#include "byte_range.hpp"

#include "formats/announced_format.hpp"
#include "support/numbers.hpp"
#include "tables/check/check_result.hpp"
#include "tables/check/row_doubts.hpp"
#include "tables/edges/edge_blocks.hpp"
#include "text/open_file.hpp"

#include <core_periphery/io/read_error.hpp>

#include <filesystem>
#include <fstream>

namespace core_periphery::mpi
{

namespace
{

using namespace io::detail;

[[noreturn]] void leave_to_command(const std::string& cause)
{
    fail_at(0, cause, "; core-periphery reads it, but not this program");
}

// Every process decides from the same first rows, and so alike.
table_reading decide(
    text_input& in, const std::string& path, const io::read_options& options)
{
    table_reading reading;
    const auto format
        = options.format ? options.format : announced_format(in.peek(), path);
    if (format && !is_edge_table(format))
        reading.format = *format;
    else
        reading = decide_reading(in, name_of_table(path), format, options);
    const edge_columns& columns = reading.edges.columns;
    if (columns.layer)
        leave_to_command("the file has layers");
    if (!is_edge_table(reading.format))
        leave_to_command(
            concat("the file's format is ", format_title(reading.format)));
    if (columns.claims.bipartite)
        leave_to_command("the two columns are numbered apart");
    if (columns.claims.dynamic)
        leave_to_command("the file is a history of edges");
    return reading;
}

std::uint64_t size_on_all(const std::string& path, dist::process_team& team)
{
    std::error_code error;
    const std::uint64_t size = std::filesystem::file_size(path, error);
    if (error)
        fail("every process must find a regular file here: ", error.message());
    if (team.largest(size) != size)
        fail("the processes see files of different sizes");
    return size;
}

// 7 and 07 are different vertices, so only one can be the integer.
cp::buffer<std::uint64_t> integers_of(const label_index& labels)
{
    for (std::size_t v = 0; labels.has_text(); ++v)
        if (const std::string label = labels.labels()[v];
            !to_plain_integer(label))
            leave_to_command(concat("the label ", excerpt(label),
                " is not an integer from 0 to 2^64 - 1 without leading zeros"));
    cp::buffer<std::uint64_t> ids(labels.size());
    for (io::vertex_id v = 0; v < ids.size(); ++v)
        ids[v] = labels.integer(v);
    return ids;
}

void add_loops(slice& own, std::size_t first_id)
{
    for (auto v = static_cast<io::vertex_id>(first_id); v < own.ids.size(); ++v)
        own.edges.emplace_back(v, v);
}

// Sets all of `own` but its reading.
void read_own_rows(const std::string& path, std::uint64_t size,
    const io::read_options& options, dist::process_team& team, slice& own)
{
    std::filebuf file = open_file(path);
    if (file.sgetc() >= 0xFE)
        leave_to_command("the file is in UTF-16 or UTF-32");
    if (byte_source(file).is_compressed())
        leave_to_command("the file is compressed");
    edge_columns columns = own.reading.edges.columns;
    std::uint64_t start = 0;
    std::uint64_t lines_before = 0;
    for (; lines_before + 1 < columns.start_line; ++lines_before)
        start = end_of_line(file, start);
    columns.start_line = 0;
    const auto cut = [&](std::size_t p)
    {
        const std::uint64_t share = (size - start) * p / team.size();
        return share == 0 ? start : end_of_line(file, start + share - 1);
    };
    const std::uint64_t first = cut(team.rank());
    const std::uint64_t last = cut(team.rank() + 1);
    byte_range bytes(file, first, last);

    network_builder out(options);
    label_index labels;
    row_tally tally;
    std::uint64_t lines = 0;
    std::optional<io::read_error> fault;
    try
    {
        read_text(bytes, last - first, path, options,
            [&](text_input& in)
            {
                tally = read_edge_blocks(in, out, columns, labels);
                lines = in.line();
                if (!bytes.is_used_up())
                    fail("the file cannot be read to its end");
            });
    }
    catch (const io::read_error& error)
    {
        fault = error;
    }
    // Only now do the lines have their numbers.
    lines_before += team.running_sums(lines)[team.rank()];
    if (fault)
        fail_with_offers(
            {fault->cause(),
                fault->line() == 0 ? 0 : lines_before + fault->line()},
            own.reading, options);
    tally.first_blank_line += lines_before;

    own.ids = integers_of(labels);
    io::layer& layer = out.layers()[out.layer_named("")];
    own.counts = team.sum<row_counts>({tally, out.weights_to_mention(),
        layer.weighted, layer.edges.size(), io::count_loops(layer)});
    own.edges = std::move(layer.edges);
    // Rows of weight 0 or with a blank end give vertices, but no edges.
    if (tally.rows != own.edges.size())
        add_loops(own, 0);
}

// KONECT's count holds where it covers every label. Each process adds a share.
void add_declared_vertices(slice& own, dist::process_team& team)
{
    const std::uint64_t count = own.reading.edges.columns.claims.vertices;
    if (team.any(!std::all_of(own.ids.begin(), own.ids.end(),
            [count](std::uint64_t id) { return is_declared(id, count); })))
        return;
    check_declared_vertices(count, own.counts.edges, 2);
    const std::size_t listed = own.ids.size();
    for (std::uint64_t id = team.rank() + 1; id <= count; id += team.size())
        own.ids.push_back(id);
    add_loops(own, listed);
}

} // namespace

row_counts& row_counts::operator+=(const row_counts& later)
{
    tally += later.tally;
    weights += later.weights;
    weighted_slices += later.weighted_slices;
    edges += later.edges;
    loops += later.loops;
    return *this;
}

slice read_slice(const std::string& path, const io::read_options& options,
    dist::process_team& team)
try
{
    slice own;
    const std::uint64_t size = size_on_all(path, team);
    read_text_file(path, options,
        [&](text_input& in) { own.reading = decide(in, path, options); });
    read_own_rows(path, size, options, team, own);
    add_declared_vertices(own, team);
    return own;
}
catch (const bad_input& fault)
{
    throw io::read_error(path, fault.line.value_or(0), fault.what());
}

io::network outline_of_file(const std::string& path,
    const io::read_options& options, slice& own, std::uint64_t vertices)
try
{
    const row_tally& tally = own.counts.tally;
    question_rows(
        own.reading.edges, tally, vertices, options, own.reading.said);
    check_result(
        {vertices, own.counts.edges, nullptr, tally}, options, own.reading);
    network_builder out(options);
    out.weights_to_mention() = own.counts.weights;
    io::network outline = out.finish(own.reading.format);
    outline.layers[0].weighted = own.counts.weighted_slices != 0;
    outline.layers[0].directed = own.reading.edges.columns.claims.directed;
    own.reading.said.add_to(outline);
    return outline;
}
catch (const bad_input& fault)
{
    throw io::read_error(path, fault.line.value_or(0), fault.what());
}

} // namespace core_periphery::mpi
