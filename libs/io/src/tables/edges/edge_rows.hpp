// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Parses a piece of an edge table apart from the rest, so on any thread.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EDGES_EDGE_ROWS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EDGES_EDGE_ROWS_HPP

#include "builder/label_batch.hpp"
#include "tables/columns/edge_columns.hpp"
#include "tables/rows/row_splitter.hpp"

#include <exception>

namespace core_periphery::io::detail
{

struct row_tally
{
    std::uint64_t rows = 0;

    // Lines that start with # or % and are shaped like rows, as they were
    // taken.
    std::uint64_t marked_edges = 0;
    std::uint64_t marked_comments = 0;

    // Rows that give no edge, because an end is blank.
    std::uint64_t blank_ends = 0;
    std::uint64_t first_blank_line = 0;

    // The cells of the watched column that differ from its first: those that
    // say the opposite, and any others.
    std::uint64_t watched_bits = 0;
    std::uint64_t watched_others = 0;

    // Adds the rows that follow these.
    row_tally& operator+=(const row_tally& later)
    {
        if (blank_ends == 0)
            first_blank_line = later.first_blank_line;
        rows += later.rows;
        marked_edges += later.marked_edges;
        marked_comments += later.marked_comments;
        blank_ends += later.blank_ends;
        watched_bits += later.watched_bits;
        watched_others += later.watched_others;
        return *this;
    }
};

class edge_rows
{
public:
    edge_rows(const edge_columns& columns, const read_options& options,
        label_index& labels);

    // Parses whole lines, up to a fault or a quote that the text leaves open.
    // The times must agree with those that `earlier` has seen.
    void parse(std::string_view text, const time_parser& earlier) noexcept;

    // Two for each row. Those that were new to the index are not yet inserted.
    label_batch ends;

    // One for each row, or none if the table has no such column.
    std::vector<std::optional<double>> weights;

    // Likewise. They are not yet finished by their parser.
    std::vector<double> times;
    time_parser parser_of_times;

    // The rows that only give a vertex, and so have it for both ends.
    std::vector<std::size_t> lone_rows;

    // Rows of one layer, up to the next run. None if the table has no layers.
    struct layer_run
    {
        std::string_view name;
        std::size_t first_row;
        std::uint64_t lines_before;
    };
    std::vector<layer_run> layers;

    std::string_view given; // the text
    std::size_t bytes = 0; // of it that were parsed
    std::uint64_t lines = 0;
    std::exception_ptr fault; // in the line after these

    row_tally tally; // whose lines count from the start of the text

private:
    void take_integer_pairs(std::string_view& text);
    void take_plain_rows(std::string_view& text);
    bool take_row(std::string_view& text);
    bool is_marked_edge(std::string_view line);
    bool is_shaped_like_row(std::string_view line);
    const std::string_view* full_row();
    bool is_header(const std::string_view* cells, std::size_t filled) const;
    void add_row(const std::string_view* cells);
    void add_end(const std::string_view* cells, std::size_t column);
    void add_lone_end(const std::string_view* cells, std::size_t column);
    void add_padded_time(std::string_view cell);
    void add_details(const std::string_view* cells);
    std::string_view layer_of(const std::string_view* cells);
    void add_layer(std::string_view name);
    void add_attributes(std::string_view attributes);

    const edge_columns& m_columns;
    const read_options& m_options;
    row_splitter m_splitter;
    std::vector<std::string_view> m_cells; // as many as a row must have
    bool m_times_are_numbers = false;
};

} // namespace core_periphery::io::detail

#endif
