// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Parses a piece of an edge table apart from the rest, so on any thread.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EDGE_ROWS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EDGE_ROWS_HPP

#include "tables/edge_columns.hpp"
#include "tables/row_splitter.hpp"

#include <exception>

namespace core_periphery::io::detail
{

class edge_rows
{
public:
    edge_rows(const edge_columns& columns, const read_options& options);

    // Parses whole lines, up to a fault or a quote that the text leaves open.
    void parse(std::string_view text) noexcept;

    // Two for each row, and the text of those that are no integer.
    std::vector<label_code> ends;
    std::vector<std::string_view> texts;

    // One for each row, or none if the table has no such column.
    std::vector<std::optional<double>> weights;
    std::vector<std::string_view> layers;

    std::size_t bytes = 0;
    std::uint64_t lines = 0;
    std::exception_ptr fault; // in the line after these

    // As in row_tally.
    std::uint64_t marked_edges = 0;
    std::uint64_t marked_comments = 0;

private:
    void take_integer_pairs(std::string_view& text);
    bool take_row(std::string_view& text);
    bool is_marked_edge(std::string_view line);
    bool is_shaped_like_row(std::string_view line);
    void check_width() const;
    void add_row();
    void add_end(std::size_t column, const char* role);
    void add_layer();
    void add_attributes(std::string_view attributes);

    const edge_columns& m_columns;
    const read_options& m_options;
    row_splitter m_splitter;
};

} // namespace core_periphery::io::detail

#endif
