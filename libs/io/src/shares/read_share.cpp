// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the processes tell each other about their shares of a table.

#include <core_periphery/io/detail/read_share.hpp>

#include "shares/share_rows.hpp"
#include "tables/check/check_result.hpp"
#include "tables/check/row_doubts.hpp"

#include <algorithm>
#include <cstring>

namespace core_periphery::io::detail
{

namespace
{

template <class T>
std::vector<T> gathered(const reading_team& team, const T& own)
{
    reading_team::message sent{};
    static_assert(std::is_trivially_copyable_v<T> && sizeof own <= sizeof sent);
    std::memcpy(sent.data(), &own, sizeof own);
    std::vector<T> all;
    for (const reading_team::message& got : team.from_each(sent))
        std::memcpy(static_cast<void*>(&all.emplace_back()), &got, sizeof own);
    return all;
}

bool holds_on_any(const reading_team& team, bool own)
{
    const std::vector<int> all = gathered(team, own ? 1 : 0);
    return std::find(all.begin(), all.end(), 1) != all.end();
}

bool is_same_on_all(
    const std::vector<table_part>& parts, const reading_team& team)
{
    std::uint64_t digest = 0;
    for (const table_part& part : parts)
        for (const unsigned char c : concat(part.path, " ", part.size, " "))
            digest = scramble(digest + c);
    const std::vector<std::uint64_t> all = gathered(team, digest);
    return std::equal(all.begin() + 1, all.end(), all.begin());
}

// Throws the share's fault, now that its line has a number.
void number_lines(
    share_rows& rows, const parted_table& table, const reading_team& team)
{
    const auto ends = gathered(
        team, std::array<std::uint64_t, 2>{rows.last_part, rows.last_lines});
    const auto lines_before = [&](std::size_t part)
    {
        std::uint64_t lines = 0;
        for (std::size_t p = 0; p < team.rank; ++p)
            lines += ends[p][0] == part ? ends[p][1] : 0;
        return lines;
    };
    rows.counts.tally.first_blank_line += lines_before(rows.counts.blank_part);
    if (!rows.fault)
        return;
    const std::uint64_t line = rows.fault->line() == 0
        ? 0
        : rows.fault->line() + lines_before(rows.last_part);
    // Another reading of the model would not mend another part.
    if (rows.last_part != table.model || line == 0)
        throw read_error(rows.fault->file(), line, rows.fault->cause());
    fail_with_offers({rows.fault->cause(), line}, table.reading, table.options);
}

// KONECT's count holds where it covers every label. Each process adds a share.
void add_declared_vertices(
    table_share& own, std::uint64_t count, const reading_team& team)
{
    if (count == 0
        || holds_on_any(team,
            !std::all_of(own.ids.begin(), own.ids.end(),
                [count](std::uint64_t id) { return is_declared(id, count); })))
        return;
    check_declared_vertices(count, own.all_edges, 2);
    std::vector<vertex_pair>& loops = own.edges.emplace_back();
    for (std::uint64_t id = team.rank + 1; id <= count; id += team.size)
    {
        const auto v = static_cast<vertex_id>(own.ids.size());
        loops.emplace_back(v, v);
        own.ids.push_back(id);
    }
}

void remark_on_parts(parted_table& table, const row_counts& counts)
{
    remarks& said = table.reading.said;
    said.note("read ", table.parts.size(),
        " parts, all with the delimiter and the columns of ",
        table.parts[table.model].path);
    if (counts.blank_part != no_part)
        said.note("the first row with a blank end is in ",
            table.parts[counts.blank_part].path);
    if (counts.unended_part != no_part)
        said.warn(table.parts[counts.unended_part].path,
            " does not end in a line break; is it cut short?");
    if (counts.repeats_first_edge)
        said.warn("took ", table.reading.edges.first_edge->shown(),
            " for an edge, though several parts start with it; if it is a "
            "header, use --header yes");
}

network outline_of_table(
    const parted_table& table, const row_counts& counts, std::uint64_t vertices)
try
{
    table_reading reading = table.reading;
    question_rows(
        reading.edges, counts.tally, vertices, table.options, reading.said);
    check_result({vertices, counts.edges, nullptr, counts.tally}, table.options,
        reading);
    network_builder out(table.options);
    out.weights_to_mention() = counts.weights;
    network outline = out.finish(reading.format);
    outline.layers[0].weighted = counts.weighted;
    outline.layers[0].directed = reading.edges.columns.claims.directed;
    reading.said.add_to(outline);
    return outline;
}
catch (const bad_input& fault)
{
    throw read_error(
        table.parts[table.model].path, fault.line.value_or(0), fault.what());
}

table_share share_of_table(parted_table& table, const reading_team& team)
try
{
    share_rows rows = read_share_rows(table, team, true);
    // A share that starts at a row and ends outside quotes also ends at a row.
    // So the first wrong cut always shows.
    if (holds_on_any(team, rows.cut_in_quote))
    {
        rows = {};
        rows = read_share_rows(table, team, false);
        table.reading.said.note("a quoted cell has a line break, so each file "
                                "was read by a single process");
    }
    number_lines(rows, table, team);
    row_counts counts;
    for (const row_counts& each : gathered(team, rows.counts))
        counts += each;
    if (table.parts.size() > 1)
        remark_on_parts(table, counts);

    table_share own = std::move(rows.share);
    own.all_edges = counts.edges;
    own.all_loops = counts.loops;
    add_declared_vertices(
        own, table.reading.edges.columns.claims.vertices, team);
    own.outline = [table, counts](std::uint64_t vertices)
    { return outline_of_table(table, counts, vertices); };
    return own;
}
catch (const bad_input& fault)
{
    throw read_error(
        table.parts[table.model].path, fault.line.value_or(0), fault.what());
}

} // namespace

table_share read_share(const std::vector<std::string>& paths,
    const read_options& options, const reading_team& team)
{
    part_list list = list_parts(paths);
    if (!is_same_on_all(list.parts, team))
        throw read_error(paths[0], 0,
            "the processes see different files, or files of different sizes");
    parted_table table(std::move(list.parts), options);
    if (!list.unfinished.empty())
        table.reading.said.warn("skipped ", list.unfinished,
            ", where a job keeps unfinished parts; are some missing?");
    return share_of_table(table, team);
}

} // namespace core_periphery::io::detail
