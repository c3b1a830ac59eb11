// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "cells/json_lists.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"

#include <algorithm>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

// Beyond this, the lists are rather the fields of records.
constexpr std::size_t most_json_lists = 100;

// So that the keys of all levels together make a column's name.
constexpr std::size_t longest_key = max_label_bytes / (max_nesting + 1);

} // namespace

void json_lists::open(const std::string& key, bool is_array)
{
    ++m_depth;
    if (m_list_depth == 0)
    {
        m_too_many
            = m_too_many || (is_array && m_lists.size() == most_json_lists);
        if (!is_array || m_too_many)
            return;
        m_lists.push_back({key.empty() ? "records" : key,
            std::make_shared<cell_table>(m_texts)});
        m_list_depth = m_depth;
        m_columns = {};
        m_row = 0;
    }
    else if (m_depth == m_list_depth + 1)
        start_row(!is_array);
    else if (m_values_depth != 0)
        m_lists.back().hidden = true;
    else
    {
        m_keys.push_back(key.substr(0, longest_key));
        m_values_depth = is_array ? m_depth : 0;
        // [source, target, {"weight": 2}] is a row, but a list of objects is
        // not.
        m_lists.back().hidden
            = m_lists.back().hidden || (!m_named && m_position == 0);
    }
}

void json_lists::value(const std::string& key, const std::string& text, bool)
{
    if (m_list_depth == 0)
        return;
    if (m_depth == m_list_depth)
    {
        m_lists.back().hidden = true;
        start_row(true);
        set("id", text);
    }
    else if (m_values_depth == 0)
        set(key, text);
    else if (m_depth == m_values_depth)
    {
        m_values += (m_values.empty() ? "" : ";") + text;
        if (m_values.size() > max_line_bytes)
            fail("a list in a record is longer than the limit of ",
                max_line_bytes >> 20, " MiB");
    }
}

void json_lists::close()
{
    const std::size_t closed = m_depth--;
    if (closed == m_list_depth)
        m_list_depth = 0;
    else if (closed == m_values_depth)
    {
        const std::string key = std::move(m_keys.back());
        m_keys.pop_back();
        m_values_depth = 0;
        set(key, std::exchange(m_values, {}));
    }
    else if (m_values_depth == 0 && !m_keys.empty())
        m_keys.pop_back();
}

// Row 0 is kept for the columns' names.
void json_lists::start_row(bool named)
{
    cell_table& cells = *m_lists.back().cells;
    if (m_row == 0 && named)
        cells.header = true;
    else if (m_row != 0 && named != m_named)
        m_lists.back().hidden = true;
    if (++m_row > max_table_cells)
        fail("a list has more records than the limit of ", max_table_cells);
    m_named = named;
    m_position = 0;
}

void json_lists::set(const std::string& key, std::string_view text)
{
    cell_table& cells = *m_lists.back().cells;
    if (!m_named)
        return cells.set(m_row, m_position++, text);
    std::string name;
    for (const std::string& outer : m_keys)
        name += outer + ".";
    name += key.substr(0, longest_key);
    const std::size_t known = m_columns.size();
    const vertex_id column = m_columns.insert(name);
    if (column == known)
        cells.set(0, column, name);
    cells.set(m_row, column, text);
}

std::vector<named_table> json_lists::tables()
{
    std::vector<named_table> tables;
    if (m_too_many)
        return tables;
    const auto columns = std::find_if(m_lists.begin(), m_lists.end(),
        [](const list& each)
        { return each.name == "columns" && each.cells->header; });
    for (const list& each : m_lists)
    {
        // pandas and others list the names apart from the rows.
        if (columns != m_lists.end() && !each.cells->header
            && !each.cells->empty())
            for (std::uint32_t i = 0; !columns->cells->at(i + 1, 0).empty();
                 ++i)
            {
                each.cells->set(
                    0, i, std::string(columns->cells->at(i + 1, 0)));
                each.cells->header = true;
            }
        tables.push_back({each.name, each.hidden,
            [cells = each.cells]() -> cell_table& { return *cells; }});
    }
    return tables;
}

} // namespace core_periphery::io::detail
