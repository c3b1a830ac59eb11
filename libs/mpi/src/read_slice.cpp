// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "read_slice.hpp"

#include "byte_range.hpp"

#include "formats/announced_format.hpp"
#include "support/numbers.hpp"
#include "tables/edges/edge_blocks.hpp"
#include "tables/table_reading.hpp"
#include "text/open_file.hpp"

#include <core_periphery/io/read_error.hpp>

#include <filesystem>
#include <fstream>
#include <sstream>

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

class slice_reader
{
public:
    slice_reader(const std::string& path, const io::read_options& options,
        dist::process_team& team)
        : m_path(path), m_options(options), m_team(team)
    {
        std::error_code error;
        m_size = std::filesystem::file_size(path, error);
        if (error)
            fail("every process must find a regular file here: ",
                error.message());
        if (team.largest(m_size) != m_size)
            fail("the processes see files of different sizes");
        read_text_file(path, options,
            [&](text_input& in) { m_reading = decide(in, path, options); });
        m_file.open(path, std::ios::in | std::ios::binary);
        if (m_file.sgetc() >= 0xFE)
            leave_to_command("the file is in UTF-16 or UTF-32");
        if (byte_source(m_file).is_compressed())
            leave_to_command("the file is compressed");
    }

    slice read()
    {
        const io::network own = read_own_rows();
        const io::layer& edges = own.layers.front();
        const std::vector<std::uint64_t> ids = integers_of(own.labels);
        for (const io::vertex_pair& edge : edges.edges)
            m_slice.edges.push(ids[edge.first], ids[edge.second]);
        // Rows of weight 0 give vertices, but no edges.
        if (m_tally.rows != edges.edges.size())
            for (const std::uint64_t id : ids)
                m_slice.edges.push(id, id);

        const std::uint64_t rows = m_team.sum(m_tally.rows);
        if (rows == 0)
            fail("the file has no edges");
        io::network whole = compare_with_comments(rows);
        m_reading.said.add_to(whole);
        add_declared_vertices(ids, rows);

        analysis::source_findings& source = m_slice.source;
        source.files = {m_path};
        source.format = format_title(m_reading.format);
        source.format_name = format_name(m_reading.format);
        source.loops = m_team.sum(count_loops(edges));
        source.ignored_weights = m_team.any(edges.weighted);
        source.ignored_direction = claims().directed;
        source.notes = std::move(whole.notes);
        source.alternatives = std::move(whole.alternatives);
        add_notes_of_slices(own.notes);
        m_slice.edges_but_loops = m_team.sum(edges.edges.size()) - source.loops;
        return std::move(m_slice);
    }

private:
    const table_claims& claims() const
    {
        return m_reading.edges.columns.claims;
    }

    io::network read_own_rows()
    {
        edge_columns columns = m_reading.edges.columns;
        std::uint64_t start = 0;
        std::uint64_t lines_before = 0;
        for (; lines_before + 1 < columns.start_line; ++lines_before)
            start = end_of_line(m_file, start);
        columns.start_line = 0;
        const auto cut = [&](std::size_t p)
        {
            const std::uint64_t share = (m_size - start) * p / m_team.size();
            return share == 0 ? start : end_of_line(m_file, start + share - 1);
        };
        const std::uint64_t first = cut(m_team.rank());
        const std::uint64_t last = cut(m_team.rank() + 1);
        byte_range bytes(m_file, first, last);

        network_builder out(m_options);
        label_index labels;
        std::uint64_t lines = 0;
        std::optional<io::read_error> fault;
        try
        {
            read_text(bytes, last - first, m_path, m_options,
                [&](text_input& in)
                {
                    m_tally = read_edge_blocks(in, out, columns, labels);
                    lines = in.line();
                    if (!bytes.is_used_up())
                        fail("the file cannot be read to its end");
                });
        }
        catch (const io::read_error& error)
        {
            fault = error;
        }
        lines_before += m_team.running_sums(lines)[m_team.rank()];
        if (fault)
            fail_at(fault->line() == 0 ? 0 : lines_before + fault->line(),
                fault->cause());
        m_lines
            = concat("lines ", lines_before + 1, " to ", lines_before + lines);
        out.labels() = labels.release();
        return out.finish(m_reading.format);
    }

    // 7 and 07 are different vertices, so only one can be the integer.
    static std::vector<std::uint64_t> integers_of(const io::label_list& labels)
    {
        std::vector<std::uint64_t> ids(labels.size());
        for (std::size_t v = 0; v < ids.size(); ++v)
        {
            const std::string label = labels[v];
            const auto id = to_plain_integer(label);
            if (!id)
                leave_to_command(concat("the label ", excerpt(label),
                    " is not an integer from 0 to 2^64 - 1 without leading "
                    "zeros"));
            ids[v] = *id;
        }
        return ids;
    }

    io::network compare_with_comments(std::uint64_t rows)
    {
        network_builder out(m_options);
        check_claimed_rows(claims(), rows, out);
        if (const auto skipped = m_team.sum(m_tally.marked_comments);
            skipped != 0 && !m_options.comments)
            out.warn("took ", counted(skipped, "row"),
                " starting with # or % for comments");
        const auto& first = m_reading.edges.first_edge;
        if (first && first->cells.size() == 2 && rows > 5
            && to_integer(first->cell(1)) == rows - 1)
            out.warn("took ", first->shown(),
                " for an edge, but it matches "
                "the number of edges; for a header, use --header yes");
        return out.finish(m_reading.format);
    }

    // KONECT's count holds where every label is one of 1 to that count.
    void add_declared_vertices(
        const std::vector<std::uint64_t>& ids, std::uint64_t rows)
    {
        const std::uint64_t count = claims().vertices;
        if (m_team.any(std::any_of(ids.begin(), ids.end(),
                [count](std::uint64_t id) { return id - 1 >= count; })))
            return;
        check_declared_vertices(count, rows, 2);
        for (std::uint64_t id = m_team.rank() + 1; id <= count;
             id += m_team.size())
            m_slice.edges.push(id, id);
    }

    void add_notes_of_slices(const std::vector<io::note>& own)
    {
        for (const bool warning : {false, true})
        {
            std::string lines;
            for (const io::note& note : own)
                if (note.warning == warning)
                    lines += concat(m_lines, ": ", note.text, "\n");
            const auto all
                = m_team.join(std::vector<char>(lines.begin(), lines.end()));
            std::istringstream in({all.begin(), all.end()});
            for (std::string text; std::getline(in, text);)
                m_slice.source.notes.push_back({text, warning});
        }
    }

    const std::string& m_path;
    const io::read_options& m_options;
    dist::process_team& m_team;
    std::uint64_t m_size = 0;
    std::filebuf m_file;
    table_reading m_reading;
    row_tally m_tally;
    std::string m_lines; // which of the file's are this process's
    slice m_slice;
};

} // namespace

slice read_slice(const std::string& path, const io::read_options& options,
    dist::process_team& team)
{
    try
    {
        return slice_reader(path, options, team).read();
    }
    catch (const bad_input& fault)
    {
        throw io::read_error(path, fault.line.value_or(0), fault.what());
    }
}

} // namespace core_periphery::mpi
