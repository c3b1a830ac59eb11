// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A table of vertices, as Gephi and Netzschleuder write beside one of edges.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_VERTICES_VERTEX_TABLE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_VERTICES_VERTEX_TABLE_HPP

#include "tables/header/sampled_table.hpp"

#include <core_periphery/io/read_error.hpp>

#include <memory>

namespace core_periphery::io::detail
{

// The column that would hold the ids.
std::size_t key_column(const table_header& header);

// A column by which edges might name the vertices.
struct vertex_keys
{
    std::size_t column = 0;
    std::string shown; // for messages
    label_list values; // one for each row
};

struct vertex_table
{
    table_summary summary; // which names the file
    std::vector<vertex_keys> keys; // the ids come first
    label_list labels; // one for each row; the id where the table gives none
    std::size_t label_column = 0;
    std::string asked_key; // --vertex-key

    const std::string& file() const { return summary.file; }
};

// Reads all rows of a table whose first rows are known.
vertex_table read_vertex_rows(text_input& in, const std::string& file,
    const sampled_table& table, const read_options& asked);

// Takes the text for a table of vertices, whatever it looks like. Its
// delimiter, quote and header are those of in.options(), if they are set.
vertex_table read_vertex_table(
    text_input& in, const std::string& file, const read_options& asked = {});

// Refuses a table of vertices as a network. A caller who has edges to go with
// it catches this, so that the file need not be read twice.
class vertex_table_error : public read_error
{
public:
    // `offers` are the other readings, for the end of the message.
    vertex_table_error(vertex_table table, const sampled_table& sampled,
        const std::string& offers);

    const vertex_table& table() const noexcept { return *m_table; }

private:
    std::shared_ptr<const vertex_table> m_table;
};

// Numbers the vertices as the table does, labels them, and adds those that are
// in no edge. The edges may name them by id, by label, by another column, or by
// the position of their row.
void apply_vertex_table(network& net, const vertex_table& table);

// How many of the ends are among the keys, where 3639.0 is 3639.
std::size_t count_found(const label_list& ends, const label_list& keys);

} // namespace core_periphery::io::detail

#endif
