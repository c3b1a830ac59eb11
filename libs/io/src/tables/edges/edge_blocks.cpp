// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/edges/edge_blocks.hpp"

#include "builder/edge_room.hpp"

#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <algorithm>
#include <atomic>
#include <deque>

namespace core_periphery::io::detail
{

namespace
{

namespace cp_detail = boost::graph::cp_detail;

constexpr std::size_t piece_bytes = std::size_t(64) << 10;

std::vector<std::string_view> cut_into_pieces(std::string_view block)
{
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

unsigned threads_for(std::string_view block, const read_options& options)
{
    boost::graph::core_periphery_options asked;
    asked.threads = static_cast<unsigned>(std::max(options.threads, 0));
    return cp_detail::run_context("read_network", asked)
        .threads_for(block.size());
}

template <class Task>
std::exception_ptr fault_of(const Task& task) noexcept
{
    try
    {
        task();
        return nullptr;
    }
    catch (...)
    {
        return std::current_exception();
    }
}

// Runs `own` on the calling thread, and `other` beside it if there is a thread
// to spare. Where both throw, the exception is that of `other`.
template <class Own, class Other>
void side_by_side(unsigned threads, const Own& own, const Other& other)
{
    std::exception_ptr own_fault;
    std::exception_ptr other_fault;
    std::atomic<bool> other_started = false;
    cp_detail::on_each_thread(
        threads,
        [&](unsigned thread)
        {
            if (thread == 0)
                own_fault = fault_of(own);
            if (!other_started.exchange(true))
                other_fault = fault_of(other);
        },
        [] {});
    if (other_fault || own_fault)
        std::rethrow_exception(other_fault ? other_fault : own_fault);
}

class edge_block_reader
{
public:
    edge_block_reader(text_input& in, network_builder& out,
        const edge_columns& columns, label_index& labels)
        : m_in(in),
          m_out(out),
          m_columns(columns),
          m_labels(labels),
          m_times(out.options().order_of_dates)
    {
    }

    row_tally read()
    {
        for (std::string_view block = m_in.peek_lines(); !block.empty();)
            block = read_block(block);
        if (m_only_layer)
            m_room.close(m_out.layers()[*m_only_layer].edges);
        for (layer& each : m_out.layers())
            m_times.finish(each.times);
        m_out.dated() = m_times.dated();
        return m_tally;
    }

private:
    // Returns the next block, which starts with any row whose quote stays open.
    std::string_view read_block(std::string_view block)
    {
        const unsigned threads = threads_for(block, m_out.options());
        const bool last = m_in.reaches_end(block);
        const std::uint64_t lines_before = m_in.line();
        parse(block, threads);

        std::size_t left = block.size();
        m_block_rows = 0;
        for (std::size_t p = 0; p < m_parsed; ++p)
        {
            edge_rows& piece = m_pieces[p];
            merge_times(piece);
            m_in.skip(piece.bytes, piece.lines + (piece.fault ? 1 : 0));
            if (piece.fault)
            {
                add_pieces(p, lines_before);
                std::rethrow_exception(piece.fault);
            }
            left -= piece.bytes;
            m_block_rows += piece.ends.size() / 2;
        }
        if (left != 0 && last)
            fail_at(m_in.line() + 1, open_quote_cause);
        m_rows_expected = expected_rows(m_block_rows, block.size() - left);
        m_labels.expect_edges(m_rows_expected);

        std::string_view next;
        m_in.hold_views();
        side_by_side(
            threads, [&] { next = m_in.peek_lines(left); },
            [&] { add_pieces(m_parsed, lines_before); });
        return next;
    }

    // A piece whose times are unlike the earlier ones is parsed again, which
    // finds the line.
    void merge_times(edge_rows& piece)
    {
        time_parser merged = m_times;
        if (fault_of([&] { merged.merge(piece.parser_of_times); }))
            piece.parse(piece.given, m_times);
        else
            m_times = std::move(merged);
    }

    // In the whole file if it goes on like this block, 0 if its size is
    // unknown.
    std::uint64_t expected_rows(std::size_t rows, std::size_t bytes) const
    {
        const std::uint64_t to_come = m_in.bytes_left();
        if (rows == 0 || to_come == 0)
            return 0;
        // The cap keeps a file that starts with short rows from claiming much
        // too much.
        return std::min(m_tally.rows + (to_come / bytes + 2) * rows,
            256 * (m_tally.rows + rows));
    }

    void parse(std::string_view block, unsigned threads)
    {
        const std::vector<std::string_view> texts = cut_into_pieces(block);
        while (m_pieces.size() < texts.size())
            m_pieces.emplace_back(m_columns, m_out.options(), m_labels);
        cp_detail::parallel_for(texts.size() + 1, threads,
            [&](std::size_t task, unsigned)
            {
                if (task != 0)
                    m_pieces[task - 1].parse(texts[task - 1], m_times);
                else if (m_only_layer)
                    touch_room(
                        m_out.layers()[*m_only_layer].edges, m_block_rows);
            });

        // After a piece that ends inside a quoted cell the cuts were wrong.
        m_parsed = texts.size();
        for (std::size_t p = 0; p + 1 < m_parsed; ++p)
            if (!m_pieces[p].fault && m_pieces[p].bytes != texts[p].size())
            {
                m_pieces[p].parse(
                    block.substr(texts[p].data() - block.data()), m_times);
                m_parsed = p + 1;
            }
    }

    void add_pieces(std::size_t count, std::uint64_t lines_before)
    {
        for (std::size_t p = 0; p < count; ++p)
        {
            edge_rows& piece = m_pieces[p];
            piece.ends.insert_unknown();
            if (!piece.layers.empty())
                add_to_layers(piece, lines_before);
            else if (piece.ends.size() / 2 != piece.lone_rows.size())
                add_to_only_layer(piece);
            piece.tally.first_blank_line += lines_before;
            m_tally += piece.tally;
            lines_before += piece.lines;
        }
    }

    void add_to_only_layer(const edge_rows& piece)
    {
        if (!m_only_layer)
            m_only_layer = m_out.layer_named("");
        auto& edges = m_out.layers()[*m_only_layer].edges;
        const std::size_t rows = piece.ends.size() / 2;
        m_room.make(edges, rows, m_rows_expected);
        auto& times = m_out.layers()[*m_only_layer].times;
        make_room(times, piece.times.size(), m_rows_expected);
        if (!piece.weights.empty() || m_out.options().weights
            || !piece.lone_rows.empty())
            return add_edges(piece, 0, rows, *m_only_layer);
        times.insert(times.end(), piece.times.begin(), piece.times.end());
        edges.resize(edges.size() + rows);
        vertex_pair* const added = &edges[edges.size() - rows];
        const vertex_id* const ids = piece.ends.ids().data();
        for (std::size_t i = 0; i < rows; ++i)
            added[i] = {ids[2 * i], ids[2 * i + 1]};
    }

    void add_to_layers(const edge_rows& piece, std::uint64_t lines_before)
    {
        const auto& runs = piece.layers;
        for (std::size_t r = 0; r < runs.size(); ++r)
            add_edges(piece, runs[r].first_row,
                r + 1 < runs.size() ? runs[r + 1].first_row
                                    : piece.ends.size() / 2,
                layer_named(
                    runs[r].name, lines_before + runs[r].lines_before + 1));
    }

    std::size_t layer_named(std::string_view name, std::uint64_t line)
    {
        try
        {
            return m_out.layer_named(name);
        }
        catch (bad_input& fault)
        {
            fault.line = line;
            throw;
        }
    }

    void add_edges(const edge_rows& piece, std::size_t first_row,
        std::size_t last_row, std::size_t layer)
    {
        const vertex_id* const ids = piece.ends.ids().data();
        const auto& lone = piece.lone_rows;
        for (std::size_t i = first_row; i < last_row; ++i)
            if (!std::binary_search(lone.begin(), lone.end(), i)
                && m_out.add_edge(layer, ids[2 * i], ids[2 * i + 1],
                    piece.weights.empty() ? std::nullopt : piece.weights[i])
                && !piece.times.empty())
                m_out.layers()[layer].times.push_back(piece.times[i]);
    }

    text_input& m_in;
    network_builder& m_out;
    const edge_columns& m_columns;
    label_index& m_labels;
    time_parser m_times; // which has seen all pieces so far
    std::deque<edge_rows> m_pieces;
    std::size_t m_parsed = 0; // the pieces that make up the block
    std::optional<std::size_t> m_only_layer;
    edge_room m_room;
    std::size_t m_block_rows = 0; // in the last one parsed
    std::uint64_t m_rows_expected = 0;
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
