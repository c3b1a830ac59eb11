// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Edge lists, CSV and TSV. Threads parse the pieces of a block of text, and
// their labels are numbered in file order, so the result is always the same.

#include "builder/label_doubts.hpp"
#include "formats/readers.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/edge_rows.hpp"

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>

#ifdef _OPENMP
#include <omp.h>
#endif

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t piece_bytes = std::size_t(128) << 10;

std::vector<std::string_view> cut_into_pieces(std::string_view block)
{
    // A quoted cell may hold line ends, so a piece could start inside one.
    if (contains(block, "\""))
        return {block};
    std::vector<std::string_view> pieces;
    while (!block.empty())
    {
        const std::size_t end
            = block.find('\n', std::min(piece_bytes, block.size() - 1));
        pieces.push_back(block.substr(0, end + 1));
        block.remove_prefix(end + 1);
    }
    return pieces;
}

class edge_table_reader
{
public:
    edge_table_reader(
        text_input& in, network_builder& out, const edge_columns& columns)
        : m_in(in), m_out(out), m_columns(columns)
    {
    }

    void read()
    {
        for (std::string_view block = m_in.peek_lines(); !block.empty();)
        {
            const bool last = m_in.reaches_end(block);
            const std::size_t left = block.size() - read_block(block);
            if (left != 0 && last)
                fail_at(m_in.line() + 1, open_quote_cause);
            block = m_in.peek_lines(left);
        }
        if (m_doubtful_comments != 0)
            m_out.warn("took ", counted(m_doubtful_comments, "row"),
                " starting with # for ",
                m_columns.hashtags
                    ? "edges; a comment needs a space after the #"
                    : "comments; a label that starts with # needs double "
                      "quotes");
        for (layer& each : m_out.layers())
            each.directed = m_columns.claims.directed;
        check_claims();
        if (auto doubt = doubt_about_labels(m_labels))
            m_out.warn(*doubt);
        m_out.labels() = m_labels.release();
    }

    std::uint64_t rows() const { return m_rows; }

private:
    // Returns the bytes taken: all, but for a row whose quote stays open.
    std::size_t read_block(std::string_view block)
    {
        const std::vector<std::string_view> pieces = cut_into_pieces(block);
        while (m_parsers.size() < pieces.size())
            m_parsers.emplace_back(m_columns, m_out.options());
        const auto count = static_cast<int>(pieces.size());

        // Whoever finishes a piece also adds those that are next in turn,
        // unless another thread is at it. So nobody waits.
        std::vector<std::atomic<bool>> parsed(pieces.size());
        std::mutex turn;
        int added = 0;
        std::size_t bytes = 0;
        std::exception_ptr fault;
        const auto add_parsed = [&]
        {
            const std::unique_lock lock(turn, std::try_to_lock);
            for (; lock && !fault && added < count && parsed[added]; ++added)
            {
                fault = add_piece(m_parsers[added]);
                bytes += m_parsers[added].bytes;
            }
        };
#ifdef _OPENMP
        const int asked = m_out.options().threads;
        const int threads
            = std::min(count, asked > 0 ? asked : omp_get_max_threads());
#pragma omp parallel for schedule(dynamic) num_threads(threads)
#endif
        for (int i = 0; i < count; ++i)
        {
            m_parsers[i].parse(pieces[i]);
            parsed[i] = true;
            add_parsed();
        }
        while (!fault && added < count)
            add_parsed();
        if (fault)
            std::rethrow_exception(fault);
        return bytes;
    }

    std::exception_ptr add_piece(const edge_rows& rows) noexcept
    {
        try
        {
            if (!rows.fault)
                add_rows(rows);
            m_in.skip(rows.bytes, rows.lines + (rows.fault ? 1 : 0));
            return rows.fault;
        }
        catch (...)
        {
            return std::current_exception();
        }
    }

    void add_rows(const edge_rows& rows)
    {
        m_labels.insert(rows.ends, rows.texts, m_ids);
        const std::size_t count = m_ids.size() / 2;
        m_rows += count;
        m_doubtful_comments += rows.doubtful_comments;
        if (count == 0)
            return;
        std::size_t layer = 0;
        if (rows.layers.empty())
        {
            auto& edges = m_out.layers()[m_out.layer_named("")].edges;
            make_room(edges, count, rows.bytes);
            if (rows.weights.empty() && !m_out.options().weights)
            {
                const std::size_t first = edges.size();
                edges.resize(first + count);
                for (std::size_t i = 0; i < count; ++i)
                    edges[first + i] = {m_ids[2 * i], m_ids[2 * i + 1]};
                return;
            }
        }
        for (std::size_t i = 0; i < count; ++i)
        {
            if (!rows.layers.empty()
                && (i == 0 || rows.layers[i] != rows.layers[i - 1]))
                layer = m_out.layer_named(rows.layers[i]);
            m_out.add_edge(layer, m_ids[2 * i], m_ids[2 * i + 1],
                rows.weights.empty() ? std::nullopt : rows.weights[i]);
        }
    }

