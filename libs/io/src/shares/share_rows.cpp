// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "shares/share_rows.hpp"

#include "shares/byte_range.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/edges/edge_blocks.hpp"
#include "text/open_file.hpp"

namespace core_periphery::io::detail
{

namespace
{

// Whether it is neither compressed nor in UTF-16 or UTF-32.
bool has_plain_lines(std::filebuf& file)
{
    std::string start;
    byte_source source(file);
    return !source.is_compressed() && source.read(start)
        && static_cast<unsigned char>(start[0]) < 0xFE && start.find('\0') > 3;
}

class share_reader
{
public:
    share_reader(const parted_table& table, share_rows& rows)
        : m_table(table), m_rows(rows)
    {
    }

    // Reads what falls to the bytes of the part from `from` up to `to`.
    void read(std::size_t p, std::uint64_t from, std::uint64_t to, bool may_cut)
    {
        const table_part& part = m_table.parts[p];
        m_rows.last_part = p;
        m_rows.last_lines = 0;
        std::filebuf file = open_file(part.path);
        const bool is_plain = has_plain_lines(file);
        if (is_plain && to == part.size)
        {
            file.pubseekpos(static_cast<std::streamoff>(part.size - 1));
            if (file.sgetc() != '\n' && file.sgetc() != '\r')
                m_rows.counts.unended_part
                    = std::min(m_rows.counts.unended_part, p);
        }
        if (is_plain && may_cut && to - from != part.size)
            read_between_cuts(file, from, to);
        else if (from <= part.size / 2 && part.size / 2 < to)
            read_text_file(part.path, m_table.options,
                [&](text_input& in) { take_rows(in, start_line(in)); });
    }

private:
    std::uint64_t start_line(text_input& in)
    {
        const part_start start = m_table.start_of(m_rows.last_part, in);
        m_rows.counts.repeats_first_edge |= start.repeats_first_edge;
        return start.line;
    }

    void read_between_cuts(
        std::filebuf& file, std::uint64_t from, std::uint64_t to)
    {
        const table_part& part = m_table.parts[m_rows.last_part];
        std::uint64_t line = 0;
        read_text_file(part.path, m_table.options,
            [&](text_input& in) { line = start_line(in); });
        std::uint64_t start = 0;
        for (std::uint64_t skipped = 1; skipped < line; ++skipped)
            start = end_of_line(file, start);
        const auto cut = [&](std::uint64_t at)
        { return at <= start ? start : end_of_line(file, at - 1); };
        const std::uint64_t first = from == 0 ? 0 : cut(from);
        const std::uint64_t last = cut(to);
        byte_range bytes(file, first, last);
        try
        {
            read_text(bytes, last - first, part.path, m_table.options,
                [&](text_input& in)
                {
                    take_rows(in, from == 0 ? line : 0);
                    if (!bytes.is_used_up())
                        fail("the file cannot be read to its end");
                });
        }
        catch (const read_error& fault)
        {
            m_rows.cut_in_quote
                = last < part.size && fault.cause() == open_quote_cause;
            throw;
        }
    }

    void take_rows(text_input& in, std::uint64_t start_line)
    {
        edge_columns columns = m_table.reading.edges.columns;
        columns.start_line = start_line;
        network_builder out(m_table.options);
        const row_tally tally = read_edge_blocks(in, out, columns, m_labels);
        m_rows.last_lines = in.line();
        layer& read = out.layers()[out.layer_named("")];
        m_rows.counts += {tally, out.weights_to_mention(), read.edges.size(),
            count_loops(read), read.weighted, false,
            tally.blank_ends == 0 ? no_part : m_rows.last_part};

        // 7 and 07 are different vertices, so only one can be the integer.
        auto& ids = m_rows.share.ids;
        for (std::size_t v = ids.size(); m_labels.has_text(); ++v)
            if (const std::string label = m_labels.labels()[v];
                !to_plain_integer(label))
                leave_to_command(concat("the label ", excerpt(label),
                    " is not an integer from 0 to 2^64 - 1 without leading "
                    "zeros"));
        // Rows of weight 0 or with a blank end give vertices, but no edges.
        const bool has_lone_ends = tally.rows != read.edges.size();
        auto v = static_cast<vertex_id>(ids.size());
        for (ids.resize(m_labels.size()); v < ids.size(); ++v)
        {
            ids[v] = m_labels.integer(v);
            if (has_lone_ends)
                read.edges.emplace_back(v, v);
        }
        m_rows.share.edges.push_back(std::move(read.edges));
    }

    const parted_table& m_table;
    share_rows& m_rows;
    label_index m_labels;
};

} // namespace

row_counts& row_counts::operator+=(const row_counts& later)
{
    tally += later.tally;
    weights += later.weights;
    edges += later.edges;
    loops += later.loops;
    weighted |= later.weighted;
    repeats_first_edge |= later.repeats_first_edge;
    blank_part = std::min(blank_part, later.blank_part);
    unended_part = std::min(unended_part, later.unended_part);
    return *this;
}

share_rows read_share_rows(
    const parted_table& table, const reading_team& team, bool may_cut)
{
    std::uint64_t total = 0;
    for (const table_part& part : table.parts)
        total += part.size;
    const std::uint64_t first = total * team.rank / team.size;
    const std::uint64_t last = total * (team.rank + 1) / team.size;

    share_rows rows;
    share_reader reader(table, rows);
    try
    {
        std::uint64_t start = 0;
        for (std::size_t p = 0; start < last; start += table.parts[p++].size)
        {
            const std::uint64_t from = std::max(first, start) - start;
            const std::uint64_t to
                = std::min(last - start, table.parts[p].size);
            if (from < to)
                reader.read(p, from, to, may_cut);
        }
    }
    catch (const read_error& fault)
    {
        rows.fault = fault;
    }
    catch (const bad_input& fault)
    {
        rows.fault.emplace(table.parts[rows.last_part].path, 0, fault.what());
    }
    return rows;
}

} // namespace core_periphery::io::detail
