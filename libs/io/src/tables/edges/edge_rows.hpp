// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Parses a piece of an edge table apart from the rest, so on any thread.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EDGE_ROWS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EDGE_ROWS_HPP

#include "builder/label_batch.hpp"
#include "tables/columns/edge_columns.hpp"
#include "tables/rows/row_splitter.hpp"

#include <exception>

namespace core_periphery::io::detail
{

class edge_rows
{
public:
    edge_rows(const edge_columns& columns, const read_options& options,
        label_index& labels);

    // Parses whole lines, up to a fault or a quote that the text leaves open.
    void parse(std::string_view text) noexcept;

    // Two for each row. Those that were new to the index are not yet inserted.
    label_batch ends;

    // One for each row, or none if the table has no such column.
    std::vector<std::optional<double>> weights;

    // Rows of one layer, up to the next run. None if the table has no layers.
    struct layer_run
    {
        std::string_view name;
        std::size_t first_row;
        std::uint64_t lines_before;
    };
    std::vector<layer_run> layers;

    std::size_t bytes = 0;
    std::uint64_t lines = 0;
    std::exception_ptr fault; // in the line after these

    // As in row_tally.
    std::uint64_t marked_edges = 0;
    std::uint64_t marked_comments = 0;

private:
    void take_integer_pairs(std::string_view& text);
    void take_plain_rows(std::string_view& text);
    bool take_row(std::string_view& text);
    bool is_marked_edge(std::string_view line);
    bool is_shaped_like_row(std::string_view line);
    void check_width() const;
    bool is_header(const std::string_view* cells, std::size_t filled) const;
    void add_end(std::size_t column, const char* role);
    void add_details(const std::string_view* cells);
    std::string_view layer_of(const std::string_view* cells);
    void add_layer(std::string_view name);
    void add_attributes(std::string_view attributes);

    const edge_columns& m_columns;
    const read_options& m_options;
    row_splitter m_splitter;
    std::vector<std::string_view> m_plain_cells;
};

} // namespace core_periphery::io::detail

#endif