    // Growing by the file's size spares the last and largest copies. The cap
    // keeps a file that starts with short rows from claiming much too much.
    void make_room(
        std::vector<vertex_pair>& edges, std::size_t count, std::size_t bytes)
    {
        const std::size_t needed = edges.size() + count;
        if (needed <= edges.capacity())
            return;
        const std::uint64_t to_come = m_in.bytes_left() / bytes * count;
        const std::uint64_t likely
            = needed + needed / 4 + to_come + to_come / 16;
        std::vector<vertex_pair> larger;
        larger.reserve(to_come == 0
                ? 2 * needed
                : std::min<std::uint64_t>(likely, 64 * needed));
        boost::graph::cp_detail::advise_huge_pages(
            larger.data(), larger.capacity() * sizeof(vertex_pair));
        larger.assign(edges.begin(), edges.end());
        edges.swap(larger);
    }

    void check_claims()
    {
        const table_claims& claims = m_columns.claims;
        if (claims.konect && m_rows < claims.edges)
            check_count(m_rows, claims.edges, "edges");
        if (m_rows < claims.edges)
            m_out.warn("a comment declares ", claims.edges,
                " edges, but there are only ", m_rows,
                "; is the file cut short?");
        if (claims.vertices <= m_labels.size())
            return;
        for (std::size_t v = 0; v < m_labels.size(); ++v)
            if (code_of(m_labels.labels()[v]) - 1 >= claims.vertices)
                return;
        m_out.number_vertices(claims.vertices, 2);
        for (std::uint64_t label = 1; label <= claims.vertices; ++label)
            m_labels.insert(std::to_string(label));
    }

    text_input& m_in;
    network_builder& m_out;
    const edge_columns& m_columns;
    std::deque<edge_rows> m_parsers;
    label_index m_labels;
    std::vector<vertex_id> m_ids;
    std::uint64_t m_rows = 0;
    std::uint64_t m_doubtful_comments = 0;
};

// Warns of a first row, taken for an edge, that the whole file casts doubt on.
void question_first_row(const table_sample& sample, const sample_row& first,
    std::uint64_t rows, network_builder& out)
{
    if (out.layers().size() != 1 || rows < 3)
        return;
    const auto vertices = to_integer(first.cell(0));
    if (vertices && rows > 5 && to_integer(first.cell(1)) == rows - 1
        && *vertices + 2 >= out.labels().size()
        && *vertices <= out.labels().size())
        return out.warn("took ", first.shown(),
            " for an edge, but it matches the numbers "
            "of vertices and edges; if it gives those, use --header yes");
    if (first.is_numeric() && sample.rows.back().is_numeric())
        return;
    const auto& edges = out.layers()[0].edges;
    const auto touching = std::count_if(edges.begin(), edges.end(),
        [](vertex_pair e) { return e.first < 2 || e.second < 2; });
    if (touching == 1 && (first.cells.size() == 2 || !first.is_numeric(2)))
        out.warn("took ", first.shown(),
            " for an edge, because it has no known column names, "
            "but its labels occur nowhere else; if it is a header, use "
            "--header yes");
}

} // namespace

void read_edge_table(text_input& in, network_builder& out,
    const table_sample& sample, bool multiplex)
{
    if (sample.rival_delimiter != 0)
        out.warn("split the rows at ", delimiter_name(sample.delimiter),
            ", but every row also has ", delimiter_name(sample.rival_delimiter),
            "; --delimiter chooses");
    const table_header header = find_header(sample, out);
    const edge_columns columns = choose_columns(sample, header, multiplex, out);
    in.skip_to_line(columns.start_line);
    edge_table_reader reader(in, out, columns);
    reader.read();
    if (reader.rows() == 0)
        fail_at(columns.first_line,
            "there is a header but no edge; if it is an edge, use --header no");
    if (header.names.empty() && !out.options().header)
        question_first_row(
            sample, sample.rows[header.first_edge], reader.rows(), out);
}

} // namespace core_periphery::io::detail
