// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/edge_blocks.hpp"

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

std::vector<std::string_view> cut_into_pieces(
    std::string_view block, char quote)
{
    // A quoted cell may hold line ends, so a piece could start inside one.
    if (quote != 0 && contains(block, {&quote, 1}))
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

class edge_block_reader
{
public:
    edge_block_reader(text_input& in, network_builder& out,
        const edge_columns& columns, label_index& labels)
        : m_in(in), m_out(out), m_columns(columns), m_labels(labels)
    {
    }

    row_tally read()
    {
        for (std::string_view block = m_in.peek_lines(); !block.empty();)
        {
            const bool last = m_in.reaches_end(block);
            const std::size_t left = block.size() - read_block(block);
            if (left != 0 && last)
                fail_at(m_in.line() + 1, open_quote_cause);
            block = m_in.peek_lines(left);
        }
        return m_tally;
    }

private:
    // Returns the bytes taken: all, but for a row whose quote stays open.
    std::size_t read_block(std::string_view block)
    {
        const std::vector<std::string_view> pieces
            = cut_into_pieces(block, m_columns.quote);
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
        m_tally.rows += count;
        m_tally.marked_edges += rows.marked_edges;
        m_tally.marked_comments += rows.marked_comments;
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

    text_input& m_in;
    network_builder& m_out;
    const edge_columns& m_columns;
    label_index& m_labels;
    std::deque<edge_rows> m_parsers;
    std::vector<vertex_id> m_ids;
    row_tally m_tally;
};

} // namespace

row_tally read_edge_blocks(text_input& in, network_builder& out,
    const edge_columns& columns, label_index& labels)
{
    in.skip_to_line(columns.start_line);
    return edge_block_reader(in, out, columns, labels).read();
}

} // namespace core_periphery::io::detail
