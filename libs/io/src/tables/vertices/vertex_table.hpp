// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A table of vertices, as Gephi and Netzschleuder write beside one of edges.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_VERTICES_VERTEX_TABLE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_VERTICES_VERTEX_TABLE_HPP

#include "tables/header/table_header.hpp"

#include <core_periphery/io/read_error.hpp>

#include <memory>

namespace core_periphery::io::detail
{

// The column that would hold the ids.
std::size_t key_column(const table_header& header);

struct vertex_table
{
    std::string file;
    label_list ids;
    label_list labels; // one for each id; the id where the table gives none
};

// Reads all rows of a table whose sample and header are known.
vertex_table read_vertex_rows(text_input& in, const std::string& file,
    const table_sample& sample, const table_header& header);

// Takes the text for a table of vertices, whatever it looks like.
vertex_table read_vertex_table(text_input& in, const std::string& file);

// Refuses a table of vertices as a network. A caller who has edges to go with
// it catches this, so that the file need not be read twice.
class vertex_table_error : public read_error
{
public:
    vertex_table_error(vertex_table table, const table_sample& sample,
        const table_header& header);

    const vertex_table& table() const noexcept { return *m_table; }

private:
    std::shared_ptr<const vertex_table> m_table;
};

// Numbers the vertices as the table does, labels them, and adds those that are
// in no edge. The edges may name them by id or by label.
void apply_vertex_table(network& net, const vertex_table& table);

// Likewise with the file that options.vertex_table names.
void join_vertex_file(network& net, const read_options& options);

} // namespace core_periphery::io::detail

#endif
